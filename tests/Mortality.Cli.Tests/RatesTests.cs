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
            select FormattableString.Invariant($"F,{half / 2},{year - ((half + 1) / 2)},{year},{Alive(half / 2.0) - Alive((half + 1) / 2.0):0.0000}");
        await File.WriteAllLinesAsync(Path.Combine(_folder.Root, "deaths.csv"), ["sex,age,birth_year,death_year,deaths", .. rows], TestContext.Current.CancellationToken);

        Outcome period = await Launch.RunAsync(_folder, "rates", "period", "deaths.csv", "--year", "1980-2000", "--csv", "rates.csv");
        Outcome slope = await Launch.RunAsync(_folder, "rates", "slope", "rates.csv", "--to", "2010", "--json", "--plot");

        Assert.Contains("Warning (cohorts_left_out)", period.Output);
        JsonNode[] at88 = [.. JsonNode.Parse(slope.Output)["series"][0]["cells"].AsArray().Where(cell => (int)cell["age"] == 88)];
        Assert.Equal(Enumerable.Range(1980, 31).Select(year => year > 2000), at88.Select(cell => (bool)cell["projected"]));
        Assert.All(at88, cell => Assert.Equal(0.1, (double)cell["slope"], 0.001));
        Assert.True(File.Exists(Path.Combine(_folder.Root, "charts", "slope-surface-women.svg")));
    }

    [Fact]
    public async Task French_women_are_rebuilt_as_the_HMD_has_them()
    {
        string official = Repository.Reference("real/hmd_france/Population.txt.gz");
        using StreamReader reader = new(new GZipStream(File.OpenRead(official), CompressionMode.Decompress));
        var hmd = (await reader.ReadToEndAsync(TestContext.Current.CancellationToken)).Split('\n').Skip(3)
            .Select(line => line.Split(' ', StringSplitOptions.RemoveEmptyEntries))
            .Where(fields => fields.Length == 5)
            .ToDictionary(fields => $"{fields[0]} {fields[1]}", fields => double.Parse(fields[2], CultureInfo.InvariantCulture));

        Outcome outcome = await Launch.RunAsync(
            _folder, "rates", "population", Repository.Reference("real/inbox/france/counts/Deaths_lexis.txt"), "--population", official, "--sex", "F", "--year", "2000-2021", "--json");

        JsonNode[] rebuilt = [.. JsonNode.Parse(outcome.Output)["series"][0]["cells"].AsArray().Where(cell => (string)cell["method"] != "given" && (int)cell["age"] < 100)];
        Assert.Equal((22 * 20) - 55, rebuilt.Length);
        Assert.All(rebuilt, cell => Assert.Equal(1, (double)cell["populationSize"] / hmd[$"{cell["year"]} {cell["age"]}"], 0.001));
    }
}
