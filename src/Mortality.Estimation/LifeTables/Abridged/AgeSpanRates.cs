namespace Mortality.Estimation.LifeTables.Abridged;

/// <summary>The single-age rates of one group, and the figures that an abridged table would give for them.</summary>
/// <param name="rates">By age from 0. The last is of an open group.</param>
/// <param name="cohortSizes">By age from 0. See <see cref="CohortSizes"/>.</param>
/// <param name="endAge">The first age after the group.</param>
internal sealed class AgeSpanRates(double[] rates, double[] cohortSizes, int firstAge, int endAge)
{
    // Below 2, so that every age has survivors.
    private const double HighestRate = 1.99;

    // Keeps the search finite where no rates below the highest can meet the target.
    private const double LargestFactor = 1e6;
    private const int MostSteps = 100;
    private const double Tolerance = 1e-12;

    /// <summary>The years lived at each age, for one person alive at the first.</summary>
    public double[] PersonYears()
    {
        double[] lived = new double[endAge - firstAge];
        double alive = 1;
        for (int age = firstAge; age < endAge; age++)
        {
            bool isOpen = age == rates.Length - 1;
            lived[age - firstAge] = alive / (isOpen ? rates[age] : 1 + (rates[age] / 2));
            alive -= rates[age] * lived[age - firstAge];
        }

        return lived;
    }

    /// <summary>Up to a common factor.</summary>
    public double[] Exposures() => [.. PersonYears().Select((lived, i) => lived * cohortSizes[firstAge + i])];

    public double Rate()
    {
        double[] exposures = Exposures();
        return Deaths(exposures) / exposures.Sum();
    }

    public double Qx() => Math.Min(Deaths(PersonYears()), Math.BitDecrement(1));

    public void Set(double[] shape, double factor)
    {
        for (int age = firstAge; age < endAge; age++)
        {
            double rate = factor * shape[age - firstAge];
            rates[age] = age == rates.Length - 1 ? rate : Math.Min(HighestRate, rate);
        }
    }

    /// <summary>Sets the rates to the multiple of a shape that meets a target.</summary>
    /// <param name="shortfall">The target divided by what the present rates give.</param>
    /// <returns>The multiple.</returns>
    public double Scale(double[] shape, Func<double> shortfall)
    {
        double factor = 1;
        Set(shape, factor);
        for (int step = 0; step < MostSteps; step++)
        {
            double ratio = shortfall();
            if (Math.Abs(ratio - 1) < Tolerance)
            {
                break;
            }

            factor = Math.Min(factor * ratio, LargestFactor);
            Set(shape, factor);
        }

        return factor;
    }

    private double Deaths(double[] exposures) =>
        exposures.Select((exposure, i) => exposure * rates[firstAge + i]).Sum();
}
