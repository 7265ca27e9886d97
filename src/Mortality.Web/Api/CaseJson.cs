using System.Text.Json.Serialization;
using Mortality.Domain;
using Mortality.Domain.Review;
using Mortality.Review;
using Mortality.Service;
using Mortality.Validation;

namespace Mortality.Web.Api;

// Scripts rely on these names, through the API and through --json alike.
internal sealed record CaseJson(
    string CaseId,
    int Version,
    string Population,
    string DeathId,
    string? Surname,
    string? GivenNames,
    string Sex,
    string? ClaimedBirthDate,
    string? BirthDate,
    string? DeathDate,
    int? ClaimedAge,
    int? DocumentedAge,
    string? BirthId,
    double? Probability,
    string Verdict,
    string[] Flags,
    string Grade,
    double OverstatementProbability,
    bool IsReopened,
    bool AwaitsRun
)
{
    public static CaseJson Of(CaseSummary c) =>
        new(
            c.CaseId,
            c.Version,
            c.Population,
            c.DeathId,
            c.Surname,
            c.GivenNames,
            c.Sex.Code(),
            RecordJson.Iso(c.ClaimedBirthDate),
            RecordJson.Iso(c.BirthDate),
            RecordJson.Iso(c.DeathDate),
            c.ClaimedAge,
            c.DocumentedAge,
            c.BirthId,
            c.Probability,
            Wording.Of(c.Verdict),
            [.. c.Flags.Codes()],
            c.Grade.ToString(),
            c.OverstatementProbability,
            c.IsReopened,
            c.AwaitsRun
        );
}

internal sealed record CasePageJson(CaseJson[] Cases, int Total, int Page, int PageSize);

internal sealed record FieldJson(string Field, string Level, double Weight);

internal sealed record CandidateJson(
    RecordJson Birth,
    double? Probability,
    FieldJson[] Evidence,
    RecordJson[] Siblings,
    bool ChosenByReviewer,
    RecordJson[] OtherSources
)
{
    public static CandidateJson Of(CandidateView candidate) =>
        new(
            RecordJson.Of(candidate.Birth),
            candidate.Probability,
            [
                .. candidate.Evidence.Select(field => new FieldJson(
                    Wording.Of(field.Field),
                    Wording.Of(field.Level),
                    Math.Round(Math.Clamp(field.Weight, -999, 999), 2)
                )),
            ],
            [.. candidate.Siblings.Select(RecordJson.Of)],
            candidate.IsChosen,
            [.. candidate.OtherSources.Select(RecordJson.Of)]
        );
}

internal sealed record SightingJson(RecordJson Document, double Probability, string Bearing);

internal sealed record DuplicateJson(string CaseId, RecordJson Death);

/// <summary>
/// The share of claims at this age that are too high, from which the probability of overstatement starts.
/// </summary>
internal sealed record BaseRateJson(double Rate, bool IsDefault, bool HasOwnChecks);

internal sealed record CaseFileJson(
    CaseJson Case,
    RecordJson[] Sources,
    CandidateJson[] Candidates,
    SightingJson[] Sightings,
    RecordJson[] Rivals,
    string[] Documents,
    string[] FieldsAgreed,
    DecisionJson[] History,
    DuplicateJson[] PossibleDuplicates,
    BaseRateJson? BaseRate,
    DecisionJson[] UnappliedDecisions,
    CohortFileJson CohortFile
)
{
    public static CaseFileJson Of(CaseFile file, StudyOverview study) =>
        new(
            CaseJson.Of(file.Summary),
            [.. file.Sources.Select(RecordJson.Of)],
            [.. file.Candidates.Select(CandidateJson.Of)],
            [
                .. file.Sightings.Select(sighting => new SightingJson(
                    RecordJson.Of(sighting.Document),
                    sighting.Probability,
                    Wording.Of(sighting.Bearing)
                )),
            ],
            [.. file.Rivals.Select(RecordJson.Of)],
            [.. file.Documents],
            [.. file.FieldsAgreed.Select(Wording.Of)],
            [.. file.History.Select(DecisionJson.Of)],
            [.. file.PossibleDuplicates.Select(other => new DuplicateJson(other.CaseId, RecordJson.Of(other.Death)))],
            file.BaseRate is { } rate
                ? new BaseRateJson(Math.Round(rate.Rate, 6), rate.IsDefault, rate.HasOwnChecks)
                : null,
            [.. file.Unapplied.Select(DecisionJson.Of)],
            CohortFileJson.Of(study.StandingOf(file.Summary))
        );
}

internal sealed record CertificateJson(
    string? ActNumber,
    string? NotedDeathDate,
    string? NotedDeathPlace,
    string? FoundAt
)
{
    public static CertificateJson Of(CertificateDetails details) =>
        new(
            details.ActNumber,
            RecordJson.Iso(details.NotedDeathDate),
            details.NotedDeathPlace.Label ?? details.NotedDeathPlace.Code,
            details.FoundAt
        );
}

internal sealed record DecisionJson(
    int Id,
    string CaseId,
    string Population,
    string Kind,
    string By,
    DateTime At,
    string? Note,
    string? BirthId,
    string? BirthDate,
    string? SplitRecord,
    RecordJson? Document,
    int? Undoes,
    string? MergedCase,
    int? Replaces,
    RecordJson[] About,
    RecordJson[] RejectedBirths
)
{
    public CertificateJson? Certificate { get; init; }

    public ScanRef[] Scans { get; init; } = [];

    /// <summary>The age at death that it gives. Only in the answer to a new decision, as are the warnings.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public int? Age { get; init; }

    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public string[]? Warnings { get; init; }

    public static DecisionJson Of(Decision d) =>
        new(
            d.Id,
            d.CaseId,
            d.Population,
            Wording.Of(d.Kind),
            d.By,
            DateTime.SpecifyKind(d.At, DateTimeKind.Utc),
            d.Note,
            d.Birth?.SourceId,
            RecordJson.Iso(d.Birth?.BirthDate ?? d.BirthDate),
            d.SplitRecord,
            d.Document is null ? null : RecordJson.Of(d.Document, null),
            d.Undoes,
            d.MergedCase,
            d.Replaces,
            [.. (d.Subject?.Records ?? []).Select(record => RecordJson.Of(record, null))],
            [.. (d.Subject?.RejectedBirths ?? []).Select(record => RecordJson.Of(record, null))]
        )
        {
            Certificate = d.Certificate is { } details ? CertificateJson.Of(details) : null,
            Scans = d.Scans ?? [],
        };

    /// <summary>For a decision that has just been recorded.</summary>
    public static DecisionJson Of(Decision decision, DecisionPreview preview) =>
        Of(decision) with
        {
            Age = preview.Age,
            Warnings = [.. WarningsOn(preview)],
        };

    public static IEnumerable<string> WarningsOn(DecisionPreview preview)
    {
        if (preview.IsWeakMatch)
        {
            yield return "the birth hardly matches the death record, and may be a stranger's or a sibling's";
        }

        if (preview.IsLargeCorrection)
        {
            yield return $"the age becomes {preview.Age}, which is far from the claim, so check the year";
        }

        if (preview.LacksReason)
        {
            yield return "the claim has no document, and no note says why it is kept";
        }
    }
}
