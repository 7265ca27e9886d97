using Mortality.Domain;
using Mortality.Linkage.Comparison;
using Mortality.Linkage.Model;

namespace Mortality.Linkage.Inference;

internal enum Relation
{
    None,

    /// <summary>Two records of one birth, such as the civil act and the baptism.</summary>
    SameChild,

    /// <summary>Two children of one couple with the same given names.</summary>
    Namesake,
}

/// <summary>Tells how two births that resemble one death stand to each other.</summary>
internal static class Kinship
{
    private const int LongestBaptismDelay = 10;
    private const int LongestChildbearing = 30 * 365;

    // Parents who agree this well are one couple even if the family moved, or one name is garbled.
    private const double ConvincingParents = 200;

    /// <summary>Whether one day number is far enough after the other to be another pregnancy.</summary>
    public static bool IsLaterChild(int born, int than) => born - than >= DateComparer.ShortestBirthInterval;

    public static Relation Between(Identity a, Identity b, PairScorer scorer)
    {
        if (!a.Birthday.IsKnown || !b.Birthday.IsKnown || (a.Sex != b.Sex && a.Sex != Sex.Unknown && b.Sex != Sex.Unknown)
            || scorer.GivenNames(a, b, null) is not { Ratio: > 1 } names || scorer.Surname(a, b, null) <= 1)
        {
            return Relation.None;
        }

        ParentsScore parents = scorer.Parents(a, b, null);
        double place = scorer.Place(a, b, null);
        bool oneFamily = parents.Ratio * Math.Min(1, place * 10) >= ConvincingParents || (parents is { Agreeing: > 0, Differing: 0 } && place > 0.5);
        int days = Math.Abs(a.Birthday.DayNumber - b.Birthday.DayNumber);
        bool sameNames = names.Level is Level.Same or Level.Reordered;
        if (days > LongestBaptismDelay || !a.Birthday.IsExact || !b.Birthday.IsExact)
        {
            bool siblings = oneFamily && days is >= DateComparer.ShortestBirthInterval and <= LongestChildbearing && !a.Birthday.Date.Overlaps(b.Birthday.Date);
            return siblings && sameNames ? Relation.Namesake : Relation.None;
        }

        // Within one file, two entries may be twins, or strangers where no parent is named. Two files may well both hold the child.
        bool repeated = a.Source.ExtractId == b.Source.ExtractId
            ? oneFamily && names.Level == Level.Same
            : parents.Differing == 0 && place > 0.5 && names.Level != Level.Overlap;
        return repeated ? Relation.SameChild : Relation.None;
    }
}
