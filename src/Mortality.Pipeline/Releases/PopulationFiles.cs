using System.Text.Json.Nodes;
using Mortality.Cohorts;
using Mortality.Domain;
using Mortality.Reports;
using Mortality.Validation;

namespace Mortality.Pipeline.Releases;

/// <summary>The files in a population's folder of a release. None holds a name or a national number.</summary>
internal static class PopulationFiles
{
    public static void Write(ReleaseDraft draft, PopulationResult result)
    {
        string folder = result.Population.Name;
        CohortStudy study = result.Study;
        draft.WriteTable($"{folder}/cases.csv", Cases(study.Cases));
        draft.WriteTable($"{folder}/people.csv", People(study.Cases.Where(placed => placed.Included).Select(placed => placed.Case), folder));
        draft.WriteTable($"{folder}/cohorts.csv", Cohorts(study.Cohorts));
        draft.WriteTable($"{folder}/rates.csv", Rates(result.Fits));
        draft.WriteJson($"{folder}/fits.json", Fits(result));
        draft.WriteTable($"{folder}/review.csv", Review(result));
        draft.WriteTable($"{folder}/links.csv", LinkTable.Of(study.Cases.Select(placed => (placed.Case.Dossier.Death, placed.Case.Dossier.Link))));
        CohortExports.Write(draft, result);
        if (result.LinkageModel is { } model)
        {
            draft.WriteJson($"{folder}/linkage-model.json", model.Describe());
        }
    }

    private static Table Cases(IEnumerable<PlacedCase> cases) => Table.Of(
        cases,
        ("case_id", p => p.Case.Id),
        ("death_id", p => p.Case.Dossier.Death.SourceIds),
        ("sex", p => p.Case.Sex.Code()),
        ("claimed_birth_date", p => p.Case.Dossier.Claim.ClaimedBirthDate),
        ("birth_date", p => p.Case.BirthDate),
        ("death_date", p => p.Case.Dossier.Claim.DeathDate),
        ("age_years", p => p.Case.Lifespan?.Age.Years),
        ("age_days", p => p.Case.Lifespan?.Age.Days),
        ("birth_id", p => p.Case.Dossier.Birth?.SourceId),
        ("probability", p => LinkTable.Rounded(p.Case.Dossier.Link.Best)),
        ("verdict", p => Wording.Of(p.Case.Verdict)),
        ("flags", p => p.Case.Flags.Codes()),
        ("included", p => p.Included),
        ("reason", p => p.Exclusion is { } why ? Wording.Of(why) : null),
        ("grade", p => p.Case.Assessment.Grade),
        ("documents", p => p.Case.Assessment.Documents),
        ("fields_agreed", p => p.Case.Assessment.FieldsAgreed.Select(Wording.Of)),
        ("evidence_ids", p => p.Case.Assessment.Sightings.Select(sighting => sighting.Record.SourceId)),
        ("overstatement_probability", p => Math.Round(p.Case.Assessment.OverstatementProbability, 4)),
        ("sampled", p => p.Case.Assessment.IsSampled),
        ("lacks_further_evidence", p => p.Case.Assessment.LacksFurtherEvidence),
        ("reopened", p => p.Case.Assessment.IsReopened));

    private static Table People(IEnumerable<Case> people, string population) => Table.Of(
        people,
        ("id", c => c.Id),
        ("sex", c => c.Sex.Code()),
        ("birth_date", c => c.BirthDate),
        ("death_date", c => c.Dossier.Claim.DeathDate),
        ("age", c => c.Lifespan?.Age.Years),
        ("age_days", c => c.Lifespan?.Age.Days),
        ("exact_age", c => c.Lifespan?.Age.Exact),
        ("cohort", c => c.Lifespan?.Birth.Year),
        ("population", _ => population),
        ("verdict", c => Wording.Of(c.Verdict)));

    private static Table Cohorts(IEnumerable<Cohort> cohorts) => Table.Of(
        cohorts,
        ("birth_year", c => c.BirthYear),
        ("sex", c => c.Sex.Code()),
        ("deaths", c => c.Deaths),
        ("complete", c => c.Complete),
        ("extinct", c => c.Extinct),
        ("included", c => c.Included),
        ("reason", c => c.Reason));

    private static Table Rates(IEnumerable<SexFits> fits) => Table.Of(
        fits.SelectMany(fit => fit.Laws.Rates.Select(rate => (fit.Sex, At: rate))),
        ("sex", r => r.Sex.Code()),
        ("age", r => r.At.Age),
        ("deaths", r => r.At.Deaths),
        ("exposure", r => r.At.Exposure),
        ("rate", r => r.At.Rate));

    private static JsonObject Fits(PopulationResult result)
    {
        JsonObject laws = [], byCohort = [], withOpenCases = [], ageErrors = [];
        foreach (SexFits fit in result.Fits)
        {
            JsonObject study = fit.Study.ToJson();
            byCohort[fit.Sex.Code()] = study.Remove("cohorts", out JsonNode? cohorts) ? cohorts : new JsonArray();
            laws[fit.Sex.Code()] = study;
            ageErrors[fit.Sex.Code()] = fit.AgeErrors?.ToJson();
            if (fit.WithOpenCases is { } open)
            {
                withOpenCases[fit.Sex.Code()] = open.ToJson();
            }
        }

        return new JsonObject
        {
            ["provisional"] = result.Study.IsProvisional,
            ["laws"] = laws,
            ["hazards"] = result.Lifetimes.Hazards.ToJson(),
            ["tail"] = result.Lifetimes.Tail?.ToJson(),
            ["survey"] = result.Lifetimes.Survey?.ToJson(),
            ["ageErrors"] = ageErrors,
            ["lawsWithOpenCases"] = withOpenCases,
            ["lawsByCohort"] = byCohort,
        };
    }

    private static Table Review(PopulationResult result)
    {
        Dictionary<int, string> paths = result.Files.ToDictionary(file => file.ExtractId, file => file.Path);
        return Table.Of(
            result.Study.Cases.Where(placed => placed.Case.Verdict is Verdict.Pending or Verdict.Unverified)
                .OrderByDescending(placed => placed.Case.Assessment.Priority),
            ("case_id", p => p.Case.Id),
            ("verdict", p => Wording.Of(p.Case.Verdict)),
            ("flags", p => p.Case.Flags.Codes()),
            ("claimed_age", p => p.Case.Dossier.ClaimedLifespan?.Age.Years),
            ("documented_age", p => p.Case.Dossier.DocumentedLifespan?.Age.Years),
            ("claimed_birth_date", p => p.Case.Dossier.Claim.ClaimedBirthDate),
            ("documented_birth_date", p => p.Case.Dossier.DocumentedDate),
            ("death_source", p => p.Case.Dossier.Death.Sources.Select(source => $"{paths[source.ExtractId]}:{source.Line}")),
            ("birth_source", p => p.Case.Dossier.Birth is { } birth && paths.TryGetValue(birth.ExtractId, out string? path) ? $"{path}:{birth.Line}" : null),
            ("priority", p => p.Case.Assessment.Priority),
            ("overstatement_probability", p => Math.Round(p.Case.Assessment.OverstatementProbability, 4)),
            ("reopened", p => p.Case.Assessment.IsReopened));
    }
}
