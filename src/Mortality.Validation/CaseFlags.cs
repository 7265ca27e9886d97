using Mortality.Domain;

namespace Mortality.Validation;

/// <summary>What was noticed about a case. A case holds any number of these.</summary>
[Flags]
internal enum Flag : long
{
    None = 0,
    AgeOverstated = 1 << 0,
    AgeUnderstated = 1 << 1,
    DateSlip = 1 << 2,
    CenturyError = 1 << 3,
    YoungerNamesake = 1 << 4,
    BirthClaimedTwice = 1 << 5,
    AmbiguousCandidates = 1 << 6,
    EvidenceConflict = 1 << 7,
    NoBirthRecord = 1 << 8,
    PartialDate = 1 << 9,
    ImpossibleDates = 1 << 10,
    BeyondRecord = 1 << 11,
    SourcesDisagree = 1 << 12,
    SexMismatch = 1 << 13,
    LateRegistration = 1 << 14,
    NationalNumberMismatch = 1 << 15,
    ValidatedAtSource = 1 << 16,
    KeptByReviewer = 1 << 17,
    PossibleDuplicate = 1 << 18,
    AgesDisagree = 1 << 19,
    VagueBirthDate = 1 << 20,
    VagueDeathDate = 1 << 21,
    DatesOutOfOrder = 1 << 22,
    FutureDate = 1 << 23,
    OtherDeathNoted = 1 << 24,
    LargeCorrection = 1 << 25,
    ActDateOnly = 1 << 26,
    ChosenByReviewer = 1 << 27,
    WeakMatch = 1 << 28,
    RecordChanged = 1 << 29,
    BirthGivenToAnother = 1 << 30,
    CannotTell = 1L << 31,
    AwaitsSecondReviewer = 1L << 32,
}

internal static class CaseFlags
{
    private static readonly Flag[] Single = [.. Enum.GetValues<Flag>().Where(flag => flag != Flag.None)];

    /// <summary>None where the ages agree, or either is unknown.</summary>
    public static Flag OfAges(int? claimed, int? found)
    {
        if (claimed > found)
        {
            return Flag.AgeOverstated;
        }

        return claimed < found ? Flag.AgeUnderstated : Flag.None;
    }

    /// <summary>Whether a case is in the queue. One on which a reviewer cannot tell is set aside.</summary>
    public static bool Waits(Verdict verdict, Flag flags) =>
        verdict is Verdict.Pending or Verdict.Unverified && !flags.HasFlag(Flag.CannotTell);

    public static IEnumerable<Flag> Each(this Flag flags) =>
        flags == Flag.None ? [] : Single.Where(flag => (flags & flag) != 0);

    public static IEnumerable<string> Codes(this Flag flags) => flags.Each().Select(Wording.Of);
}
