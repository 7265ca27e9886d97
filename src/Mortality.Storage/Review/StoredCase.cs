using Mortality.Domain;
using Mortality.Domain.Dates;
using Mortality.Storage.Plain;

namespace Mortality.Storage.Review;

/// <summary>
/// What the queue filters, orders and shows of a case. It is a conclusion, so every run may rewrite it.
/// </summary>
internal sealed record StoredCase
{
    public required string CaseId { get; init; }

    public required string Population { get; init; }

    /// <summary>Pending or unverified, and not set aside.</summary>
    public required bool IsWaiting { get; init; }

    public required double Priority { get; init; }

    public required int Verdict { get; init; }

    public required long Flags { get; init; }

    public required int HighestAge { get; init; }

    /// <summary>The id of the last decision on it that a run has applied; zero for none.</summary>
    public required int AppliedDecision { get; init; }

    /// <summary>Folded words, their sounds and the ids, each between spaces.</summary>
    public required string SearchText { get; init; }

    public required string DeathId { get; init; }

    public required string? Surname { get; init; }

    public required string? GivenNames { get; init; }

    public required Sex Sex { get; init; }

    public required PartialDate ClaimedBirthDate { get; init; }

    public required PartialDate BirthDate { get; init; }

    public required PartialDate DeathDate { get; init; }

    public required int? ClaimedAge { get; init; }

    public required int? DocumentedAge { get; init; }

    public required string? BirthId { get; init; }

    public required double? Probability { get; init; }

    public required int Grade { get; init; }

    public required double OverstatementProbability { get; init; }

    public required bool IsReopened { get; init; }

    /// <summary>Why the protocol wants its birth record; zero if it does not.</summary>
    public int Need { get; init; }

    /// <summary>Whether it has its birth record; zero if not.</summary>
    public int DocumentStatus { get; init; }

    /// <summary>As the death record claims it.</summary>
    public string? BirthPlaceCode { get; init; }

    public string? BirthPlaceLabel { get; init; }

    /// <summary>What one reviewer finds needs another's agreement.</summary>
    public bool NeedsAgreement { get; init; }

    /// <summary>It is in an opposition file, and is kept here without its names.</summary>
    public bool IsOpposed { get; init; }

    /// <summary>
    /// A hash of the rest and of its <see cref="StoredCaseDetail"/>, so that a run writes only the cases that changed.
    /// </summary>
    public string Digest { get; init; } = "";

    public static StoredCase From(PlainRow row) =>
        new()
        {
            CaseId = row.Text(nameof(CaseId)),
            Population = row.Text(nameof(Population)),
            IsWaiting = row.Boolean(nameof(IsWaiting)),
            Priority = row.Real(nameof(Priority)),
            Verdict = row.Integer(nameof(Verdict)),
            Flags = row.Long(nameof(Flags)),
            HighestAge = row.Integer(nameof(HighestAge)),
            AppliedDecision = row.Integer(nameof(AppliedDecision)),
            SearchText = row.Text(nameof(SearchText)),
            DeathId = row.Text(nameof(DeathId)),
            Surname = row.TextOrNull(nameof(Surname)),
            GivenNames = row.TextOrNull(nameof(GivenNames)),
            Sex = (Sex)row.Integer(nameof(Sex)),
            ClaimedBirthDate = row.Date(nameof(ClaimedBirthDate)),
            BirthDate = row.Date(nameof(BirthDate)),
            DeathDate = row.Date(nameof(DeathDate)),
            ClaimedAge = row.IntegerOrNull(nameof(ClaimedAge)),
            DocumentedAge = row.IntegerOrNull(nameof(DocumentedAge)),
            BirthId = row.TextOrNull(nameof(BirthId)),
            Probability = row.RealOrNull(nameof(Probability)),
            Grade = row.Integer(nameof(Grade)),
            OverstatementProbability = row.Real(nameof(OverstatementProbability)),
            IsReopened = row.Boolean(nameof(IsReopened)),
            Need = row.Integer(nameof(Need)),
            DocumentStatus = row.Integer(nameof(DocumentStatus)),
            BirthPlaceCode = row.TextOrNull(nameof(BirthPlaceCode)),
            BirthPlaceLabel = row.TextOrNull(nameof(BirthPlaceLabel)),
            NeedsAgreement = row.Boolean(nameof(NeedsAgreement)),
            IsOpposed = row.Boolean(nameof(IsOpposed)),
            Digest = row.Text(nameof(Digest)),
        };
}

/// <summary>What only the case page needs. It has its own table so that a scan of the queue reads little.</summary>
internal sealed record StoredCaseDetail(string CaseId, string Json);
