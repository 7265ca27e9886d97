using Mortality.Domain;
using Mortality.Linkage.Comparison;
using Mortality.Linkage.Model;
using Mortality.Linkage.Names;

namespace Mortality.Linkage.Families;

/// <summary>What a dead person's marriage says of a birth.</summary>
internal sealed class SpouseComparer(PairScorer scorer)
{
    /// <summary>Only an error in a record allows a married child, or a child of its own spouse.</summary>
    public const double Impossible = 1e-3;

    // The acts of a father and a son whose wives have one name may be taken for one couple's.
    private const double WrongActs = 0.003;

    public double Compare(Identity death, Identity birth, Trace? trace)
    {
        if (death.Facts is not { NamesSpouse: true } facts)
        {
            return 1;
        }

        if (IsTooYoung(death, birth) || IsOwnChild(death, facts.Spouse, birth))
        {
            trace?.Show(Field.Spouse, new Agreement(Level.Different, Impossible));
            return Impossible * Timing(facts.Union, birth);
        }

        double ratio = Timing(facts.Union, birth);
        if (facts.Union is { } union)
        {
            Level level = facts switch
            {
                { HasParentsFromUnion: true } => Level.FromWedding,
                { HasSurnameFromUnion: true } => union.Wedding is null ? Level.FromChildsBaptism : Level.FromWedding,
                _ => Level.Fits,
            };
            trace?.Show(Field.Spouse, new Agreement(level, ratio * facts.Weight));
        }

        return ratio;
    }

    private static double Timing(Union? union, Identity birth) =>
        union is not null && birth.Birthday.IsKnown
            ? WrongActs + (union.DensityIfBorn(birth.Birthday.DayNumber) / union.ExpectedDensity)
            : 1;

    private static bool IsTooYoung(Identity death, Identity birth) =>
        death.ActDate.IsKnown
        && birth.Birthday.IsKnown
        && death.ActDate.Latest.DayNumber - birth.Birthday.Date.Earliest.DayNumber
            < Union.YoungestSpouse * AgeComparer.Year;

    private static bool Agrees(Agreement? name) =>
        name is { Level: Level.Same or Level.SoundsAlike or Level.Equivalent or Level.OneSlip };

    // A wife may happen to have her mother-in-law's names, so the other parent must have the dead person's too.
    private bool IsOwnChild(Identity death, Parent spouse, Identity birth)
    {
        bool isWoman = death.Sex == Sex.Female || birth.Sex == Sex.Female;
        (Parent asSpouse, Parent asSelf) = isWoman ? (birth.Father, birth.Mother) : (birth.Mother, birth.Father);
        (Agreement? givenName, Agreement? surname) = scorer.FullNames(spouse, asSpouse, NameList.GivenNames);
        if (!Agrees(givenName) || !Agrees(surname))
        {
            return false;
        }

        Agreement? own = scorer.FullNames(new Parent(death.GivenNames, null), asSelf, NameList.GivenNames).GivenName;
        return own is null || Agrees(own);
    }
}
