using System.Text.Json.Nodes;
using Mortality.Validation.Review;

namespace Mortality.Pipeline.Tests.Fitting;

public sealed class FitStageTests : IDisposable
{
    private const string Profile =
        """{ "minAge": 105, "validateFromAge": 125, "deathsFrom": "1980-01-01", "deathsTo": "2020-12-31" }""";

    private readonly Desk _study = new();

    public void Dispose() => _study.Dispose();

    [Fact]
    public async Task The_tail_uses_living_cohorts_and_the_populations_are_compared()
    {
        Put("isle", hazard: 0.6);
        Put("cape", hazard: 0.9);

        await _study.RunAsync();

        JsonNode fits = Json("isle/fits.json");
        Assert.True((int)fits["tail"]["deaths"] > (int)fits["hazards"]["deaths"]);
        Assert.Equal(1 / 0.6, (double)fits["tail"]["models"][0]["estimates"]["scale"], 0.15);
        Assert.Equal(
            (double)fits["laws"]["F"]["deaths"],
            fits["lawsByCohort"]["F"].AsArray().Sum(cohort => (double)cohort["deaths"])
        );
        Assert.Null(fits["survey"]);
        JsonArray models = Json("hazards.json")["models"].AsArray();
        Assert.Equal(16, models.Count);
        Assert.Equal(Math.Log(0.6 / 0.9), (double)models[^1]["estimates"]["population:isle"], 0.15);
        string report = File.ReadAllText(_study.Latest("report.html"));
        Assert.All(["p1-hazards", "p2-tail", "p1-women-errors", "compared"], id =>
            Assert.Contains($"id=\"{id}\"", report)
        );
        Assert.DoesNotMatch("NaN|Infinity|∞", report);
    }

    [Fact]
    public async Task A_visit_is_the_entry_into_a_survey()
    {
        Put("isle", hazard: 0.6);
        _study.Put(
            "isle/deaths/named.csv",
            "surname,given_names,sex,birth_date,death_date\nQuenneville,Léocadie,F,1884-05-14,1991-09-03\n"
        );
        _study.Put(
            "isle/evidence/visits.csv",
            """
            kind,date,surname,given_names,sex,birth_date
            press notice,1984-05-14,Quenneville,Léocadie,F,1884-05-14
            Visite,1990-05-14,Quenneville,Léocadie,F,1884-05-14
            visit,1991-05-14,Quenneville,Léocadie,F,1884-05-14

            """
        );

        await _study.RunAsync();

        JsonNode survey = Json("isle/fits.json")["survey"];
        Assert.Equal((1, 106), ((int)survey["people"], (double)survey["meanEntryAge"]));
        Assert.Contains("id=\"p1-survey\"", File.ReadAllText(_study.Latest("report.html")));
    }

    private JsonNode Json(string path) => JsonNode.Parse(File.ReadAllText(_study.Latest(path)));

    private void Put(string population, double hazard)
    {
        Random random = new(population.Length + (int)(10 * hazard));
        var rows = Enumerable
            .Range(0, 1200)
            .Select(i =>
            {
                DateOnly birth = new DateOnly(1876, 1, 1).AddDays(random.Next(39 * 365));
                return (
                    Id: i,
                    Birth: birth,
                    Death: birth.AddYears(105).AddDays(1 + (int)(-365.25 * Math.Log(1 - random.NextDouble()) / hazard))
                );
            });
        _study.Put($"{population}/population.json", Profile);
        _study.Put(
            $"{population}/deaths/deaths.csv",
            "id,sex,birth_date,death_date\n"
                + string.Concat(
                    rows.Where(row => row.Death.Year <= 2020)
                        .Select(row => $"{row.Id},{(row.Id % 4 == 0 ? 'M' : 'F')},{row.Birth:O},{row.Death:O}\n")
                )
        );
    }
}
