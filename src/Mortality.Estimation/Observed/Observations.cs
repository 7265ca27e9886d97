using Mortality.Domain;
using Mortality.Domain.Lives;
using Mortality.Estimation.Laws;
using Mortality.Estimation.Laws.Families;
using Mortality.Estimation.Optimisation;

namespace Mortality.Estimation.Observed;

/// <summary>What a curve of mortality by age is fitted to: deaths and exposure, or coarser data as they are.</summary>
internal sealed class Observations
{
    /// <param name="rates">At consecutive ages.</param>
    public Observations(IReadOnlyList<AgeRate> rates)
    {
        Rates = [.. rates];
        Deaths = rates.Sum(rate => rate.Deaths);
    }

    private Observations(YearlyLikelihood coarse)
    {
        Coarse = coarse;
        Rates = coarse.Expected(TypicalHazards(coarse));
        Deaths = Rates.Sum(rate => rate.Deaths);
        if (PilotHazards() is { } fitted)
        {
            Rates = coarse.Expected(fitted);
        }
    }

    /// <summary>
    /// By single age. Coarse data are shared among their possible ages by a log-quadratic curve fitted to them. Such a
    /// table is for showing, and for starting a search: it holds more than the data do.
    /// </summary>
    public IReadOnlyList<AgeRate> Rates { get; }

    /// <summary>Null where <see cref="Rates"/> holds all that the data say.</summary>
    public YearlyLikelihood? Coarse { get; }

    public double Deaths { get; private init; }

    /// <summary>The lives last known to go on.</summary>
    public double Censored { get; private init; }

    /// <summary>An age without deaths only pushes the hazard towards zero, so it cannot pin a parameter down.</summary>
    public int InformativeAges => Coarse?.DistinctAges ?? Rates.Count(rate => rate.Rate > 0);

    /// <param name="evenTriangles">
    /// Those counted in a Lexis triangle lived the usual 1/3 or 2/3 of a year past their birthday.
    /// </param>
    public static Observations Of(IReadOnlyList<ObservedLife> lives, int firstAge, bool evenTriangles = false)
    {
        LifeTally tally = new(firstAge);
        foreach (FollowedLife life in FollowedLife.From(lives, firstAge))
        {
            tally.Add(life);
        }

        RegionTerm[] terms = tally.Terms();
        if (terms.Length == 0)
        {
            AgeRate[] rates =
            [
                .. tally.Exact(evenTriangles, []).Select(rate => rate with { Exposure = Math.Max(0, rate.Exposure) }),
            ];
            return new Observations(rates) { Censored = tally.Censored };
        }

        YearlyLikelihood ofTerms = new(firstAge, [], terms, []);
        List<AgeRate> exact = tally.Exact(
            evenTriangles,
            ofTerms.Expected(TypicalHazards(ofTerms), keepsNegative: true)
        );
        return new Observations(new YearlyLikelihood(firstAge, exact, terms, []))
        {
            Deaths = tally.Deaths,
            Censored = tally.Censored,
        };
    }

    /// <param name="rows">Single ages and age groups, in any order. None starts below the first age.</param>
    public static Observations Of(IReadOnlyList<GroupRate> rows, int firstAge)
    {
        ILookup<int, GroupRate> singles = rows.Where(row => row.Width == 1).ToLookup(row => row.Age);
        int lastAge = singles.Select(age => age.Key).DefaultIfEmpty(firstAge - 1).Max();
        AgeRate[] exact =
        [
            .. Enumerable
                .Range(firstAge, lastAge - firstAge + 1)
                .Select(age => new AgeRate(
                    age,
                    singles[age].Sum(row => row.Deaths),
                    singles[age].Sum(row => row.Exposure)
                )),
        ];
        GroupRate[] groups =
        [
            .. rows.Where(row => row.Width > 1)
                .GroupBy(row => (row.Age, row.Width))
                .OrderBy(same => same.Key)
                .Select(same => new GroupRate(
                    same.Key.Age,
                    same.Key.Width,
                    same.Sum(row => row.Deaths),
                    same.Sum(row => row.Exposure)
                )),
        ];
        return groups.Length == 0
            ? new Observations(exact)
            : new Observations(new YearlyLikelihood(firstAge, exact, [], groups));
    }

    /// <summary>The ages below one. Coarse data then weigh as their table of rates does.</summary>
    public Observations Below(int age) => new([.. Rates.Where(rate => rate.Age < age)]);

    public ILogLikelihood LikelihoodOf(MortalityLaw law, RateCentres centres = default) =>
        Coarse is null ? new PoissonLikelihood(law, Rates, centres) : new CoarseLikelihood(law, Coarse, centres);

    private static double[] TypicalHazards(YearlyLikelihood coarse) =>
        [.. Enumerable.Range(coarse.FirstAge, coarse.Ages).Select(age => TypicalMortality.Hazard(age + 0.5))];

    private double[]? PilotHazards()
    {
        // Beyond this a curve is no guide to where within a year of age people die.
        const double HighestHazard = 10;
        LawFitter fitter = new(this);
        return new MortalityLaw[] { new LogQuadratic(Rates[0].Age), new Gompertz(Rates[0].Age) }
            .Select(fitter.Fit)
            .OfType<LawFit>()
            .Where(fit => fit.Converged)
            .Select(fit => Rates.Select(rate => Math.Clamp(fit.FittedRate(rate.Age), 1e-9, HighestHazard)).ToArray())
            .FirstOrDefault();
    }
}
