using System.Runtime.CompilerServices;
using Mortality.Estimation.Observed;
using Mortality.Estimation.Optimisation;

namespace Mortality.Estimation.Tails;

/// <summary>The deaths from one age up to the next class. The last class is open.</summary>
public sealed record TailClass(int FromAge, int Observed, double Expected);

/// <summary>Pearson's test of a model, with the expected deaths summed over each person's own window.</summary>
/// <param name="DegreesOfFreedom">The classes, less one, less the fitted parameters; at least 0.</param>
/// <param name="PValue">Null when no degree of freedom is left.</param>
public sealed record TailFitTest(
    string Model,
    IReadOnlyList<TailClass> Classes,
    double ChiSquare,
    int DegreesOfFreedom,
    double? PValue
)
{
    private const double FewestExpected = 5;

    /// <summary>None for coarse lives under two windows.</summary>
    internal static TailFitTest[] Of(TailFit[] fits, TailSample sample)
    {
        if (sample.Coarse.Lives.Count == 0)
        {
            return Array.ConvertAll(fits, OfExact);
        }

        return sample.ByYearOfAge() is { } data ? Array.ConvertAll(fits, fit => OfCoarse(fit, data)) : [];
    }

    // Where the ages are not all known, the score test on the yearly hazards takes the place of Pearson's.
    private static TailFitTest OfCoarse(TailFit fit, Observations data)
    {
        const double HighestHazard = 20;
        double Yearly(int year) =>
            fit.Cumulative(year + 1) - fit.Cumulative(year) is < HighestHazard and double hazard
                ? Math.Max(hazard, 1e-9)
                : HighestHazard;

        AgeInformation information = new(data, [.. Enumerable.Range(0, data.Rates.Count).Select(Yearly)]);
        IEnumerable<TailClass> years = information.Table.Select(
            (rate, year) => new TailClass(rate.Age, (int)Math.Round(rate.Deaths), rate.Exposure * Yearly(year))
        );
        (double chiSquare, int cells) = information.PooledTest();
        int freedom = Math.Max(0, cells - fit.Law.K);
        return new TailFitTest(
            fit.Model,
            Pooled(years),
            chiSquare,
            freedom,
            freedom > 0 ? ChiSquareLaw.UpperTail(chiSquare, freedom) : null
        );
    }

    internal static TailFitTest OfExact(TailFit fit)
    {
        TailSample sample = fit.Optimum.Likelihood.Sample;
        int[] observed = new int[(int)sample.Oldest + 2];
        for (int i = 0; i < sample.Lived.Length; i++)
        {
            observed[(int)sample.Lived[i]] += sample.DeathsAt[i];
        }

        double[] expected = Expected(fit, sample, observed.Length);
        List<TailClass> classes = Pooled(
            observed.Select((deaths, year) => new TailClass(sample.Threshold + year, deaths, expected[year]))
        );
        double chiSquare = classes.Sum(ages => Math.Pow(ages.Observed - ages.Expected, 2) / ages.Expected);
        int freedom = Math.Max(0, classes.Count - 1 - fit.Law.K);
        return new TailFitTest(
            fit.Model,
            classes,
            chiSquare,
            freedom,
            freedom > 0 ? ChiSquareLaw.UpperTail(chiSquare, freedom) : null
        );
    }

    // A window is laid on the scale of the cumulative hazard, where every law is the same exponential.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double[] Expected(TailFit fit, TailSample sample, int years)
    {
        double[] edges = [.. Enumerable.Range(0, years).Select(year => fit.Cumulative(year)), double.PositiveInfinity];
        double[] expected = new double[years];
        foreach ((int j, AgeWindow ages) in sample.Windows.Index().Where(window => sample.PeopleIn[window.Index] > 0))
        {
            AgeWindow window = new(
                fit.Cumulative(ages.From),
                fit.Cumulative(ages.To),
                fit.Cumulative(ages.LaterFrom),
                fit.Cumulative(ages.LaterTo)
            );
            double weight = sample.PeopleIn[j] / Chance(window, 0, double.PositiveInfinity);
            for (int year = 0; year < years; year++)
            {
                expected[year] += weight * Chance(window, edges[year], edges[year + 1]);
            }
        }

        return expected;
    }

    /// <summary>
    /// Of dying inside the window and between two cumulative hazards, for someone alive at its start.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double Chance(AgeWindow window, double low, double high)
    {
        double Between(double from, double to) =>
            to > from ? Math.Exp(window.From - from) * Series.Dying(to - from) : 0;

        return Between(Math.Max(low, window.From), Math.Min(high, window.To))
            + Between(Math.Max(low, window.LaterFrom), Math.Min(high, window.LaterTo));
    }

    private static List<TailClass> Pooled(IEnumerable<TailClass> years)
    {
        List<TailClass> classes = [];
        foreach (TailClass year in years.Reverse())
        {
            if (classes is [{ Expected: < FewestExpected } sparse, ..])
            {
                classes[0] = Joined(year, sparse);
            }
            else
            {
                classes.Insert(0, year);
            }
        }

        return classes is [{ Expected: < FewestExpected } first, var second, .. var rest]
            ? [Joined(first, second), .. rest]
            : classes;
    }

    private static TailClass Joined(TailClass younger, TailClass older) =>
        new(younger.FromAge, younger.Observed + older.Observed, younger.Expected + older.Expected);
}
