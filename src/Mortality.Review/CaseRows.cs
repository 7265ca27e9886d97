using Mortality.Domain.Documents;
using Mortality.Linkage;
using Mortality.Linkage.Model;
using Mortality.Storage;
using Mortality.Storage.Review;
using Mortality.Validation;
using Mortality.Validation.Risk;

namespace Mortality.Review;

/// <param name="Evidence">
/// For each field, three numbers: the field, the level, and the weight in tenths of a bit.
/// </param>
internal sealed record StoredCandidate(RecordRef Birth, double Probability, int[] Evidence)
{
    /// <summary>A reviewer found it, so it has no probability.</summary>
    public bool IsUnscored { get; init; }

    public static StoredCandidate Of(Candidate candidate) =>
        new(
            candidate.Birth,
            candidate.RoundedProbability ?? 0,
            [.. candidate.Evidence.SelectMany(e => (int[])[(int)e.Field, (int)e.Level, (int)Math.Round(e.Weight * 10)])]
        )
        {
            IsUnscored = !candidate.IsScored,
        };

    public FieldEvidence[] ReadEvidence() =>
        [.. Evidence.Chunk(3).Select(e => new FieldEvidence((Field)e[0], (Level)e[1], e[2] / 10f))];
}

/// <summary>Where the documents of a case are. Stored records never change, so pointing at them is enough.</summary>
internal sealed record CaseDetail(
    IReadOnlyList<string> Keys,
    IReadOnlyList<RecordRef> Sources,
    IReadOnlyList<StoredCandidate> Candidates,
    IReadOnlyList<Sighting> Sightings,
    IReadOnlyList<RecordRef> Rivals,
    IReadOnlyList<string> Documents,
    IReadOnlyList<Field> FieldsAgreed,
    IReadOnlyList<string> Facts
)
{
    /// <summary>Null where there are none.</summary>
    public IReadOnlyList<StoredDuplicate>? PossibleDuplicates { get; init; }

    public OverstatementRate? BaseRate { get; init; }

    /// <summary>Its age needs a document, and none bears out the claim.</summary>
    public bool ClaimLacksDocument { get; init; }
}

/// <summary>Another death that may be the same. It need not be a case itself.</summary>
internal sealed record StoredDuplicate(IReadOnlyList<string> Keys, RecordRef Source);

/// <summary>Turns a run's cases into what the desk reads.</summary>
internal static class CaseRows
{
    /// <param name="appliedDecision">The id of the last decision on it that the run was given.</param>
    public static (StoredCase, StoredCaseDetail) Rows(
        string population,
        Case validated,
        int appliedDecision,
        bool opposed,
        CaseVersion version
    )
    {
        Dossier dossier = validated.Dossier;
        Assessment assessment = validated.Assessment;
        string detail = RecordJson.Write(
            new CaseDetail(
                dossier.Death.Keys,
                [.. dossier.Death.Sources.Select(RecordRef.To)],
                [.. dossier.Link.Candidates.Select(StoredCandidate.Of)],
                assessment.Sightings,
                assessment.Rivals,
                assessment.Documents,
                assessment.FieldsAgreed,
                assessment.Facts
            )
            {
                BaseRate = assessment.BaseRate,
                ClaimLacksDocument = validated.NeedsDocument && !IsClaimDocumented(validated),
                PossibleDuplicates =
                    dossier.PossibleDuplicates.Count == 0
                        ? null
                        :
                        [
                            .. dossier.PossibleDuplicates.Select(other => new StoredDuplicate(
                                other.Keys,
                                RecordRef.To(other.RecordToShow)
                            )),
                        ],
            }
        );
        return (
            Row(population, validated, appliedDecision, opposed, version),
            new StoredCaseDetail(validated.Id, detail)
        );
    }

    /// <param name="lastDecision">The id of the last decision on it, applied or not.</param>
    public static CaseSummary Summary(StoredCase c, int lastDecision) =>
        new(
            c.CaseId,
            c.Population,
            c.DeathId,
            c.Surname,
            c.GivenNames,
            c.Sex,
            c.ClaimedBirthDate,
            c.BirthDate,
            c.DeathDate,
            c.ClaimedAge,
            c.DocumentedAge,
            c.BirthId,
            c.Probability,
            (Verdict)c.Verdict,
            (Flag)c.Flags,
            (Grade)c.Grade,
            c.OverstatementProbability,
            c.IsReopened,
            Math.Max(lastDecision, c.AppliedDecision),
            lastDecision > c.AppliedDecision
        )
        {
            NeedsAgreement = c.NeedsAgreement,
        };

    private static bool IsClaimDocumented(Case validated) =>
        validated.Dossier.IsDocumented
            ? validated.Dossier.DatesAgree && validated.HasDocumentedDate
            : validated.Assessment.HasProof || validated.Dossier.IsValidatedAtSource;

    private static StoredCase Row(
        string population,
        Case validated,
        int appliedDecision,
        bool opposed,
        CaseVersion version
    )
    {
        Dossier dossier = validated.Dossier;
        DeathRecord claim = opposed ? Nameless.Copy(dossier.Claim) : dossier.Claim;
        string[] deathIds = [.. dossier.Death.SourceIds];
        return new StoredCase
        {
            CaseId = validated.Id,
            Population = population,
            IsWaiting = validated.IsWaiting,
            Priority = Math.Round(validated.Assessment.Priority, 6),
            Verdict = (int)validated.Verdict,
            Flags = (long)validated.Flags,
            HighestAge = dossier.HighestAge,
            AppliedDecision = appliedDecision,
            SearchText = NameSearch.TextOf(claim, deathIds.Prepend(validated.Id)),
            DeathId = string.Join('|', deathIds),
            Surname = claim.Surname,
            GivenNames = claim.GivenNames,
            Sex = validated.Sex,
            ClaimedBirthDate = claim.ClaimedBirthDate,
            BirthDate = validated.BirthDate,
            DeathDate = claim.DeathDate,
            ClaimedAge = dossier.ClaimedLifespan?.Age.Years,
            DocumentedAge = dossier.DocumentedLifespan?.Age.Years,
            BirthId = dossier.Birth?.SourceId,
            Probability = dossier.Link.Best?.RoundedProbability,
            Grade = (int)validated.Assessment.Grade,
            OverstatementProbability = Math.Round(validated.Assessment.OverstatementProbability, 4),
            Need = (int)validated.Assessment.Need,
            DocumentStatus = (int)DocumentNeeds.StatusOf(validated),
            BirthPlaceCode = claim.BirthPlace.Code,
            BirthPlaceLabel = claim.BirthPlace.Label,
            NeedsAgreement = validated.Assessment.NeedsAgreement,
            IsOpposed = opposed,
            Digest = version.ToString(),
            IsReopened = validated.Assessment.IsReopened,
        };
    }
}
