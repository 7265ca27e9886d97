using System.Text.Json.Nodes;
using Mortality.Domain.Dates;
using Mortality.Estimation.Tests.Observed;

namespace Mortality.Cli.Tests.Fitting;

public sealed class ImperfectRegisterTests : IDisposable
{
    private static readonly Lifespan[] Lives = Quantiles.Lives(
        4000,
        98,
        level: 0.35,
        slope: 0.09,
        firstCohort: 1880,
        cohorts: 12
    );

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("days")]
    [InlineData("mixed")]
    public async Task The_files_of_a_release_give_its_fit_and_people_alone_say_what_they_lack(string dates)
    {
        string Row(Lifespan life, int i) =>
            (dates == "days" ? 0 : i / 2 % 5) switch
            {
                1 => $"{life.Birth.Year},{life.Death.Year},",
                2 => $",{life.Death:O},{life.Age.Years}",
                3 => $"{life.Birth.Year},{life.Death:O},",
                4 => $"{life.Birth:O},{life.Death.Year},",
                _ => $"{life.Birth:O},{life.Death:O},",
            };
        _folder.Write(
            "inbox/isle/population.json",
            """{ "minAge": 98, "validateFromAge": 102, "deathsFrom": "1970-01-01", "deathsTo": "2020-12-31" }"""
        );
        _folder.Write(
            "inbox/isle/deaths/deaths.csv",
            Table("id,sex,birth_date,death_date,age,validated", Lives, (life, i) => $"p{i},F,{Row(life, i)},{i % 2}")
        );

        Outcome run = await InProcess.OnStudyAsync(_folder, "run", "--Estimation:Simulations=0");
        JsonNode release = JsonNode.Parse(File.ReadAllText(Latest("fits.json")));
        JsonNode both = await FitAsync("laws", Latest("people.csv"), Latest("censored.csv"));
        JsonNode hazards = await FitAsync("hazards", Latest("people.csv"), Latest("censored.csv"), "--from-age", "100");
        JsonNode alone = await FitAsync("laws", Latest("people.csv"));

        Assert.Contains("Finding", run.Output);
        Assert.DoesNotContain("seem to be missing", run.Output);
        Assert.Contains("open_cases", Codes(release["tail"]));
        Assert.Equal(0.09, Slope(release["laws"]["F"]), 0.004);
        Assert.True(
            Slope(release["lawsWithoutOpenCases"]["F"]) > 0.1 || Level(release["lawsWithoutOpenCases"]["F"]) > 0.4
        );
        Assert.Equal(
            (double)release["laws"]["F"]["models"][0]["logLikelihood"],
            (double)both["models"][0]["logLikelihood"],
            0.001
        );
        Assert.Equal(Slope(release["laws"]["F"]), Slope(both), 1e-6);
        Assert.Equal(0.09, (double)hazards["kaplanMeier"][0]["gompertz"]["estimates"]["b"], 0.008);
        Assert.DoesNotContain("incomplete_release", Codes(both));
        Assert.Contains(
            $"lacks the {File.ReadLines(Latest("censored.csv")).Count() - 1} cases of its release",
            alone["warnings"].ToJsonString()
        );
        Assert.Equal("undecided", (string)alone["finding"]);
    }

    [Fact]
    public async Task Deaths_after_the_stated_end_and_living_cohorts_of_an_extract_are_reported()
    {
        _folder.Write(
            "inbox/isle/population.json",
            """{ "minAge": 98, "validateFromAge": 120, "deathsFrom": "1970-01-01", "deathsTo": "1991-12-31" }"""
        );
        Lifespan[] extract =
        [
            .. Lives.Where(life => life.Birth.Year >= 1889 && (life.Death.Year <= 1991 || life.Birth.Year == 1891)),
        ];
        _folder.Write(
            "inbox/isle/deaths/deaths.csv",
            Table("id,sex,birth_date,death_date", extract, (life, i) => $"p{i},F,{life.Birth:O},{life.Death:O}")
        );

        Outcome run = await InProcess.OnStudyAsync(_folder, "run");

        Assert.Contains($"{extract.Count(life => life.Death.Year > 1991)} deaths, of 1992", run.Output);
        Assert.Contains("No cohort is both complete and extinct", run.Output);
    }

    [Fact]
    public async Task Months_missing_from_the_cohorts_kept_bar_a_finding()
    {
        _folder.Write(
            "inbox/isle/population.json",
            """{ "minAge": 98, "validateFromAge": 120, "deathsFrom": "1970-01-01", "deathsTo": "2020-12-31" }"""
        );
        IEnumerable<Lifespan> listed = Lives.Where(life => life.Death is not { Year: 1987, Month: >= 3 and <= 8 });
        _folder.Write(
            "inbox/isle/deaths/deaths.csv",
            Table("id,sex,birth_date,death_date", listed, (life, i) => $"p{i},F,{life.Birth:O},{life.Death:O}")
        );

        Outcome run = await InProcess.OnStudyAsync(_folder, "run");

        Assert.Contains("Deaths seem to be missing from 1987-03 to 1987-08", run.Output);
        Assert.StartsWith(
            "No conclusion",
            (string)JsonNode.Parse(File.ReadAllText(Latest("fits.json")))["laws"]["F"]["conclusion"]
        );
    }

    [Fact]
    public async Task A_tail_allows_for_missing_years_and_concludes_nothing_from_living_cohorts()
    {
        IEnumerable<Lifespan> listed = Quantiles
            .Lives(9000, 105, level: 0.6, slope: 0, firstCohort: 1880, cohorts: 25)
            .Where(life => life.Death.Year is <= 2005 and not (1995 or 1996));
        string path = _folder.Write(
            "list.csv",
            Table("birth_date,death_date", listed, (life, _) => $"{life.Birth:O},{life.Death:O}")
        );

        JsonNode withEnd = await FitAsync("tail", path, "--deaths-to", "2005-12-31");
        JsonNode without = await FitAsync("tail", path);

        Assert.Equal(0.6, (double)withEnd["models"][0]["hazard"], 0.015);
        Assert.Contains("missing_years", Codes(withEnd));
        Assert.StartsWith("No conclusion", (string)without["conclusion"]);
    }

    [Fact]
    public async Task Counts_by_age_and_cohort_give_the_laws_and_a_truncated_tail()
    {
        string Counts(string name, IEnumerable<Lifespan> lives) =>
            _folder.Write(
                name,
                Table(
                    "sex,age,birth_year,deaths",
                    lives.CountBy(life => (life.Age.Years, life.Birth.Year)),
                    (cell, _) => $"F,{cell.Key.Years},{cell.Key.Year},{cell.Value}"
                )
            );
        Lifespan[] plateau = Quantiles.Lives(9000, 105, level: 0.6, slope: 0, firstCohort: 1880, cohorts: 20);

        JsonNode laws = await FitAsync("laws", Counts("whole.csv", Lives));
        JsonNode tail = await FitAsync(
            "tail",
            Counts("cut.csv", plateau.Where(life => life.Death.Year is >= 1990 and <= 2004)),
            "--deaths-from",
            "1990-01-01",
            "--deaths-to",
            "2004-12-31"
        );

        Assert.Equal(0.09, Slope(laws), 0.002);
        Assert.Equal(["coarse_data"], Codes(laws));
        Assert.Equal(0.6, (double)tail["models"][0]["hazard"], 0.01);
    }

    [Fact]
    public async Task Counts_and_individuals_whose_list_opens_late_are_joined_only_where_they_can_be()
    {
        Lifespan[] lives = Quantiles.Lives(60_000, 92, level: 0.22, slope: 0.09, firstCohort: 1870, cohorts: 20);
        string counts = _folder.Write(
            "counts.csv",
            Table(
                "sex,age,birth_year,death_year,deaths",
                lives.CountBy(life => (Age: life.Age.Years, Born: life.Birth.Year, Died: life.Death.Year)),
                (cell, _) => $"F,{cell.Key.Age},{cell.Key.Born},{cell.Key.Died},{cell.Value}"
            )
        );
        string people = _folder.Write(
            "people.csv",
            Table(
                "sex,birth_date,death_date",
                lives.Where(life => life.Age.Years >= 102 && life.Death.Year >= 1981),
                (life, _) => $"F,{life.Birth:O},{life.Death:O}"
            )
        );

        JsonNode laws = await FitAsync("laws", counts, people, "--cohorts", "1870-1888");

        Assert.Equal(0.09, Slope(laws), 0.002);
        Assert.Equal(102, (int)laws["sourceStep"]["age"]);
        Assert.DoesNotContain("source_step", Codes(laws));
    }

    [Theory]
    [InlineData("70", "80", "90", "such as 80-89")]
    [InlineData("70-79", "80-89", "85-94", "line 4: these ages overlap those of line 3")]
    public async Task Age_groups_that_are_unlabelled_or_overlap_are_refused_with_the_cause(
        string first,
        string second,
        string third,
        string cause
    )
    {
        string path = _folder.Write(
            "rates.csv",
            $"age,deaths,exposure\n{first},50,2000\n{second},90,1100\n{third},40,170\n"
        );

        Outcome outcome = await InProcess.RunAsync("fit", "laws", path);

        Assert.Equal(2, outcome.ExitCode);
        Assert.Contains(cause, outcome.Errors);
    }

    private static string Table<T>(string header, IEnumerable<T> rows, Func<T, int, string> line) =>
        $"{header}\n{string.Join('\n', rows.Select(line))}\n";

    private static double Slope(JsonNode laws) => (double)laws["models"][0]["estimates"]["b"];

    private static double Level(JsonNode laws) => (double)laws["models"][0]["estimates"]["a"];

    private static string[] Codes(JsonNode fit) =>
        [.. fit["warnings"].AsArray().Select(warning => (string)warning["code"]).Where(code => code != "on_boundary")];

    private static async Task<JsonNode> FitAsync(params string[] words)
    {
        Outcome outcome = await InProcess.RunAsync(["fit", .. words, "--json"]);
        Assert.True(outcome.ExitCode == 0, outcome.Errors);
        return JsonNode.Parse(outcome.Output);
    }

    private string Latest(string file) => _folder.PathOf($"data/latest/isle/{file}");
}
