using System.Text.Json.Nodes;

namespace Mortality.Cli.Tests.Fitting;

public sealed class TailTests : IDisposable
{
    // The last two die after 1999: one under 110, and one over.
    private const string Deaths = """
        id,sex,birth_date,death_date
        a,F,1890-01-01,1995-03-01
        b,F,1890-06-01,1996-01-01
        c,F,1891-01-01,1997-02-01
        d,F,1890-02-01,1997-09-01
        e,F,1893-01-01,2001-01-01
        f,F,1890-01-01,2001-01-01

        """;

    private readonly TempFolder _folder = new();

    public TailTests() => _folder.Write("deaths.csv", Deaths);

    public void Dispose() => _folder.Dispose();

    [Fact]
    public async Task A_second_window_keeps_the_oldest_deaths_and_the_charts_are_drawn()
    {
        Outcome outcome = await Launch.RunAsync(
            _folder,
            "fit",
            "tail",
            "deaths.csv",
            "--deaths-to",
            "1999-12-31",
            "--older-age",
            "110",
            "--older-deaths-to",
            "2005-12-31",
            "--record",
            "115",
            "--people",
            "40",
            "--json",
            "--plot"
        );
        JsonNode fit = JsonNode.Parse(outcome.Output);

        Assert.Equal((0, 5, 1), (outcome.ExitCode, (int)fit["deaths"], (int)fit["deathsOutsideWindow"]));
        Assert.Equal(
            1 - Math.Pow(1 - Math.Exp(-10 / (double)fit["models"][0]["estimates"]["scale"]), 40),
            (double)fit["records"][0]["chance"],
            1e-4
        );
        Assert.Contains("tail-lexis.svg", outcome.Errors);
    }

    [Fact]
    public async Task A_second_window_without_its_age_is_refused()
    {
        Outcome outcome = await InProcess.RunAsync(
            "fit",
            "tail",
            _folder.PathOf("deaths.csv"),
            "--older-deaths-to",
            "2005-12-31"
        );

        Assert.Equal(2, outcome.ExitCode);
        Assert.Contains("needs --older-age", outcome.Errors);
    }
}
