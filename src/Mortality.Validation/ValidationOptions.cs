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
}
