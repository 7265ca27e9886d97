using Mortality.Domain;
using Mortality.Domain.Packing;
using Mortality.Linkage.Comparison;
using Mortality.Linkage.Model;
using Mortality.Linkage.Names;
using Mortality.Linkage.Search;

namespace Mortality.Linkage.Families;

/// <summary>
/// Finds the wedding and the children of a dead person whose spouse is named. It reuses its buffers, so each thread has
/// its own.
/// </summary>
internal sealed class UnionFinder(Register register, PairScorer scorer, int registerSize, Packer? lookups)
{
    private const double ChildrenOfACouple = 4;
    private const int LongestGap = 15 * 365;
    private const int LongestBanns = 120;
    private const int LongestPregnancy = 300;

    // Of the chance that any one year is that of a union, where the death record gives no age.
    private const double DensityAtAnyAge = 0.02;

    private readonly Found _baptisms = new(lookups);
    private readonly Found _weddings = new();

    /// <returns>Each union, with the odds that it is this person's against there being none in the registers.</returns>
    public List<(Union Union, double Odds)> Find(Claim claim)
    {
        Identity death = claim.Straight;
        Parent spouse = death.Facts?.Spouse ?? Parent.Unknown;
        List<(Union, double)> unions = [];
        if (death.Sex != Sex.Female)
        {
            Add(
                Weddings.CoupleOf(death with { Surname = death.Surname ?? claim.MarriedName }, spouse, Sex.Male),
                death,
                unions
            );
        }

        if (death.Sex != Sex.Male && spouse.Surname is not null)
        {
            Add(Weddings.CoupleOf(death, spouse, Sex.Female), death, unions);
        }
        else if (death.Sex != Sex.Male)
        {
            // "Anne Roy, wife of Jean" may give his surname as well as her own.
            Add(
                Weddings.CoupleOf(death with { Surname = null }, spouse with { Surname = death.Surname }, Sex.Female),
                death,
                unions
            );
        }

        return unions;
    }

    /// <summary>The day of the first wedding whose spouse has this child's names and parents; zero for none.</summary>
    public int FirstWeddingOf(Identity birth)
    {
        if (!birth.Birthday.IsKnown)
        {
            return 0;
        }

        _weddings.Births.Clear();
        register.Weddings.Finder.Relatives(birth, _weddings);
        return _weddings
            .Births.Where(entry => !Weddings.IsCouple(entry))
            .Select(entry => register.Weddings.Entries[entry])
            .Where(spouse =>
                scorer.Parents(spouse, birth, null) is { Agreeing: > 1, Differing: 0 }
                && scorer.Surname(spouse, birth, null) > 1
                && scorer.GivenNames(spouse, birth, null)?.Level == Level.Same
            )
            .Select(spouse => spouse.ActDate.Middle.DayNumber)
            .Where(day => day - birth.Birthday.DayNumber >= Union.YoungestSpouse * AgeComparer.Year)
            .DefaultIfEmpty()
            .Min();
    }

    private static bool AreOneCouple(Act a, Act b) =>
        b.Day - a.Day <= LongestGap
        && (a.Wedding is null || b.Wedding is null || b.Day - a.Day <= LongestBanns)
        && (
            a.WifesSurname is not { } x
            || b.WifesSurname is not { } y
            || x.Forms.Any(form =>
                y.Forms.Any(other => WordComparer.Spelling(form, other, givenNames: false) != Level.Different)
            )
        );

    private static int FieldsGiven(Identity wedding) =>
        (wedding.Father.IsNamed ? 2 : 0) + (wedding.Mother.IsNamed ? 2 : 0) + (wedding.Birthday.IsKnown ? 1 : 0);

    private void Add(Identity couple, Identity death, List<(Union, double)> unions)
    {
        List<List<Act>> couples = [];
        foreach (
            Act act in ActsOf(couple, death)
                .OrderBy(act => act.Day)
                .ThenBy(act => act.Ratio)
                .ThenBy(act => act.WifesSurname?.Whole.Text, StringComparer.Ordinal)
        )
        {
            List<Act>? same = couples.Find(acts =>
                AreOneCouple(acts[^1], act)
                && acts.TrueForAll(earlier =>
                    AreOneCouple(
                        earlier.Wedding is null || act.Wedding is null ? earlier with { Day = act.Day } : earlier,
                        act
                    )
                )
            );
            if (same is null)
            {
                couples.Add([act]);
            }
            else
            {
                same.Add(act);
            }
        }

        foreach (List<Act> acts in couples)
        {
            Union union = new(
                couple.Sex,
                acts[0].Day,
                acts.LastOrDefault(act => act.Wedding is null).Day,
                couple.Sex == Sex.Female ? CommonestSurname(acts) : null,
                acts.Select(act => act.Wedding).OfType<Identity>().MaxBy(FieldsGiven)
            );
            union = union with { ExpectedDensity = ExpectedDensity(union, death) };

            // Against the chance that strangers of these names began a family in that year.
            double couplesInYear =
                registerSize * scorer.Rarity.OfYear(DateOnly.FromDayNumber(union.FirstDay).Year) / ChildrenOfACouple;
            unions.Add(
                (
                    union,
                    acts.Max(act => act.Ratio)
                        * Disagreement(death, union.Wedding)
                        * union.ExpectedDensity
                        / Math.Max(1, couplesInYear)
                )
            );
        }
    }

    private static Surname? CommonestSurname(List<Act> acts) =>
        acts.Select(act => act.WifesSurname)
            .OfType<Surname>()
            .GroupBy(surname => surname.Whole)
            .MaxBy(spelling => spelling.Count())
            ?.First();

    // A wedding also gives this spouse's other given names and parents, which may show it to be a namesake's.
    private double Disagreement(Identity death, Identity? wedding)
    {
        const double OtherGivenNames = 0.05;

        if (wedding is null)
        {
            return 1;
        }

        death = Patronymics.ReadAgainst(death, wedding);
        double names = scorer.GivenNames(death, wedding, null)?.Level is Level.Overlap or Level.MoreNames
            ? OtherGivenNames
            : 1;
        return names * Math.Min(1, scorer.Parents(death, wedding, null).Ratio);
    }

    private double ExpectedDensity(Union union, Identity death)
    {
        if (death.Facts?.StatedAge is not { } stated)
        {
            return death.Birthday.IsKnown
                ? union.DensityIfBorn(death.Birthday.DayNumber) + (DensityAtAnyAge / 100)
                : DensityAtAnyAge;
        }

        TrueAges ages = scorer.Ages.TrueAgesOf(stated);
        double sum = 0;
        for (int age = 0; age <= AgeErrors.OldestAge; age++)
        {
            if (ages[age] > 1e-6)
            {
                sum +=
                    ages[age]
                    * union.DensityIfBorn(death.ActDate.Middle.DayNumber - (int)((age + 0.5) * AgeComparer.Year));
            }
        }

        return sum;
    }

    private List<Act> ActsOf(Identity couple, Identity death)
    {
        List<Act> acts = [];
        _baptisms.Births.Clear();
        register.Finder.Couple(couple, _baptisms);
        foreach (
            Identity baptism in _baptisms
                .Births.Distinct()
                .Select(index => register.Births[index])
                .Where(baptism => baptism.Birthday.IsKnown)
        )
        {
            Consider(baptism, baptism.Birthday.DayNumber, wedding: null);
        }

        _weddings.Births.Clear();
        register.Weddings.Finder.Couple(couple, _weddings);
        foreach (int entry in _weddings.Births.Distinct().Where(Weddings.IsCouple))
        {
            if (register.Weddings.Entries[entry] is { } named && named.Sex == couple.Sex)
            {
                Consider(named, named.ActDate.Middle.DayNumber, register.Weddings.Entries[entry - 1]);
            }
        }

        return acts;

        void Consider(Identity act, int day, Identity? wedding)
        {
            bool isAfterDeath = death.ActDate.IsKnown && day > death.ActDate.Latest.DayNumber + LongestPregnancy;
            if (!isAfterDeath && RatioOfNames(couple, act) is > 1 and double ratio)
            {
                acts.Add(new Act(day, ratio, OwnSurname(act), wedding));
            }
        }
    }

    private static Surname? OwnSurname(Identity act) => act.MotherBearsFamilyName ? null : act.Mother.Surname;

    // Zero unless the given names that are known and the husband's surname agree. The wife may bear the name of another
    // husband.
    private double RatioOfNames(Identity couple, Identity act)
    {
        (Agreement? hisName, Agreement? hisSurname) = scorer.FullNames(
            couple.Father,
            act.Father with
            {
                Surname = act.Father.Surname ?? act.Surname,
            },
            NameList.MensNames
        );
        if (
            (couple.Father.GivenNames.Length > 0 && hisName is not { Level: not Level.Different })
            || hisSurname is not { Level: not Level.Different }
        )
        {
            return 0;
        }

        (Agreement? herName, Agreement? herSurname) = scorer.FullNames(
            couple.Mother with
            {
                Surname = OwnSurname(couple),
            },
            act.Mother with
            {
                Surname = OwnSurname(act),
            },
            NameList.WomensNames
        );
        return herName is { Level: not Level.Different }
            ? (hisName?.Ratio ?? 1) * hisSurname.Value.Ratio * herName.Value.Ratio * (herSurname?.Ratio ?? 1)
            : 0;
    }

    /// <param name="Ratio">The likelihood ratio of the couple's names.</param>
    /// <param name="Wedding">Null for a baptism.</param>
    private readonly record struct Act(int Day, double Ratio, Surname? WifesSurname, Identity? Wedding);
}
