namespace Mortality.Estimation.Rectangularisation;

/// <summary>
/// The density of deaths, -S', and its slope, -S'', at the middle of each year of age: those of a cubic fitted to the
/// deaths of the 13 ages around. Childhood and the open age group are left out, so that neither leaks into the ages
/// beside it.
/// </summary>
internal sealed class SmoothedDeaths
{
    private const int Reach = 6;
    private const int EndOfChildhood = 10;

    // Near either end the last full window serves, except for its two outermost ages, where a cubic swings.
    private const int Margin = 2;

    // Tukey's biweight, by distance from the middle age.
    private static readonly double[] Weights = Biweights();
    private static readonly double M0 = Moment(0);
    private static readonly double M2 = Moment(2);
    private static readonly double M4 = Moment(4);
    private static readonly double M6 = Moment(6);

    public SmoothedDeaths(SurvivalCurve curve)
    {
        int skipped = (int)Math.Max(0, EndOfChildhood - curve.FirstAge);
        int years = (int)(curve.OpenAge - curve.FirstAge) - skipped;
        FirstAge = curve.FirstAge + skipped + Margin + 0.5;
        Density = new double[years > 2 * Reach ? years - (2 * Margin) : 0];
        Slope = new double[Density.Length];
        for (int i = 0; i < Density.Length; i++)
        {
            int middle = Math.Clamp(i + Margin, Reach, years - 1 - Reach);
            (Density[i], Slope[i]) = Cubic(curve.Survival, skipped + middle, i + Margin - middle);
        }
    }

    /// <summary>The exact age of the first value. The others follow a year apart.</summary>
    public double FirstAge { get; }

    public double[] Density { get; }

    public double[] Slope { get; }

    // The weights are symmetric, so the normal equations part into one pair for the even powers and one for the odd.
    private static (double Value, double Slope) Cubic(double[] survival, int middle, int offset)
    {
        double t0 = 0;
        double t1 = 0;
        double t2 = 0;
        double t3 = 0;
        double[] weights = Weights;
        for (int k = -Reach; k <= Reach; k++)
        {
            double deaths = weights[k + Reach] * (survival[middle + k] - survival[middle + k + 1]);
            t0 += deaths;
            t1 += deaths * k;
            t2 += deaths * k * k;
            t3 += deaths * k * k * k;
        }

        double square = ((M0 * t2) - (M2 * t0)) / ((M0 * M4) - (M2 * M2));
        double constant = (t0 - (M2 * square)) / M0;
        double cube = ((M2 * t3) - (M4 * t1)) / ((M2 * M6) - (M4 * M4));
        double linear = (t1 - (M4 * cube)) / M2;
        return (
            constant + (offset * (linear + (offset * (square + (offset * cube))))),
            linear + (offset * ((2 * square) + (3 * offset * cube)))
        );
    }

    private static double[] Biweights()
    {
        double[] weights = new double[(2 * Reach) + 1];
        for (int k = -Reach; k <= Reach; k++)
        {
            weights[k + Reach] = Math.Pow(1 - Math.Pow(k / (Reach + 1.0), 2), 2);
        }

        return weights;
    }

    private static double Moment(int power)
    {
        double sum = 0;
        for (int k = -Reach; k <= Reach; k++)
        {
            sum += Weights[k + Reach] * Math.Pow(k, power);
        }

        return sum;
    }
}
