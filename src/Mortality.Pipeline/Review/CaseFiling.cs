using Mortality.Domain.Documents;
using Mortality.Linkage;
using Mortality.Linkage.Model;
using Mortality.Storage;
using Mortality.Storage.Review;
using Mortality.Validation;

namespace Mortality.Pipeline.Review;

/// <param name="Evidence">For each field, three numbers: the field, the level, and the weight in tenths of a bit.</param>
internal sealed record FiledCandidate(RecordRef Birth, double Probability, int[] Evidence)
{
    public static FiledCandidate Of(Candidate candidate) =>
        new(
            candidate.Birth,
            Math.Round(candidate.Probability, 4),
            [.. candidate.Evidence.SelectMany(e => (int[])[(int)e.Field, (int)e.Level, (int)Math.Round(e.Weight * 10)])]
        );

    public FieldEvidence[] ReadEvidence() =>
        [.. Evidence.Chunk(3).Select(e => new FieldEvidence((Field)e[0], (Level)e[1], e[2] / 10f))];
}

/// <summary>Where the documents of a case are. Stored records never change, so pointing at them is enough.</summary>
internal sealed record CaseDetail(
    IReadOnlyList<string> Keys,
    IReadOnlyList<RecordRef> Sources,
    IReadOnlyList<FiledCandidate> Candidates,
    IReadOnlyList<Sighting> Sightings,
    IReadOnlyList<RecordRef> Rivals,
    IReadOnlyList<string> Documents,
    IReadOnlyList<Field> FieldsAgreed,
    IReadOnlyList<string> Facts
);

/// <summary>Turns a run's cases into what the desk reads.</summary>
internal static class CaseFiling
{
    /// <param name="appliedDecision">The id of the last decision on it that the run was given.</param>
    public static (StoredCase, StoredCaseDetail) Rows(
        string population,
        Case judged,
        int appliedDecision,
        bool opposed,
        string digest
    )
    {
        (Dossier dossier, Assessment assessment) = (judged.Dossier, judged.Assessment);
        string detail = RecordJson.Write(
            new CaseDetail(
                dossier.Death.Keys,
                [.. dossier.Death.Sources.Select(RecordRef.To)],
                [.. dossier.Link.Candidates.Select(FiledCandidate.Of)],
                assessment.Sightings,
                assessment.Rivals,
                assessment.Documents,
                assessment.FieldsAgreed,
                assessment.Facts
            )
        );
        return (Row(population, judged, appliedDecision, opposed, digest), new StoredCaseDetail(judged.Id, detail));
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
        );

    private static StoredCase Row(string population, Case judged, int appliedDecision, bool opposed, string digest)
    {
        (Dossier dossier, DeathRecord claim) = (
            judged.Dossier,
            opposed ? OppositionList.Nameless(judged.Dossier.Claim) : judged.Dossier.Claim
        );
        string[] deathIds = [.. dossier.Death.SourceIds];
        return new StoredCase
        {
            CaseId = judged.Id,
            Population = population,
            IsWaiting = judged.Verdict is Verdict.Pending or Verdict.Unverified,
            Priority = Math.Round(judged.Assessment.Priority, 6),
            Verdict = (int)judged.Verdict,
            Flags = (int)judged.Flags,
            HighestAge = dossier.HighestAge,
            AppliedDecision = appliedDecision,
            SearchText = NameSearch.TextOf(claim, deathIds.Prepend(judged.Id)),
            DeathId = string.Join('|', deathIds),
            Surname = claim.Surname,
            GivenNames = claim.GivenNames,
            Sex = judged.Sex,
            ClaimedBirthDate = claim.ClaimedBirthDate,
            BirthDate = judged.BirthDate,
            DeathDate = claim.DeathDate,
            ClaimedAge = dossier.ClaimedLifespan?.Age.Years,
            DocumentedAge = dossier.DocumentedLifespan?.Age.Years,
            BirthId = dossier.Birth?.SourceId,
            Probability = Releases.LinkTable.Rounded(dossier.Link.Best),
            Grade = (int)judged.Assessment.Grade,
            OverstatementProbability = Math.Round(judged.Assessment.OverstatementProbability, 4),
            IsOpposed = opposed,
            Digest = digest,
            IsReopened = judged.Assessment.IsReopened,
        };
    }
}
