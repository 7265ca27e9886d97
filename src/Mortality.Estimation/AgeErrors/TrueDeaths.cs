using Mortality.Estimation.Optimisation;

namespace Mortality.Estimation.AgeErrors;

/// <summary>
/// The deaths of a Gompertz cohort by true age, for each person who reaches the first age. It extends below that age.
/// </summary>
internal sealed class TrueDeaths
{
    // Keeps ratios of deaths finite at ages that nobody reaches.
    private const double Fewest = 1e-280;

    private readonly int youngest;
    private readonly double[] deaths;
    private readonly double[] fractions;

    /// <param name="level">The hazard at the first age.</param>
    /// <param name="oldest">Whoever reaches this age dies at it.</param>
    public TrueDeaths(double level, double slope, int firstAge, int youngest, int oldest)
    {
        Level = level;
        Slope = slope;
        this.youngest = youngest;
        deaths = new double[oldest - youngest + 1];
        fractions = new double[deaths.Length];
        double growth = Math.Exp(slope);
        double hazard = level * Math.Exp(slope * (youngest - firstAge));
        double alive = Math.Exp((level - hazard) / slope);
        for (int i = 0; i < deaths.Length; i++, hazard *= growth)
        {
            double yearly = hazard * (growth - 1) / slope;
            double next = i == deaths.Length - 1 ? 0 : alive * Math.Exp(-yearly);
            deaths[i] = Math.Max(alive - next, Fewest);
            fractions[i] = Series.MeanFraction(yearly - slope);
            alive = next;
        }
    }

    public double Level { get; }

    public double Slope { get; }

    public double At(int age)
    {
        if (age < youngest)
        {
            return 0;
        }

        return age - youngest < deaths.Length ? deaths[age - youngest] : Fewest;
    }

    /// <summary>The mean part of that year of age lived by those who die in it.</summary>
    public double FractionLived(int age) => fractions[Math.Clamp(age - youngest, 0, fractions.Length - 1)];
}
