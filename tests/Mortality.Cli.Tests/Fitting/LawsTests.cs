using System.Text.Json.Nodes;

namespace Mortality.Cli.Tests.Fitting;

public sealed class LawsTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public LawsTests()
    {
        // Each triangle of 1890 has 60, 54, ... 6 deaths, and 1891 has twice as many.
        IEnumerable<string> rows =
            from born in Enumerable.Range(1890, 2)
            from age in Enumerable.Range(95, 10)
            from upper in Enumerable.Range(0, 2)
            select $"F,{born},{born + age + upper},{age},{6 * (105 - age) * (born - 1889)}\n";
        _folder.Write("counts.csv", "sex,birth_year,death_year,age,deaths\n" + string.Concat(rows));
    }

    public void Dispose() => _folder.Dispose();

    [Fact]
    public async Task The_options_reach_the_json()
    {
        Outcome outcome = await InProcess.RunAsync(
            "fit",
            "laws",
            _folder.PathOf("counts.csv"),
            "--json",
            "--even-triangles",
            "--by-cohort",
            "--makeham-perks",
            "--off-centred",
            "--simulations",
            "20"
        );
        JsonNode fit = JsonNode.Parse(outcome.Output);

        Assert.Equal(1980 - (360 / 2.0), (double)fit["rates"][0]["exposure"]);
        Assert.Equal(
            [(1890, 660), (1891, 1320)],
            fit["cohorts"].AsArray().Select(cohort => ((int)cohort["birthYear"], (int)cohort["deaths"]))
        );
        Assert.Equal(["makeham", "perks"], fit["models"].AsArray().Skip(8).Select(model => (string)model["model"]));
        Assert.True((bool)fit["offCentred"]);
        Assert.Equal(20, (int)fit["power"]["simulations"]);
    }

    [Fact]
    public async Task The_tables_and_charts_cover_the_laws_and_the_cohorts()
    {
        Outcome outcome = await InProcess.RunAsync(
            "fit",
            "laws",
            _folder.PathOf("counts.csv"),
            "--by-cohort",
            "--plot",
            _folder.PathOf("laws.html")
        );
        string page = await File.ReadAllTextAsync(_folder.PathOf("laws.html"), TestContext.Current.CancellationToken);

        Assert.All(["1,980 deaths at ages 95 to 104", "Single cohorts", "Power of AIC"], words =>
            Assert.Contains(words, outcome.Output)
        );
        Assert.All(["with 95% bands", "Residuals by age", "in single cohorts"], words => Assert.Contains(words, page));
        Assert.DoesNotContain("NaN", outcome.Output + page);
    }
}
