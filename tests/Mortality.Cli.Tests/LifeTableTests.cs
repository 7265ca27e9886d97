using System.Globalization;
using System.IO.Compression;
using System.Text.Json.Nodes;
using Microsoft.Extensions.Configuration;
using Mortality.Cli.Commands;
using Mortality.Cli.LifeTables;
using Mortality.Domain;
using Mortality.Estimation.LifeTables;
using Mortality.Pipeline;
using Mortality.Pipeline.Settings;

namespace Mortality.Cli.Tests;

public sealed class LifeTableTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public async Task The_reference_answers_are_reproduced()
    {
        string rates = Repository.Reference("data/france_rates_1816_2006.csv");
        JsonArray tables = (
            await JsonAsync(rates, "--year", "1820,1895,1939,1997-2000", "--step", "3", "--cohort", "1895")
        )["tables"]
            .AsArray();

        Assert.Equal(12, tables.Count);
        foreach (
            JsonNode entry in JsonNode
                .Parse(File.ReadAllText(Repository.Reference("expected/life_tables.json")))
                .AsArray()
        )
        {
            JsonNode table = tables.Single(one =>
                $"--sex {one["sex"]} --{((string)one["basis"] == "cohort" ? "cohort" : "year")} {one["year"]}"
                == (string)entry["args"]
            );
            Assert.All(entry.AsObject().Where(pair => pair.Key is not ("file" or "args")), pair =>
                Assert.Equal((double)pair.Value, (double)table[pair.Key], 0.1)
            );
        }
    }

    [Fact]
    public void Deaths_and_exposures_give_the_period_tables_of_the_HMD()
    {
        RateFiles files = Read(Hmd("Deaths_1x1"), Hmd("Exposures_1x1"));
        RateSurface women = files.Period(Sex.Female);

        Assert.Equal(Enumerable.Range(1816, 205), women.Years);
        AssertExpectancies(
            "fltper_1x1",
            year => LifeTable.Period(women, year, new LifeTableOptions { A0 = files.A0 }),
            0.02
        );
    }

    [Fact]
    public void A_published_table_keeps_its_own_ax_and_closure()
    {
        RateSurface men = Read(Hmd("mltcoh_1x1")).ForCohorts(Sex.Male);

        AssertExpectancies("mltcoh_1x1", year => LifeTable.Cohort(men, year), 0.01);
    }

    [Fact]
    public void Triangles_are_added_up_and_a_figure_given_twice_is_refused()
    {
        string deaths = _folder.Write(
            "Deaths_lexis.txt",
            "Year Age Cohort Female Male Total\n2000 90 1910 3 1 4\n2000 90 1909 5 1 6\n"
        );
        string exposures = _folder.Write("exposures.csv", "year,age,sex,rate,exposure\n2000,90,F,,40\n");
        string again = _folder.Write("again.csv", "year,age,sex,rate,exposure\n2000,90,F,,41\n");

        Assert.Equal(0.2, Read(deaths, exposures).Period(Sex.Female).Cell(2000, 90).Rate);
        Assert.Contains(
            "again.csv, line 2",
            Assert.Throws<SettingsException>(() => Read(deaths, exposures, again)).Message
        );
        Assert.Contains("both deaths and exposures", Assert.Throws<SettingsException>(() => Read(deaths)).Message);
    }

    [Fact]
    public async Task One_table_is_one_object_and_takes_its_tail_from_a_release()
    {
        WriteConstantRates("rates.csv", 0.05);
        _folder.Write(
            "tail.csv",
            "sex,age,deaths,exposure,rate\n"
                + string.Concat(Enumerable.Range(90, 10).Select(age => $"F,{age},500,1000,0.5\nM,{age},900,1000,0.9\n"))
        );

        JsonNode table = await JsonAsync(
            _folder.PathOf("rates.csv"),
            "--sex",
            "F",
            "--year",
            "2000",
            "--tail",
            _folder.PathOf("tail.csv"),
            "--close",
            "gompertz"
        );

        Assert.Equal(2, (double)table["e90"], 1e-4);
        Assert.Equal(20 - (18 * Math.Exp(-0.05 * 90)), (double)table["e0"], 0.001);
        Assert.Equal(("tail", 111), ((string)table["closure"]["method"], table["rows"].AsArray().Count));
        Assert.NotNull(table["warnings"]);
    }

    [Fact]
    public async Task Populations_are_compared_and_missing_years_are_named_once()
    {
        WriteConstantRates("north.csv", 0.05);
        WriteConstantRates("south.csv", 0.04);

        Outcome outcome = await Launch.RunAsync(
            _folder,
            "lifetable",
            "--population",
            "+North=north.csv",
            "--population",
            "South=south.csv",
            "--year",
            "2000-2003",
            "--close",
            "none",
            "--csv",
            "--plot",
            "all.html"
        );

        Assert.Equal(
            ["population_name,sex,basis,year,e0", "'+North,F,period,2000,20", "South,F,period,2000,25"],
            outcome
                .Output.Split('\n', StringSplitOptions.RemoveEmptyEntries)
                .Select(line => string.Join(',', line.Replace("\"", "").Split(',')[..5]))
        );
        Assert.Contains("South, women, period 2001-2003, left out.", outcome.Errors);
        Assert.Contains("South", File.ReadAllText(_folder.PathOf("all.html")));
    }

    [Fact]
    public async Task A_living_cohort_is_sent_to_the_projection()
    {
        WriteConstantRates("rates.csv", 0.05);

        Outcome outcome = await InProcess.RunAsync(
            "lifetable",
            _folder.PathOf("rates.csv"),
            "--sex",
            "F",
            "--cohort",
            "2000"
        );

        Assert.Equal(2, outcome.ExitCode);
        Assert.Contains("mortality project", outcome.Errors);
    }

    private static string Hmd(string name) => Repository.Reference($"real/hmd_france/{name}.txt.gz");

    private static RateFiles Read(params string[] paths) =>
        RateFiles.Read(
            paths,
            InputFile.Options(new ConfigFolder(StudySettings.From(new ConfigurationBuilder().Build())), null)
        );

    private static void AssertExpectancies(string published, Func<int, LifeTable> table, double tolerance)
    {
        using StreamReader reader = new(new GZipStream(File.OpenRead(Hmd(published)), CompressionMode.Decompress));
        string[][] rows =
        [
            .. reader
                .ReadToEnd()
                .Split('\n')
                .Select(line => line.Split(' ', StringSplitOptions.RemoveEmptyEntries))
                .Where(row => row is [_, "0" or "65" or "90", ..]),
        ];

        Assert.True(rows.Length > 300);
        Assert.All(rows, row =>
            Assert.Equal(Number(row[^1]), table((int)Number(row[0])).LifeExpectancy((int)Number(row[1])), tolerance)
        );

        static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);
    }

    private void WriteConstantRates(string name, double rate) =>
        _folder.Write(
            name,
            "year,age,sex,rate\n"
                + string.Concat(
                    Enumerable.Range(0, 101).Select(age => FormattableString.Invariant($"2000,{age},F,{rate}\n"))
                )
        );

    private static async Task<JsonNode> JsonAsync(params string[] arguments) =>
        JsonNode.Parse((await InProcess.RunAsync(["lifetable", .. arguments, "--json"])).Output);
}
