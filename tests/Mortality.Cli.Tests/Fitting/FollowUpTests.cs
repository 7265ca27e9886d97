using System.Text.Json.Nodes;

namespace Mortality.Cli.Tests.Fitting;

public sealed class FollowUpTests : IDisposable
{
    // The first enters at 100 and lives to 102, so the youngest age at entry is below the youngest at exit.
    private const string FollowUp = """
        id,sex,birth_date,death_date,entry_date,last_seen_date,population
        a,F,1890-01-01,1992-01-01,1990-01-01,,north
        b,F,1889-01-01,1990-01-11,1990-01-01,,north
        c,M,1889-01-01,,1990-01-01,1993-01-01,../south
        d,F,1889-01-01,1991-01-01,1990-01-01,,../south
        e,F,1889-01-01,1990-07-01,1990-01-01,,../south

        """;

    private readonly TempFolder _folder = new();

    public FollowUpTests() => _folder.Write("survey.csv", FollowUp);

    public void Dispose() => _folder.Dispose();

    [Fact]
    public async Task A_survey_scales_a_given_hazard_and_draws_its_charts()
    {
        Outcome outcome = await InProcess.RunAsync(
            "fit",
            "survey",
            _folder.PathOf("survey.csv"),
            "--expected-hazard",
            "0.6",
            "--json",
            "--plot",
            _folder.PathOf("out")
        );

        JsonNode survey = JsonNode.Parse(outcome.Output);
        double[] expected = [.. Enumerable.Range(1, 4).Select(month => Math.Exp(-0.6 * month / 12))];
        Assert.Equal(5, (int)survey["people"]);
        Assert.Equal(0.8 * expected.Sum() / expected.Sum(share => share * share), (double)survey["factor"], 1e-5);
        Assert.Equal(3, Directory.GetFiles(Path.Combine(_folder.Root, "out"), "survey-*.svg").Length);
    }

    [Fact]
    public async Task A_survey_without_entry_dates_is_refused_with_advice()
    {
        _folder.Write("deaths.csv", "id,sex,birth_date,death_date\na,F,1890-01-01,1992-01-01\n");

        Outcome outcome = await InProcess.RunAsync("fit", "survey", _folder.PathOf("deaths.csv"));

        Assert.Equal(2, outcome.ExitCode);
        Assert.Contains("entry_date", outcome.Errors);
    }

    [Fact]
    public async Task Hazards_warn_of_a_group_without_deaths_and_keep_its_name_out_of_file_names()
    {
        Outcome outcome = await InProcess.RunAsync(
            "fit",
            "hazards",
            _folder.PathOf("survey.csv"),
            "--from-age",
            "100",
            "--plot",
            _folder.PathOf("out")
        );

        Assert.Contains("There is no death for men", outcome.Output);
        Assert.Contains("Kaplan-Meier estimate for ../south", outcome.Output);
        Assert.DoesNotContain("NaN", outcome.Output);
        Assert.Equal(2, Directory.GetFiles(Path.Combine(_folder.Root, "out"), "cumulative-hazard-group-?.svg").Length);
    }
}
