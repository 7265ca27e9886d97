using Mortality.Domain;
using Mortality.Domain.Dates;
using Mortality.Domain.Populations;
using Mortality.Simulation.Lives;

namespace Mortality.Simulation;

/// <summary>What a country's invented registers cover.</summary>
internal sealed record Scenario
{
    public const int MinAge = 90;

    /// <summary>France at every age, over the years of INSEE's files.</summary>
    public static Scenario National { get; } =
        Of(Country.France) with
        {
            Cohorts = new(1840, 2024),
            DeathYears = new(1970, 2024),
            ListedFromAge = 0,
        };

    /// <summary>
    /// True birth years. The death window leaves the first few incomplete and the last few not extinct.
    /// </summary>
    public required YearRange Cohorts { get; init; }

    public required YearRange DeathYears { get; init; }

    /// <summary>The lowest claimed age in the death register.</summary>
    public required int ListedFromAge { get; init; }

    public required int IndividualFromAge { get; init; }

    public required int ValidateFromAge { get; init; }

    public required string Territory { get; init; }

    public required double MeanChildren { get; init; }

    public Survival Women { get; init; } = Survival.Women;

    public Survival Men { get; init; } = Survival.Men;

    /// <summary>From the true birth date and the true age at death, to what the death record claims.</summary>
    public Func<SeededRandom, DateOnly, double, (PartialDate, DateError)> Misstate { get; init; } =
        (random, birth, _) => Misstatement.Draw(random, birth);

    /// <summary>The share of the register who are children, with a birth year a century too early.</summary>
    public double CenturyErrors { get; init; } = 0.003;

    /// <summary>Scales the shares of families and of children that are missing from the birth register.</summary>
    public double RegisterGaps { get; init; } = 1;

    /// <summary>Whether the deaths below <see cref="IndividualFromAge"/> are given as counts.</summary>
    public bool HasCounts => IndividualFromAge > MinAge;

    public static Scenario Of(Country country) =>
        country switch
        {
            Country.France => new()
            {
                Cohorts = new(1880, 1908),
                DeathYears = new(1973, 2012),
                ListedFromAge = 100,
                IndividualFromAge = 105,
                ValidateFromAge = 110,
                Territory = "metropolitan-france",
                MeanChildren = 4,
            },
            Country.Belgium => new()
            {
                Cohorts = new(1888, 1910),
                DeathYears = new(1981, 2010),
                ListedFromAge = MinAge,
                IndividualFromAge = MinAge,
                ValidateFromAge = 100,
                Territory = "belgium",
                MeanChildren = 5,
            },
            Country.Quebec => new()
            {
                Cohorts = new(1877, 1902),
                DeathYears = new(1970, 2002),
                ListedFromAge = MinAge,
                IndividualFromAge = MinAge,
                ValidateFromAge = 105,
                Territory = "quebec",
                MeanChildren = 7,
            },
            _ => throw new ArgumentOutOfRangeException(nameof(country)),
        };
}
