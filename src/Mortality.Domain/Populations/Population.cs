using System.Collections.Immutable;
using Mortality.Domain.Places;

namespace Mortality.Domain.Populations;

/// <summary>Who is studied, from which sources, and how strictly their ages are checked.</summary>
internal sealed record Population
{
    // Understated ages can enter from this far below the first age.
    private const int UnderstatementMargin = 5;

    public required string Name { get; init; }

    /// <summary>Free text for the head of the report.</summary>
    public string? Note { get; init; }

    public int MinAge { get; init; } = 90;

    /// <summary>Below it deaths come from counts, from it on from individual records; never both.</summary>
    public int IndividualFromAge
    {
        get => Math.Max(field, MinAge);
        init;
    }

    /// <summary>From this age, claimed or documented, every case needs a document.</summary>
    public int ValidateFromAge { get; init; } = 105;

    /// <summary>From this age one early document is not enough; null where it never does.</summary>
    public int? FurtherEvidenceFromAge { get; init; }

    /// <summary>From this age what one reviewer finds needs another's agreement; null where it never does.</summary>
    public int? SecondReviewFromAge { get; init; }

    /// <summary>
    /// By claimed age, the share of cases drawn for a check. It applies below <see cref="ValidateFromAge"/>.
    /// </summary>
    public ImmutableSortedDictionary<int, double> Sample { get; init; } = ImmutableSortedDictionary<int, double>.Empty;

    public int SampleSeed { get; init; } = 1;

    /// <summary>Published rates of wrong ages. No two bands overlap.</summary>
    public IReadOnlyList<AgeErrorBand> ErrorRates { get; init; } = [];

    /// <summary>The birth year on which a cohort effect is centred.</summary>
    public int? Centre { get; init; }

    /// <summary>First day on which the individual records are complete.</summary>
    public DateOnly? DeathsFrom { get; init; }

    /// <summary>Last day on which the individual records are complete.</summary>
    public DateOnly? DeathsTo { get; init; }

    /// <summary>The birth years wanted; null for all that are complete and extinct.</summary>
    public YearRange? Cohorts { get; init; }

    /// <summary>Where people must be born and die; null for anywhere.</summary>
    public Territory? Territory { get; init; }

    /// <summary>The lowest claimed age that makes a death a case.</summary>
    public int CaseFromAge => Math.Max(0, MinAge - UnderstatementMargin);

    public bool UsesCounts => IndividualFromAge > MinAge;

    /// <param name="claimedAge">Negative where it is impossible.</param>
    public bool IsCase(int claimedAge) => claimedAge < 0 || claimedAge >= CaseFromAge;
}
