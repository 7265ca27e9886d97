namespace Mortality.Linkage.Model;

/// <summary>The chance that a dead person's birth is in the register, by year, parish and kind of record.</summary>
internal sealed class Coverage
{
    private const int Kinds = 16;

    private readonly CoverageEffects _effects;
    private readonly double[] _oddsOfKind = new double[Kinds];
    private readonly double[] _oddsOfYear;
    private readonly int _firstYear;

    public Coverage(CoverageEffects effects, Rarity rarity)
    {
        _effects = effects;
        for (int kind = 0; kind < Kinds; kind++)
        {
            _oddsOfKind[kind] = Math.Exp(effects.Overall + effects.Kinds.GetValueOrDefault(kind));
        }

        // Years further from the register than this are all alike.
        _firstYear = rarity.FirstYear - AgeErrors.OldestAge;
        _oddsOfYear = new double[rarity.LastYear + AgeErrors.OldestAge - _firstYear];
        for (int i = 0; i < _oddsOfYear.Length; i++)
        {
            int year = _firstYear + i;
            _oddsOfYear[i] = Math.Exp(
                (effects.Fullness * rarity.LogFullness(year)) + effects.Decades.GetValueOrDefault(DecadeOf(year))
            );
        }
    }

    public static int DecadeOf(int year) => year / 10 * 10;

    /// <summary>
    /// Tells apart records of children and of adults, with and without parents, and by how they date the birth. Those
    /// who came from elsewhere have the poorer records.
    /// </summary>
    public static int KindOf(Identity death)
    {
        int dating = death switch
        {
            { Birthday.IsKnown: false } => 0,
            { Facts.StatedAge: not null } => 1,
            { Birthday.IsExact: false } => 2,
            _ => 3,
        };
        bool namesParents = death.Father.IsNamed || death.Mother.IsNamed;
        bool isChild =
            death.Birthday.IsKnown
            && death.ActDate.IsKnown
            && death.ActDate.Middle.Year - death.Birthday.Year < AgeErrors.AdultAge;
        return dating + (namesParents ? 4 : 0) + (isChild ? 8 : 0);
    }

    public DeathCoverage Of(Identity death)
    {
        PlaceEffects? place = death switch
        {
            { Place: { } born } => _effects.BirthPlaces.GetValueOrDefault(born.MainWord.Text),
            { Facts.DeathPlace: { } died } => _effects.DeathPlaces.GetValueOrDefault(died.MainWord.Text),
            _ => null,
        };
        double odds = _oddsOfKind[KindOf(death)] * (place is null ? 1 : Math.Exp(place.Overall));
        return new DeathCoverage(this, odds, place is { Decades.Count: > 0 } ? place.Decades : null);
    }

    /// <param name="year">Zero where it is not known.</param>
    public double OddsOfYear(int year) =>
        year == 0 ? 1 : _oddsOfYear[Math.Clamp(year - _firstYear, 0, _oddsOfYear.Length - 1)];
}

/// <summary>The coverage for one death, which still depends on the year of birth.</summary>
internal readonly struct DeathCoverage(Coverage coverage, double odds, Dictionary<int, double>? decadesOfPlace)
{
    /// <param name="year">Zero where it is not known.</param>
    public double IfBornIn(int year)
    {
        double then = odds * coverage.OddsOfYear(year);
        if (decadesOfPlace is not null && decadesOfPlace.TryGetValue(Coverage.DecadeOf(year), out double effect))
        {
            then *= Math.Exp(effect);
        }

        return then / (1 + then);
    }
}
