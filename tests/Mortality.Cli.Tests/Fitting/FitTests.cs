using System.Text.Json.Nodes;

namespace Mortality.Cli.Tests.Fitting;

public sealed class FitTests : IDisposable
{
    // Past 100, they are observed for 1, 2, 1 and 3 years, and the third is still alive.
    private const string FollowUp = """
        id,sex,birth_date,death_date,entry_date,last_seen_date
        a,F,1890-01-01,1991-01-01,,
        b,F,1890-01-01,1993-01-01,1991-01-01,
        c,F,1890-01-01,,1992-01-01,1993-01-01
        d,F,1890-01-01,1993-01-01,1985-01-01,

        """;

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("laws")]
    [InlineData("hazards")]
    [InlineData("tail")]
    public async Task The_reference_answers_are_reproduced(string analysis)
    {
        foreach (
            JsonNode entry in JsonNode
                .Parse(File.ReadAllText(Repository.Reference($"expected/{analysis}.json")))
                .AsArray()
        )
        {
            ReferenceJson.AssertHolds(
                entry,
                await FitAsync([
                    analysis,
                    Repository.Reference($"data/{entry["file"]}"),
                    .. ((string)entry["args"]).Split(' '),
                ])
            );
        }
    }

    [Fact]
    public async Task A_missing_first_triangle_and_living_cohorts_are_warned_of()
    {
        JsonNode fit = await FitAsync(
            "laws",
            Repository.Reference("data/netherlands_92plus.csv.gz"),
            "--sex",
            "F",
            "--cohorts",
            "1894-1912",
            "--from-age",
            "92"
        );

        Assert.Superset(
            new HashSet<string> { "incomplete_first_age", "cohort_not_extinct" },
            fit["warnings"].AsArray().Select(warning => (string)warning["code"]).ToHashSet()
        );
    }

    [Fact]
    public async Task Late_entry_and_survivors_count_only_for_the_time_observed()
    {
        _folder.Write("survey.csv", FollowUp);

        JsonNode hazards = await FitAsync("hazards", _folder.PathOf("survey.csv"), "--from-age", "100");
        JsonNode laws = await FitAsync("laws", _folder.PathOf("survey.csv"), "--from-age", "100");

        Assert.Equal(3.0 / 7, (double)hazards["models"][0]["estimates"]["a"], 1e-6);
        Assert.Equal(
            [(0, 2), (1, 2), (0, 3), (2, 0)],
            laws["rates"].AsArray().Select(rate => ((double)rate["deaths"], (double)rate["exposure"]))
        );
    }

    [Fact]
    public async Task An_empty_selection_gets_a_message_and_a_wrong_option_gets_advice()
    {
        _folder.Write("survey.csv", FollowUp);

        Outcome empty = await InProcess.RunAsync("fit", "tail", _folder.PathOf("survey.csv"), "--sex", "M");
        Outcome wrong = await InProcess.RunAsync("fit", "laws", _folder.PathOf("survey.csv"), "--cohorts", "90");

        Assert.Equal((0, 2), (empty.ExitCode, wrong.ExitCode));
        Assert.Contains("too few deaths", empty.Output);
        Assert.Contains("such as 1883-1901", wrong.Errors);
    }

    private static async Task<JsonNode> FitAsync(params string[] arguments) =>
        JsonNode.Parse((await InProcess.RunAsync(["fit", .. arguments, "--json"])).Output);
}
