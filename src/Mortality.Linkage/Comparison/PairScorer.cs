using Mortality.Domain;
using Mortality.Linkage.Model;
using Mortality.Linkage.Names;

namespace Mortality.Linkage.Comparison;

/// <summary>
/// Compares two records field by field. A field missing on either side counts for nothing. Safe on any number of
/// threads.
/// </summary>
internal sealed class PairScorer
{
    private readonly Rarity _rarity;
    private readonly WordComparer _words;
    private readonly GivenNameComparer _givenNames;
    private readonly PlaceComparer _places;
    private readonly DateComparer _dates;
    private readonly ParentComparer _parents;

    public PairScorer(ErrorRates rates, Rarity rarity)
    {
        Rates = rates;
        _rarity = rarity;
        _words = new WordComparer(rates, rarity);
        _givenNames = new GivenNameComparer(rates, rarity, _words);
        _places = new PlaceComparer(rates, rarity, _words);
        _parents = new ParentComparer(_words);
        _dates = new DateComparer(rates, rarity);
        Ages = new AgeComparer(rates, rarity);
    }

    public ErrorRates Rates { get; }

    public Rarity Rarity => _rarity;

    public AgeComparer Ages { get; }

    public double Family(Identity death, Identity birth, Trace? trace) =>
        Kindred(death, birth, trace) * Parents(death, birth, trace).Ratio;

    /// <summary>What cousins share too.</summary>
    public double Kindred(Identity death, Identity birth, Trace? trace) =>
        Surname(death, birth, trace) * Place(death, birth, trace) * NameOrder(death, trace);

    public double Child(Identity death, Identity birth, Trace? trace) =>
        (GivenNames(death, birth, trace)?.Ratio ?? 1) * Sexes(death, birth, trace);

    public double Sexes(Identity death, Identity birth, Trace? trace)
    {
        if (death.Sex == Sex.Unknown || birth.Sex == Sex.Unknown)
        {
            return 1;
        }

        Level level = death.Sex == birth.Sex ? Level.Same : Level.Different;
        Agreement sex = new(level, 2 * Rates[Factor.Sex, level]);
        trace?.Add(Field.Sex, Factor.Sex, sex);
        return sex.Ratio;
    }

    public double Date(Identity death, Identity birth, Trace? trace)
    {
        if (!death.Birthday.IsKnown || !birth.Birthday.IsKnown)
        {
            return 1;
        }

        return death.Facts?.StatedAge is { } age
            ? Ages.Compare(death, age, birth.Birthday, trace)
            : _dates.Compare(death.Birthday, birth, death.Facts is not null && death.ActDate.IsKnown, trace).Ratio;
    }

    /// <summary>The likelihood ratio of the person's date for each kind of brother or sister of that child.</summary>
    public SiblingWeights DateAsSibling(Identity person, Identity child) =>
        person.Facts?.StatedAge is { } age && child.Birthday.IsKnown
            ? Ages.AsSibling(person, age, child.Birthday)
            : _dates.AsSibling(person.Birthday, child.Birthday);

    /// <summary>How much likelier it is to die at the age that this birth gives than at the age claimed.</summary>
    public double AgeAtDeath(Identity death, Identity birth, Trace? trace)
    {
        // Capped, because the claims from which ages are counted include the false ones.
        const double MostFavour = 8;

        // Only a wrong death date can put a birth after it, or this many years before.
        const double WrongDeathDate = 1e-3;
        const int ImpossibleAge = 125;
        if (
            !death.ActDate.IsKnown
            || !birth.Birthday.IsKnown
            || death.Facts?.StatedAge is not null
            || death.Birthday.Date.Overlaps(birth.Birthday.Date)
        )
        {
            return 1;
        }

        int year = death.ActDate.Middle.Year;
        double ratio =
            birth.Birthday.Date.Earliest > death.ActDate.Latest ? WrongDeathDate
            : death.Birthday.IsKnown
                ? Math.Min(
                    MostFavour,
                    _rarity.OfReaching(year - birth.Birthday.Year) / _rarity.OfReaching(year - death.Birthday.Year)
                )
            : year - birth.Birthday.Year > ImpossibleAge ? WrongDeathDate
            : 1;
        if (ratio != 1)
        {
            trace?.Show(
                Field.AgeAtDeath,
                new Agreement(birth.Birthday.Year < death.Birthday.Year ? Level.Older : Level.Younger, ratio)
            );
        }

        return ratio;
    }

    public Agreement? GivenNames(Identity a, Identity b, Trace? trace) =>
        a.GivenNames.Length > 0 && b.GivenNames.Length > 0
            ? _givenNames.Compare(
                a.GivenNames,
                b.GivenNames,
                a.Sex == b.Sex ? a.GivenNameList : NameList.GivenNames,
                trace
            )
            : null;

    /// <summary>
    /// A record gives the family name twice when it names the father. The better reading counts, and only once.
    /// </summary>
    public double Surname(Identity a, Identity b, Trace? trace)
    {
        Factor factor = b.Sex != Sex.Male && MayBearHusbandsSurname(a) ? Factor.WomansSurname : Factor.Surname;
        Agreement? best = null;
        foreach (Surname? x in (ReadOnlySpan<Surname?>)[a.Surname, OtherSurname(a)])
        {
            foreach (Surname? y in (ReadOnlySpan<Surname?>)[b.Surname, OtherSurname(b)])
            {
                if (x is not null && y is not null)
                {
                    Agreement next = _words.Compare(x, y, factor);
                    best = best?.Or(next) ?? next;
                }
            }
        }

        return Trace.Noted(best, Field.Surname, factor, trace)?.Ratio ?? 1;
    }

    public ParentsScore Parents(Identity a, Identity b, Trace? trace) => _parents.Compare(a, b, trace);

    /// <inheritdoc cref="ParentComparer.FullNames"/>
    public (Agreement? GivenName, Agreement? Surname) FullNames(Parent a, Parent b, NameList list) =>
        _parents.FullNames(a, b, list);

    public double Place(Identity a, Identity b, Trace? trace)
    {
        if (b.Place is null)
        {
            return 1;
        }

        Agreement? place = a switch
        {
            { Place: { } born } => Trace.Noted(
                _places.Compare(born, b.Place),
                Field.BirthPlace,
                Factor.BirthPlace,
                trace
            ),
            { Facts.DeathPlace: { } died } => Trace.Noted(
                _places.CompareDeathPlace(died, b.Place),
                Field.DeathPlace,
                Factor.DeathPlace,
                trace
            ),
            _ => null,
        };
        return place?.Ratio ?? 1;
    }

    // Not a child, nor a woman whose father or husband shows the surname to be her own.
    private static bool MayBearHusbandsSurname(Identity person) =>
        person
            is {
                Sex: not Sex.Male,
                Father.Surname: null,
                Facts: null or { Spouse.Surname: null, StatedAge: null or >= AgeErrors.AdultAge }
            };

    // Isak Danielsson's son is no Danielsson. An ending such as that of Pieters counts only where the child has a
    // patronymic too.
    private static Surname? OtherSurname(Identity person)
    {
        if (person.Father.Surname is not { } his || his.Whole == person.Surname?.Whole)
        {
            return null;
        }

        bool isSure = his.Whole is { IsPatronymic: true, FathersName: not null };
        bool mayBe = his.Whole.IsPatronymic || his.Whole.FathersName is not null;
        return isSure || (mayBe && person.HasPatronymicSurname) ? null : his;
    }

    private double NameOrder(Identity death, Trace? trace)
    {
        Level level = death.IsSwapped ? Level.Swapped : Level.Same;
        trace?.Count(Factor.NameOrder, level);
        if (death.IsSwapped)
        {
            trace?.Show(Field.NameOrder, new Agreement(level, Rates[Factor.NameOrder, level]));
        }

        return Rates[Factor.NameOrder, level];
    }
}
