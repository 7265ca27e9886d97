using Mortality.Linkage.Comparison;
using Mortality.Linkage.Model;
using Mortality.Linkage.Names;

namespace Mortality.Linkage.Inference;

/// <summary>Tells how two births that resemble one death stand to each other.</summary>
internal sealed class Kinship(PairScorer scorer, int registerSize)
{
    public const int YoungestUsualSpouse = 16;

    private const int LongestBaptismDelay = 10;
    private const int LongestChildbearing = 30 * 365;

    // Of all children, the share whose names go to a later sibling.
    private const double NamesReused = 0.03;

    private const double SiblingsInRegister = 4;

    // Children of the same sex, surname, village and generation, but of other parents.
    private const double Cousins = 2;

    /// <summary>Whether one birth is far enough after the other to be another pregnancy.</summary>
    public static bool IsLaterChild(Identity birth, Identity than) =>
        birth.Birthday.DayNumber - than.Birthday.DayNumber >= DateComparer.ShortestBirthInterval;

    /// <summary>Whether they are two records of one birth, such as the civil act and the baptism.</summary>
    public bool AreOneChild(Identity a, Identity b)
    {
        if (!a.Birthday.IsKnown || !b.Birthday.IsKnown)
        {
            return false;
        }

        bool areExact = a.Birthday.IsExact && b.Birthday.IsExact;
        bool inTwoFiles = a.Source.ExtractId != b.Source.ExtractId;
        bool datesFit = areExact
            ? Math.Abs(a.Birthday.DayNumber - b.Birthday.DayNumber) <= LongestBaptismDelay
            : inTwoFiles
                && a.Birthday.Date.Overlaps(b.Birthday.Date)
                && a.Birthday.Date.IsWithinAYear
                && b.Birthday.Date.IsWithinAYear;
        if (!datesFit || scorer.Surname(a, b, null) <= 1 || scorer.Place(a, b, null) <= 0.5)
        {
            return false;
        }

        ParentsScore parents = scorer.Parents(a, b, null);
        Agreement? names = scorer.GivenNames(a, b, null);
        if (parents.Differing > 0)
        {
            return false;
        }

        // A record with no given name shows its child only by the day and the parents.
        if (names is null)
        {
            return inTwoFiles && areExact && parents.Agreeing > 0 && scorer.Child(a, b, null) >= 1;
        }

        if (names.Value.Level == Level.Overlap || scorer.Child(a, b, null) <= 1)
        {
            return false;
        }

        // Within one file, two entries may be twins, or strangers where no parent is named. Two files may well both
        // hold the child.
        bool isCertain = parents.Agreeing > 0 && names.Value.Level == Level.Same;
        if (areExact)
        {
            return inTwoFiles || isCertain;
        }

        bool placesAgree = a.Place is not null && b.Place is not null;
        return names.Value.Level is Level.Same or Level.Equivalent && (parents.Agreeing > 0 || placesAgree);
    }

    /// <summary>
    /// Which of two records of one child is to stand for it. Where their dates agree the choice owes nothing to the
    /// fit, so that two deaths which claim the child meet on the same record.
    /// </summary>
    public static bool IsBetterRecord(Identity birth, Identity than, Identity death)
    {
        // A record that says the child had died must not be hidden behind one that does not.
        bool DiedEarlier(Identity child) =>
            child.DeadByYear > 0 && death.ActDate.IsKnown && child.DeadByYear < death.ActDate.Earliest.Year;

        if (DiedEarlier(birth) != DiedEarlier(than))
        {
            return DiedEarlier(birth);
        }

        if (!birth.Birthday.Date.Overlaps(than.Birthday.Date))
        {
            return false;
        }

        if (birth.Birthday.Date.Width != than.Birthday.Date.Width)
        {
            return birth.Birthday.Date.Width < than.Birthday.Date.Width;
        }

        if (FieldsGiven(birth) != FieldsGiven(than))
        {
            return FieldsGiven(birth) > FieldsGiven(than);
        }

        return string.CompareOrdinal(birth.Source.Id, than.Source.Id) < 0;
    }

    /// <summary>
    /// The probability that they are two children of one couple with the same given names, and not cousins or strangers
    /// who share them by chance. Rare names can show this even where no parent is named.
    /// </summary>
    public double OfNamesakes(Identity a, Identity b) =>
        MayBeSiblings(a, b) && HaveSameNames(a, b)
            ? OfOneCouple(a, b, NamesReused * scorer.Child(a, b, null) * scorer.Parents(a, b, null).Ratio)
            : 0;

    /// <summary>
    /// The probability that they are two children of one couple, although one of its names may differ.
    /// </summary>
    public double OfSiblings(Identity a, Identity b) =>
        MayBeSiblings(a, b) && scorer.Parents(a, b, null) is { Agreeing: > 0, Differing: <= 1 } parents
            ? OfOneCouple(a, b, SiblingsInRegister * parents.Ratio)
            : 0;

    /// <summary>Pierre Louis and Louis Pierre may both have lived, and so may Paul and Paulina.</summary>
    public static bool HaveSameNames(Identity a, Identity b) =>
        !AsWritten.SexesDiffer(a.Sex, b.Sex)
        && a.GivenNames.Length > 0
        && a.GivenNames.Length == b.GivenNames.Length
        && a.GivenNames.Zip(b.GivenNames).All(pair => AreOneName(pair.First, pair.Second));

    // Eugénie and Eugénia are both common, and so two names. A slip makes a rare spelling.
    private static bool AreOneName(Word a, Word b)
    {
        int x = a.CountIn(NameList.GivenNames);
        int y = b.CountIn(NameList.GivenNames);
        return WordComparer.Spelling(a, b, givenNames: true) switch
        {
            Level.Same or Level.Equivalent or Level.SoundsAlike => true,
            Level.OneSlip => Math.Min(x, y) <= 2 + (Math.Max(x, y) / 20),
            _ => false,
        };
    }

    private static bool MayBeSiblings(Identity a, Identity b) =>
        a.Birthday.IsKnown
        && b.Birthday.IsKnown
        && (IsLaterChild(a, b) || IsLaterChild(b, a))
        && !a.Birthday.Date.Overlaps(b.Birthday.Date)
        && Math.Abs(a.Birthday.DayNumber - b.Birthday.DayNumber) <= LongestChildbearing;

    // Against cousins, and against strangers who share surname, place and generation by chance.
    private double OfOneCouple(Identity a, Identity b, double weight)
    {
        double strangers =
            registerSize / (scorer.Surname(a, b, null) * scorer.Place(a, b, null) * scorer.DateAsSibling(a, b).Sibling);
        return weight / (weight + Cousins + strangers);
    }

    private static int FieldsGiven(Identity birth)
    {
        ReadOnlySpan<bool> given =
        [
            birth.GivenNames.Length > 0,
            birth.ActDate.IsKnown,
            birth.Place is not null,
            birth.Father.GivenNames.Length > 0,
            birth.Mother.GivenNames.Length > 0,
            birth.Mother.Surname is not null,
        ];
        return given.Count(true);
    }
}
