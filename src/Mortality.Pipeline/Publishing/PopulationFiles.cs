using System.Text.Json.Nodes;
using Mortality.Cohorts;
using Mortality.Domain;
using Mortality.Pipeline.Releases;
using Mortality.Reports;

namespace Mortality.Pipeline.Publishing;

/// <summary>A population's cohorts, rates and fits, as files of a release.</summary>
internal static class PopulationFiles
{
    public static void Write(ReleaseDraft draft, PopulationResult result)
    {
        string folder = result.Population.Name;
        draft.WriteTable($"{folder}/cohorts.csv", Cohorts(result.Study.Cohorts));
        draft.WriteTable($"{folder}/rates.csv", Rates(result.Fits));
        draft.WriteJson($"{folder}/fits.json", Fits(result));
        if (result.LinkageModel is { } model)
        {
            draft.WriteJson($"{folder}/linkage-model.json", model.Describe());
        }
    }

    private static Table Cohorts(IEnumerable<Cohort> cohorts) =>
        Table.Of(
            cohorts,
            ("birth_year", c => c.BirthYear),
            ("sex", c => c.Sex.Code()),
            ("deaths", c => c.Deaths),
            ("complete", c => c.Complete),
            ("extinct", c => c.Extinct),
            ("included", c => c.Included),
            ("reason", c => c.Reason)
        );

    private static Table Rates(IEnumerable<SexFits> fits) =>
        Table.Of(
            fits.SelectMany(fit => fit.Laws.Rates.Select(rate => (fit.Sex, At: rate))),
            ("sex", r => r.Sex.Code()),
            ("age", r => r.At.Age),
            ("deaths", r => r.At.Deaths),
            ("exposure", r => r.At.Exposure),
            ("rate", r => r.At.Rate)
        );

    private static JsonObject Fits(PopulationResult result)
    {
        JsonObject laws = [];
        JsonObject byCohort = [];
        JsonObject withOpenCases = [];
        JsonObject withoutOpenCases = [];
        JsonObject ageErrors = [];
        foreach (SexFits fit in result.Fits)
        {
            JsonObject study = fit.Study.ToJson();
            byCohort[fit.Sex.Code()] = study.Remove("cohorts", out JsonNode? cohorts) ? cohorts : new JsonArray();
            study["conclusion"] = fit.Headline;
            laws[fit.Sex.Code()] = study;
            ageErrors[fit.Sex.Code()] = fit.AgeErrors?.ToJson();
            if (fit.WithOpenCases is { } open)
            {
                withOpenCases[fit.Sex.Code()] = open.ToJson();
                withoutOpenCases[fit.Sex.Code()] = fit.WithoutOpenCases?.ToJson();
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
            ["lawsWithoutOpenCases"] = withoutOpenCases,
            ["lawsByCohort"] = byCohort,
        };
    }
}
