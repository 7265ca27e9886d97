using Mortality.Estimation.Laws;
using Mortality.Estimation.Laws.Families;

namespace Mortality.Estimation.LifeTables.Closures;

/// <summary>The laws that can close a table, each made from the age at which its fit starts.</summary>
internal static class ClosingLaws
{
    private static readonly Func<int, MortalityLaw>[] All =
    [
        age => new Gompertz(age),
        age => new Weibull(age),
        age => new Kannisto(age),
        age => new Beard(age),
        age => new LogQuadratic(age),
        age => new Makeham(age),
        age => new Perks(age),
        age => new GammaFrailty(new Gompertz(age)),
    ];

    public static IReadOnlyList<string> Names { get; } = [.. All.Select(law => law(0).Model)];

    public static Func<int, MortalityLaw> Named(string law)
    {
        ArgumentNullException.ThrowIfNull(law);
        return Array.Find(All, known => known(0).Model.Equals(law, StringComparison.OrdinalIgnoreCase))
            ?? throw new LifeTableException($"'{law}' is not a law. Choose from {string.Join(", ", Names)}.");
    }

    /// <summary>The rates that a hazard gives from one age to the open group, each taken at mid-year.</summary>
    public static double[] Rates(Schedule schedule, Func<double, double> hazard, int fromAge, int openAge)
    {
        double[] rates = [.. Enumerable.Range(fromAge, openAge - fromAge + 1).Select(age => hazard(age + 0.5))];
        if (!Array.TrueForAll(rates, rate => rate is > 0 and < double.PositiveInfinity))
        {
            throw new LifeTableException(
                "The fitted law gives rates that are zero or infinite. Choose another closure."
            );
        }

        if (rates is [.., var before, var last] && last < before)
        {
            schedule.Warn(
                LifeTableWarnings.FallingTail,
                "The fitted law falls with age at the top of the table, which may overstate survival there."
            );
        }

        return rates;
    }

    public static IEnumerable<FitWarning> Warnings(LawFit fit, double? deaths)
    {
        if (deaths < FitWarning.EnoughDeaths)
        {
            yield return new FitWarning(
                FitWarning.FewDeaths,
                $"The law that closes the table rests on only {deaths:0} deaths."
            );
        }

        if (!fit.Converged)
        {
            yield return new FitWarning(
                FitWarning.NotConverged,
                $"The {fit.Title} fit that closes the table did not converge."
            );
        }
        else if (fit.OnBoundary)
        {
            yield return new FitWarning(
                FitWarning.OnBoundary,
                $"The {fit.Title} fit that closes the table has a parameter at zero, "
                    + "so its curve is that of a smaller law."
            );
        }
    }
}
