using System.Text.Json.Nodes;
using Mortality.Domain;
using Mortality.Domain.Documents;
using Mortality.Formats;
using static System.FormattableString;

namespace Mortality.Cli.Tests;

public sealed class AbridgedTableTests : IDisposable
{
    // Under a constant rate, every life expectancy is its inverse.
    private const double Rate = 0.05;

    private static readonly int[] Starts = [0, 1, .. Enumerable.Range(1, 20).Select(group => 5 * group)];

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public async Task French_rates_in_groups_give_the_indicators_of_their_single_ages()
    {
        string single = Repository.Reference("data/france_rates_1816_2006.csv");
        using var reader = ExtractReader.Open(single, new ReadOptions());
        IEnumerable<string> groups = reader
            .Rows()
            .SelectMany(row => row.Records)
            .Cast<RateRecord>()
            .GroupBy(rate => (rate.Year, rate.Sex, Start: Starts.Last(start => start <= rate.Age)))
            .Select(group =>
                Invariant($"{group.Key.Year},{group.Key.Sex.Code()},{Label(group.Key.Start)},")
                + Invariant($"{group.Sum(rate => rate.Rate * rate.Exposure)},{group.Sum(rate => rate.Exposure)}\n")
            );
        string abridged = _folder.Write("abridged.csv", "year,sex,age,deaths,exposure\n" + string.Concat(groups));

        JsonArray truths = (await JsonAsync(single, "--year", "1820,1895,1950,1975,1997"))["tables"].AsArray();
        JsonArray tables = (await JsonAsync(abridged, "--year", "1820,1895,1950,1975,1997"))["tables"].AsArray();

        Assert.Equal(10, tables.Count);
        Assert.All(truths.Zip(tables), pair =>
        {
            Assert.Equal((double)pair.First["e0"], (double)pair.Second["e0"], 0.05);
            Assert.Equal((double)pair.First["e65"], (double)pair.Second["e65"], 0.05);
            if ((int)pair.First["year"] >= 1950)
            {
                Assert.Equal((double)pair.First["iqr"], (double)pair.Second["iqr"], 0.16);
                Assert.Equal((double)pair.First["c50"], (double)pair.Second["c50"], 0.16);
            }
        });
    }

    [Theory]
    [InlineData("age group,nmx")]
    [InlineData("age,nqx,ex")]
    [InlineData("age,lx,Lx,Tx")]
    [InlineData("age,deaths,exposure")]
    public async Task Any_usual_columns_give_the_table(string header)
    {
        foreach (bool isBare in (bool[])[false, true])
        {
            IEnumerable<string> rows = Starts.Select(start =>
                string.Join(
                    ',',
                    header
                        .Split(',')
                        .Select(column =>
                            column.StartsWith("age", StringComparison.Ordinal)
                                ? Label(start, isBare)
                                : Invariant($"{Figure(column, start)}")
                        )
                )
            );

            JsonNode table = await JsonAsync(_folder.Write("table.csv", string.Join('\n', rows.Prepend(header))));

            Assert.Equal(1 / Rate, (double)table["e0"], 0.03);
            Assert.Equal(1 / Rate, (double)table["e90"], 0.03);
            Assert.Contains("ages_interpolated", table["warningCodes"].ToJsonString());
        }
    }

    [Theory]
    [InlineData("death_year", "year", "period")]
    [InlineData("birth_year", "birth_year", "cohort")]
    public async Task Counts_are_added_up_to_the_groups_of_the_exposures(
        string countYear,
        string exposureYear,
        string basis
    )
    {
        IEnumerable<string> counts = Enumerable
            .Range(0, 80)
            .Select(age => $"F,{age},1900,5\n")
            .Concat(["F,80-84,1900,25\nF,85-89,1900,25\nF,90-94,1900,25\nF,95-99,1900,25\n"])
            .Concat(["F,100-104,1900,20\nF,105+,1900,5\n"]);
        string deaths = _folder.Write("deaths.csv", $"sex,age,{countYear},deaths\n" + string.Concat(counts));
        string exposures = _folder.Write(
            "exposures.csv",
            $"sex,age,{exposureYear},exposure\n"
                + string.Concat(Starts.Select(start => $"F,{Label(start)},1900,{100 * Width(start)}\n"))
        );

        JsonNode table = await JsonAsync(deaths, exposures);

        Assert.Equal(basis, (string)table["basis"]);
        Assert.Equal(1 / Rate, (double)table["e0"], 0.001);
    }

    [Fact]
    public async Task Groups_of_deaths_are_spread_over_exposures_by_single_age()
    {
        string deaths = _folder.Write("deaths.csv", "sex,age,year,deaths\nF,80-84,2000,25\nF,85-89,2000,50\n");
        string exposures = _folder.Write(
            "exposures.csv",
            "sex,age,year,exposure\n" + string.Concat(Enumerable.Range(80, 10).Select(age => $"F,{age},2000,100\n"))
        );

        Outcome outcome = await InProcess.RunAsync("lifetable", deaths, exposures, "--close", "none", "--json");

        IEnumerable<double> rates = JsonNode
            .Parse(outcome.Output)["rows"]
            .AsArray()
            .Select(row => Math.Round((double)row["mx"], 6));
        Assert.Equal([.. Enumerable.Repeat(0.05, 5), .. Enumerable.Repeat(0.1, 5)], rates);
        Assert.Contains("deaths.csv, line 2: deaths in groups", outcome.Errors);
    }

    [Theory]
    [InlineData("lifetable", "age,rate\n80-84,0.1\n82,0.1", "line 3: the ages 82 overlap 80-84")]
    [InlineData("lifetable", "age,lx\n0,1000\n1-4,900\n5-9,950", "line 4: lx is higher")]
    [InlineData("lifetable", "age,qx\n0,152\n1-4,90", "line 2: ages must be at most")]
    [InlineData("lifetable", "sex,age,birth_year,deaths\nF,90,1890,3", "line 2: these counts give no year of death")]
    [InlineData("rates period", "sex,age,birth_year,deaths\nF,90,1890,3", "line 2: these counts give no year of death")]
    [InlineData("rates slope", "year,age,rate\n2000,80-84,0.1\n2000,85-89,0.2", "slopes need single ages")]
    public async Task A_table_that_cannot_serve_is_refused_with_its_file_and_cause(
        string command,
        string csv,
        string cause
    )
    {
        Outcome outcome = await InProcess.RunAsync([.. command.Split(' '), _folder.Write("table.csv", csv)]);

        Assert.Equal(2, outcome.ExitCode);
        Assert.Contains("table.csv", outcome.Errors);
        Assert.Contains(cause, outcome.Errors);
    }

    private static int Width(int start) => Starts.FirstOrDefault(next => next > start, start + 5) - start;

    private static string Label(int start, bool isBare = false)
    {
        if (isBare)
        {
            return $"{start}";
        }

        return start == Starts[^1] ? $"{start}+" : $"{start}-{start + Width(start) - 1}";
    }

    private static double Figure(string column, int start)
    {
        double alive = 100_000 * Math.Exp(-Rate * start);
        double qx = start == Starts[^1] ? 1 : 1 - Math.Exp(-Rate * Width(start));
        return column switch
        {
            "nmx" => Rate,
            "nqx" => qx,
            "ex" => 1 / Rate,
            "lx" => alive,
            "Tx" => alive / Rate,
            "deaths" => alive * qx,
            _ => alive * qx / Rate,
        };
    }

    private static async Task<JsonNode> JsonAsync(params string[] arguments)
    {
        Outcome outcome = await InProcess.RunAsync(["lifetable", .. arguments, "--json"]);
        Assert.True(outcome.ExitCode == 0, outcome.Errors);
        return JsonNode.Parse(outcome.Output);
    }
}
