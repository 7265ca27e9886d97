using Mortality.Domain.Dates;
using Mortality.Domain.Places;

namespace Mortality.Domain.Review;

/// <summary>What a birth certificate gives that other documents do not.</summary>
internal sealed record CertificateDetails
{
    public string? ActNumber { get; init; }

    /// <summary>From the marginal note of death.</summary>
    public PartialDate NotedDeathDate { get; init; }

    public Place NotedDeathPlace { get; init; }

    /// <summary>The town hall, archive or web address from which it came.</summary>
    public string? FoundAt { get; init; }
}
