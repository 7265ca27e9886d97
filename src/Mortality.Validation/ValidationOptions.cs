using Mortality.Domain.Dates;

namespace Mortality.Validation;

internal sealed record ValidationOptions
{
    /// <summary>With <see cref="RecordDays"/>, the longest life on record.</summary>
    public int RecordYears { get; init; } = 122;

    public int RecordDays { get; init; } = 164;

    /// <summary>A birth registered or baptised more than this many days late is flagged.</summary>
    public int LateRegistrationDays { get; init; } = 365;

    /// <summary>A document bears out a birth date only if it was written by this age.</summary>
    public int EarlyLifeAge { get; init; } = 20;

    /// <summary>A census or another sighting may be this many years off before it conflicts.</summary>
    public int EvidenceToleranceYears { get; init; } = 2;

    /// <summary>
    /// A rule may change an age by this many years at most. Beyond that a person decides, at any age.
    /// </summary>
    public int LargestCorrectionYears { get; init; } = 15;

    public int YoungestParentAge { get; init; } = 13;

    public int OldestMotherAge { get; init; } = 52;

    public int OldestFatherAge { get; init; } = 80;

    public bool IsBeyondRecord(Lifespan? life) => life?.Age.IsOver(RecordYears, RecordDays) == true;

    public bool HasNegative() =>
        new[]
        {
            RecordYears,
            RecordDays,
            LateRegistrationDays,
            EarlyLifeAge,
            EvidenceToleranceYears,
            LargestCorrectionYears,
            YoungestParentAge,
            OldestMotherAge,
            OldestFatherAge,
        }.Min() < 0;
}
