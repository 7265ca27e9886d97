using Mortality.Domain;

namespace Mortality.Estimation.Laws.Families;

/// <summary>What the laws with a logistic curve share.</summary>
internal static class Logistic
{
    /// <summary>From flatter than any human population to a jump within a year of age, rising and falling.</summary>
    public static readonly double[] Slopes = [0.1, 0.4, 1.5, 6, -0.1, -0.4, -1.5, -6];

    public static double Sigmoid(double x) => 1 / (1 + Math.Exp(-x));

    /// <summary>ln(1 + exp(x)), without overflow.</summary>
    public static double Softplus(double x) => Math.Max(x, 0) + Math.Log(1 + Math.Exp(-Math.Abs(x)));

    /// <summary>
    /// With few deaths the likelihood has several peaks. Gives, for each slope, the likeliest curve on a grid of
    /// midpoints.
    /// </summary>
    /// <param name="toTheta">From the intercept and the slope of the logit to the law's parameters.</param>
    public static IEnumerable<double[]> Starts(
        MortalityLaw law,
        IReadOnlyList<AgeRate> rates,
        Func<double, double, double[]> toTheta
    )
    {
        var likelihood = new PoissonLikelihood(law, rates);
        return Slopes.Select(slope =>
            Intercepts(law, rates, slope).Select(intercept => toTheta(intercept, slope)).MaxBy(likelihood.Value)!
        );
    }

    /// <summary>Those of the logits whose midpoints run from before the first age to after the last.</summary>
    public static IEnumerable<double> Intercepts(MortalityLaw law, IReadOnlyList<AgeRate> rates, double slope)
    {
        double first = law.MidYear(rates[0].Age);
        double last = law.MidYear(rates[^1].Age);
        double width = 1 / Math.Abs(slope);
        double spacing = Math.Max(width, 0.5);
        int count = (int)((last - first + (4 * width)) / spacing) + 1;
        return Enumerable.Range(0, count).Select(i => -slope * (first - (2 * width) + (i * spacing)));
    }
}
