using Mortality.Linkage.Comparison;
using Mortality.Linkage.Model;

namespace Mortality.Linkage.Inference;

/// <summary>Tells how two births that resemble one death stand to each other.</summary>
internal sealed class Kinship(PairScorer scorer, int registerSize)
{
    private const int LongestBaptismDelay = 10;
    private const int LongestChildbearing = 30 * 365;

    // Of all children, the share whose names go to a later sibling.
    private const double NamesReused = 0.03;

    // Children of the same sex, surname, village and generation, but of other parents.
    private const double Cousins = 2;

    /// <summary>Whether one birth is far enough after the other to be another pregnancy.</summary>
    public static bool IsLaterChild(Identity birth, Identity than) =>
        birth.Birthday.DayNumber - than.Birthday.DayNumber >= DateComparer.ShortestBirthInterval;

    /// <summary>Whether they are two records of one birth, such as the civil act and the baptism.</summary>
    public bool AreOneChild(Identity a, Identity b)
    {
        if (
            !a.Birthday.IsExact
            || !b.Birthday.IsExact
            || Math.Abs(a.Birthday.DayNumber - b.Birthday.DayNumber) > LongestBaptismDelay
            || scorer.GivenNames(a, b, null) is not { Level: not Level.Overlap } names
            || scorer.Child(a, b, null) <= 1
            || scorer.Surname(a, b, null) <= 1
        )
        {
            return false;
        }

        // Within one file, two entries may be twins, or strangers where no parent is named. Two files may well both
        // hold the child.
        ParentsScore parents = scorer.Parents(a, b, null);
        return parents.Differing == 0
            && scorer.Place(a, b, null) > 0.5
            && (a.Source.ExtractId != b.Source.ExtractId || (parents.Agreeing > 0 && names.Level == Level.Same));
    }

    /// <summary>
    /// The probability that they are two children of one couple with the same given names, and not cousins or strangers
    /// who share them by chance. Rare names can show this even where no parent is named.
    /// </summary>
    public double OfNamesakes(Identity a, Identity b)
    {
        if (
            !a.Birthday.IsKnown
            || !b.Birthday.IsKnown
            || !(IsLaterChild(a, b) || IsLaterChild(b, a))
            || a.Birthday.Date.Overlaps(b.Birthday.Date)
            || Math.Abs(a.Birthday.DayNumber - b.Birthday.DayNumber) > LongestChildbearing
            || scorer.GivenNames(a, b, null) is not { Level: Level.Same or Level.Reordered }
        )
        {
            return 0;
        }

        double namesakes = NamesReused * scorer.Child(a, b, null) * scorer.Parents(a, b, null).Ratio;
        double strangers =
            registerSize
            / (
                scorer.Surname(a, b, null)
                * scorer.Place(a, b, null)
                * scorer.Dates.AsSibling(a.Birthday, b.Birthday).Sibling
            );
        return namesakes / (namesakes + Cousins + strangers);
    }
}
