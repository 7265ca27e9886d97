namespace Mortality.Estimation.Rectangularisation;

/// <summary>Integrals over a survival curve. Along each chord, deaths are spread evenly.</summary>
internal static class Dispersion
{
    /// <summary>The mean and variance of the ages at death above an age that somebody outlives.</summary>
    public static (double Mean, double Variance) Above(SurvivalCurve curve, double age)
    {
        double[] ages = curve.Ages;
        double[] survival = curve.Survival;
        double alive = curve.At(age);
        double sum = 0;
        double squares = 0;
        for (int i = 1; i < ages.Length; i++)
        {
            double to = ages[i] - age;
            if (to > 0)
            {
                double from = Math.Max(0, ages[i - 1] - age);
                double deaths = (Math.Min(alive, survival[i - 1]) - survival[i]) / alive;
                sum += deaths * (from + to) / 2;
                squares += deaths * ((from * from) + (from * to) + (to * to)) / 3;
            }
        }

        return (age + sum, Math.Max(0, squares - (sum * sum)));
    }

    /// <summary>1 - (integral of S squared) / (integral of S).</summary>
    public static double Gini(SurvivalCurve curve)
    {
        double[] ages = curve.Ages;
        double[] survival = curve.Survival;
        double squares = 0;
        for (int i = 1; i < ages.Length; i++)
        {
            double before = survival[i - 1];
            double after = survival[i];
            squares += (ages[i] - ages[i - 1]) * ((before * before) + (before * after) + (after * after)) / 3;
        }

        return 1 - (squares / curve.AreaTo(ages[^1]));
    }

    /// <summary>
    /// The integral of -S ln S, by Simpson's rule: the exact form cancels badly in a year with few deaths.
    /// </summary>
    public static double YearsLost(SurvivalCurve curve)
    {
        double[] ages = curve.Ages;
        double[] survival = curve.Survival;
        double sum = 0;
        double before = 0;
        for (int i = 1; i < ages.Length; i++)
        {
            double after = Entropy(survival[i]);
            sum += (ages[i] - ages[i - 1]) * (before + (4 * Entropy((survival[i - 1] + survival[i]) / 2)) + after) / 6;
            before = after;
        }

        return sum;
    }

    private static double Entropy(double alive) => alive > 0 ? -alive * Math.Log(alive) : 0;
}
