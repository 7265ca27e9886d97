namespace Mortality.Estimation.AgeErrors;

/// <summary>A death whose age was checked against a document. Ages are in completed years.</summary>
/// <param name="TrueAge">Null where the claim is wrong and the true age unknown.</param>
public readonly record struct AgeCheck(int ClaimedAge, int? TrueAge)
{
    /// <summary>
    /// The death is not in the table of rates, as when it belongs to another cohort. It still measures the error rate.
    /// </summary>
    public bool OutsideData { get; init; }

    /// <summary>
    /// It comes from a list whose errors were removed beforehand, so it is right but measures nothing.
    /// </summary>
    public bool AtSource { get; init; }
}

/// <summary>A death for whose claimed age, in completed years, no document was found.</summary>
public readonly record struct UndocumentedClaim(int ClaimedAge)
{
    /// <summary>The life is not in the table of rates at all.</summary>
    public bool OutsideData { get; init; }

    /// <summary>The table holds it as censored at this age. Null where it holds the death as claimed.</summary>
    public int? CensoredAt { get; init; }
}

/// <summary>One size of error.</summary>
/// <param name="Years">The claimed age minus the true one.</param>
/// <param name="Weight">How common it is among the errors made, relative to the other sizes.</param>
public readonly record struct ErrorSize(int Years, double Weight = 1)
{
    /// <summary>A larger error reaches back to ages at which an old-age Gompertz law says nothing.</summary>
    internal const int Largest = 40;

    internal static IReadOnlyList<ErrorSize> Assumed { get; } =
        Normalised([new(-10, 2), new(-5, 3), new(-2, 5), new(-1, 10), new(1, 10), new(2, 5), new(5, 3), new(10, 2)]);

    internal bool IsValid =>
        Years is not 0 and >= -Largest and <= Largest && Weight is > 0 and < double.PositiveInfinity;

    /// <summary>In order, each size once, with weights that sum to 1.</summary>
    internal static ErrorSize[] Normalised(IReadOnlyList<ErrorSize> sizes)
    {
        double total = sizes.Sum(size => size.Weight);
        return
        [
            .. sizes
                .GroupBy(size => size.Years)
                .OrderBy(same => same.Key)
                .Select(same => new ErrorSize(same.Key, same.Sum(size => size.Weight) / total)),
        ];
    }
}

/// <summary>What is known, or supposed, about the errors in a table of rates.</summary>
public sealed record AgeErrorEvidence
{
    /// <summary>The table is taken to hold these deaths at their true ages, and all others as claimed.</summary>
    public IReadOnlyList<AgeCheck> Checks { get; init; } = [];

    /// <summary>A measured rate cannot clear age errors while these could be the wrong ones.</summary>
    public IReadOnlyList<UndocumentedClaim> Undocumented { get; init; } = [];

    /// <summary>
    /// The chance that a death is given a wrong age, from 0 to 0.5. Null to measure it from the checks.
    /// </summary>
    public double? Rate { get; init; }

    /// <summary>
    /// Each within 40 years either way. Empty to measure them from the checks or, failing that, to assume a mix from 1
    /// to 10 years.
    /// </summary>
    public IReadOnlyList<ErrorSize> Sizes { get; init; } = [];

    internal const double HighestRate = 0.5;

    internal string? Fault =>
        Rate is not (null or (>= 0 and <= HighestRate)) ? "The error rate must be from 0 to 0.5."
        : !Sizes.All(size => size.IsValid)
            ? $"Each size must be from 1 to {ErrorSize.Largest} years either way, with a weight above 0."
        : Checks.Any(check => check.ClaimedAge < 0 || check.TrueAge < 0) ? "A checked age cannot be negative."
        : Undocumented.Any(claim => claim.ClaimedAge < 0 || claim.CensoredAt < 0) ? "A claimed age cannot be negative."
        : null;
}
