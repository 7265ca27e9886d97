using System.Globalization;
using System.IO.Compression;
using System.Text.Json.Nodes;

namespace Mortality.Cli.Tests;

public sealed class RatesTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public async Task Rates_from_deaths_are_read_back_and_give_their_slope_observed_and_projected()
    {
        static double Alive(double age) => 100_000 * Math.Exp(0.5 * (1 - Math.Exp(0.1 * (age - 80))));
        IEnumerable<string> rows =
            from year in Enumerable.Range(1980, 35)
            from half in Enumerable.Range(160, 70)
            select FormattableString.Invariant(
                $"F,{half / 2},{year - ((half + 1) / 2)},{year},{Alive(half / 2.0) - Alive((half + 1) / 2.0):0.0000}"
            );
        await File.WriteAllLinesAsync(
            Path.Combine(_folder.Root, "deaths.csv"),
            ["sex,age,birth_year,death_year,deaths", .. rows],
            TestContext.Current.CancellationToken
        );

        Outcome period = await InProcess.RunAsync(
            "rates",
            "period",
            _folder.PathOf("deaths.csv"),
            "--year",
            "1980-2000",
            "--csv",
            _folder.PathOf("rates.csv")
        );
        Outcome slope = await InProcess.RunAsync(
            "rates",
            "slope",
            _folder.PathOf("rates.csv"),
            "--to",
            "2010",
            "--json",
            "--plot",
            _folder.PathOf("charts")
        );

        Assert.Contains("Warning (cohorts_left_out)", period.Output);
        JsonNode[] at88 =
        [
            .. JsonNode.Parse(slope.Output)["series"][0]["cells"].AsArray().Where(cell => (int)cell["age"] == 88),
        ];
        Assert.Equal(
            Enumerable.Range(1980, 31).Select(year => year > 2000),
            at88.Select(cell => (bool)cell["projected"])
        );
        Assert.All(at88, cell => Assert.Equal(0.1, (double)cell["slope"], 0.001));
        Assert.True(File.Exists(Path.Combine(_folder.Root, "charts", "slope-surface-women.svg")));
    }

    [Theory]
    [InlineData("deaths.csv")]
    [InlineData("population.csv")]
    public async Task The_csv_is_not_written_over_an_input(string name)
    {
        string deaths = _folder.Write("deaths.csv", "sex,age,birth_year,death_year,deaths\nF,90,1910,2000,5\n");
        string population = _folder.Write(
            "population.csv",
            "year,age,sex,population_size\n2000,90,F,50\n2001,90,F,50\n"
        );
        string before = File.ReadAllText(_folder.PathOf(name));

        Outcome outcome = await InProcess.RunAsync(
            "rates",
            "period",
            deaths,
            "--population",
            population,
            "--csv",
            _folder.PathOf(name)
        );

        Assert.Equal(2, outcome.ExitCode);
        Assert.Contains("would overwrite", outcome.Errors);
        Assert.Equal(before, File.ReadAllText(_folder.PathOf(name)));
    }

    [Fact]
    public async Task French_women_are_rebuilt_as_the_HMD_has_them()
    {
        string official = Repository.Reference("real/hmd_france/Population.txt.gz");
        using StreamReader reader = new(new GZipStream(File.OpenRead(official), CompressionMode.Decompress));
        var hmd = (await reader.ReadToEndAsync(TestContext.Current.CancellationToken))
            .Split('\n')
            .Skip(3)
            .Select(line => line.Split(' ', StringSplitOptions.RemoveEmptyEntries))
            .Where(fields => fields.Length == 5)
            .ToDictionary(
                fields => $"{fields[0]} {fields[1]}",
                fields => double.Parse(fields[2], CultureInfo.InvariantCulture)
            );

        Outcome outcome = await InProcess.RunAsync(
            "rates",
            "population",
            Repository.Reference("real/inbox/france/counts/Deaths_lexis.txt"),
            "--population",
            official,
            "--sex",
            "F",
            "--year",
            "2000-2021",
            "--json"
        );

        JsonNode[] rebuilt =
        [
            .. JsonNode
                .Parse(outcome.Output)["series"][0]["cells"]
                .AsArray()
                .Where(cell => (string)cell["method"] != "given" && (int)cell["age"] < 100),
        ];
        Assert.Equal((22 * 20) - 55, rebuilt.Length);
        Assert.All(rebuilt, cell =>
            Assert.Equal(1, (double)cell["populationSize"] / hmd[$"{cell["year"]} {cell["age"]}"], 0.001)
        );
    }
}
