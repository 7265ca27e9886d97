using Mortality.Domain;
using Mortality.Validation;

namespace Mortality.Pipeline.Publishing;

/// <summary>A case's rows in the files of a release. None holds a name or a national number.</summary>
internal static class CaseColumns
{
    /// <summary>Of cases.csv, those before the two that depend on the cohorts.</summary>
    public static Columns<Case> Head { get; } =
        new(
            ("case_id", c => c.Id),
            ("death_id", c => c.Dossier.Death.SourceIds),
            ("sex", c => c.Sex.Code()),
            ("claimed_birth_date", c => c.Dossier.Claim.ClaimedBirthDate),
            ("birth_date", c => c.BirthDate),
            ("death_date", c => c.Dossier.Claim.DeathDate),
            ("age_years", c => c.Lifespan?.Age.Years),
            ("age_days", c => c.Lifespan?.Age.Days),
            ("birth_id", c => c.Dossier.Birth?.SourceId),
            ("probability", c => c.Dossier.Link.Best?.RoundedProbability),
            ("verdict", c => Wording.Of(c.Verdict)),
            ("flags", c => c.Flags.Codes())
        );

    /// <summary>Those after them.</summary>
    public static Columns<Case> Tail { get; } =
        new(
            ("grade", c => c.Assessment.Grade),
            ("documents", c => c.Assessment.Documents),
            ("fields_agreed", c => c.Assessment.FieldsAgreed.Select(Wording.Of)),
            ("evidence_ids", c => c.Assessment.Sightings.Select(sighting => sighting.Record.SourceId).Distinct()),
            ("overstatement_probability", c => Math.Round(c.Assessment.OverstatementProbability, 4)),
            ("sampled", c => c.Assessment.IsSampled),
            ("lacks_further_evidence", c => c.Assessment.LacksFurtherEvidence),
            ("reopened", c => c.Assessment.IsReopened)
        );

    /// <param name="paths">By extract.</param>
    public static Columns<Case> Review(IReadOnlyDictionary<int, string> paths) =>
        new(
            ("case_id", c => c.Id),
            ("verdict", c => Wording.Of(c.Verdict)),
            ("flags", c => c.Flags.Codes()),
            ("claimed_age", c => c.Dossier.ClaimedLifespan?.Age.Years),
            ("documented_age", c => c.Dossier.DocumentedLifespan?.Age.Years),
            ("claimed_birth_date", c => c.Dossier.Claim.ClaimedBirthDate),
            ("documented_birth_date", c => c.Dossier.DocumentedDate),
            ("death_source", c => c.Dossier.Death.Sources.Select(source => $"{paths[source.ExtractId]}:{source.Line}")),
            ("birth_source", c =>
                c.Dossier.Birth is { } birth && paths.TryGetValue(birth.ExtractId, out string? path)
                    ? $"{path}:{birth.Line}"
                    : null
            ),
            ("priority", c => c.Assessment.Priority),
            ("overstatement_probability", c => Math.Round(c.Assessment.OverstatementProbability, 4)),
            ("reopened", c => c.Assessment.IsReopened)
        );
}
