using System.Globalization;
using Mortality.Simulation;

namespace Mortality.Pipeline.Tests.Validating;

/// <summary>
/// Doubt never counts as proof, through whole runs: simulated registers are spoilt, and linked again.
/// </summary>
public sealed class SpoiltRegisterTests : IDisposable
{
    private readonly Desk _desk = new() { Settings = { ["Estimation:Simulations"] = "0" } };

    private List<Dictionary<string, string>> _deaths;
    private List<Dictionary<string, string>> _births;

    public void Dispose() => _desk.Dispose();

    [Theory]
    [InlineData("Belgium", 1)]
    [InlineData("Quebec", 2)]
    public async Task Blurring_blanking_and_contradicting_never_help_and_repeating_changes_nothing(
        string country,
        int seed
    )
    {
        Random random = new(seed);
        Dictionary<string, Dictionary<string, string>> truth = Simulate(Enum.Parse<Country>(country), seed);
        Dictionary<string, Dictionary<string, string>> clean = await RunAsync(_deaths, _births);

        // The deaths whose claim is true, each with its own birth.
        Dictionary<string, string> birthOf = truth
            .Values.Where(row => row["date_error"] == "exact" && clean.ContainsKey(row["death_id"]))
            .ToDictionary(row => row["death_id"], row => row["birth_id"]);
        HashSet<string> spoilDeath = [.. birthOf.Keys.Where(_ => random.Next(3) == 0)];
        HashSet<string> spoilBirth =
        [
            .. birthOf.Where(pair => !spoilDeath.Contains(pair.Key) && random.Next(2) == 0).Select(pair => pair.Value),
        ];
        List<Dictionary<string, string>> deaths =
        [
            .. _deaths.SelectMany(row => spoilDeath.Contains(row["id"]) ? SpoilDeath(row, random) : [row]),
        ];
        List<Dictionary<string, string>> births = _births.ConvertAll(row =>
            spoilBirth.Contains(row["id"]) ? SpoilPerson(row, random) : row
        );

        Dictionary<string, Dictionary<string, string>> spoilt = await RunAsync(deaths, births);
        string[] changed =
        [
            .. birthOf
                .Where(pair => spoilDeath.Contains(pair.Key) || spoilBirth.Contains(pair.Value))
                .Select(pair => pair.Key)
                .Where(spoilt.ContainsKey),
        ];
        Assert.All(changed, id =>
        {
            string change =
                $"{id}: {clean[id]["verdict"]} {clean[id]["grade"]} {clean[id]["flags"]} became "
                + $"{spoilt[id]["verdict"]} {spoilt[id]["grade"]} {spoilt[id]["flags"]}";
            Assert.True(
                spoilt[id]["verdict"] is not ("confirmed" or "corrected")
                    || spoilt[id]["verdict"] == clean[id]["verdict"],
                change
            );
            Assert.True(string.CompareOrdinal(spoilt[id]["grade"], clean[id]["grade"]) >= 0, change);
        });
        Assert.InRange(changed.Count(id => spoilt[id]["grade"] != clean[id]["grade"]), 20, changed.Length);

        Put("deaths/b.csv", [.. _deaths.Where(_ => random.Next(2) == 0)]);
        Put("births/b.csv", [.. _births.Where(_ => random.Next(2) == 0)]);
        Dictionary<string, Dictionary<string, string>> repeated = await RunAsync(_deaths, _births);
        Assert.Equal(clean.Values.SelectMany(row => row.Values), repeated.Values.SelectMany(row => row.Values));
    }

    private static Dictionary<string, string> With(Dictionary<string, string> row, string column, string value) =>
        new(row) { [column] = value };

    private static string Blurred(string date, Random random) =>
        date.Length < 4
            ? date
            : random.Next(3) switch
            {
                0 => date[..4],
                1 => $"vers {date}",
                _ => $"{Year(date) - 6}-{Year(date) + 3}",
            };

    private static int Year(string date) => int.Parse(date[..4], CultureInfo.InvariantCulture);

    private static Dictionary<string, string> SpoilPerson(Dictionary<string, string> row, Random random)
    {
        if (random.Next(2) == 0)
        {
            return With(row, "birth_date", Blurred(row["birth_date"].StartsWith('1') ? row["birth_date"] : "", random));
        }

        string column = random.GetItems(["surname", "given_names", "birth_place", "father_name", "mother_name"], 1)[0];
        return With(row, column, random.GetItems(["", "N.N.", "inconnue", "onbekend"], 1)[0]);
    }

    private static Dictionary<string, string>[] SpoilDeath(Dictionary<string, string> row, Random random) =>
        random.Next(4) switch
        {
            0 => [With(row, "death_date", Blurred(row["death_date"], random))],
            1 =>
            [
                row,
                With(
                    With(row, "id", row["id"] + "x"),
                    "birth_date",
                    $"{Year(row["birth_date"]) + (random.Next(2) == 0 ? 10 : -10)}{row["birth_date"][4..]}"
                ),
            ],
            _ => [SpoilPerson(row, random)],
        };

    private Dictionary<string, Dictionary<string, string>> Simulate(Country country, int seed)
    {
        string folder = _desk.Folder.PathOf("simulated");
        SimulatedInbox.Write(
            folder,
            country,
            new SimulationOptions { Deaths = 600, Seed = seed },
            TestContext.Current.CancellationToken
        );
        List<Dictionary<string, string>> Read(string kind) =>
            [
                .. Directory
                    .GetFiles(Path.Combine(folder, "inbox", country.Population(), kind))
                    .Order()
                    .SelectMany(Csv.Read),
            ];

        // With an act number, a record that gives another birth date is still the same death.
        _deaths =
        [
            .. Read("deaths").DistinctBy(row => row["id"]).Select((row, i) => With(row, "act_number", $"{i + 1}")),
        ];
        _births = Read("births");

        // Too short for a cohort to be complete, which spares the fits.
        _desk.Put(
            "isle/population.json",
            """{ "validateFromAge": 95, "deathsFrom": "2001-01-01", "deathsTo": "2002-12-31" }"""
        );
        return Csv.Read(Path.Combine(folder, "truth", $"{country.Population()}.csv"))
            .DistinctBy(row => row["death_id"])
            .ToDictionary(row => row["death_id"]);
    }

    private void Put(string path, List<Dictionary<string, string>> rows)
    {
        string[] columns = [.. rows[0].Keys];
        IEnumerable<string> lines = rows.Select(row =>
            string.Join(',', columns.Select(column => $"\"{row[column]}\""))
        );
        _desk.Put($"isle/{path}", string.Join('\n', lines.Prepend(string.Join(',', columns))) + "\n");
    }

    // By the first of each case's death ids.
    private async Task<Dictionary<string, Dictionary<string, string>>> RunAsync(
        List<Dictionary<string, string>> deaths,
        List<Dictionary<string, string>> births
    )
    {
        Put("deaths/a.csv", deaths);
        Put("births/a.csv", births);
        await _desk.RunAsync(retrain: true);
        return _desk.Table("isle/cases.csv").ToDictionary(row => row["death_id"].Split('|')[0]);
    }
}
