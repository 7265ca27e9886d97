using System.Diagnostics;
using System.Globalization;
using System.Net.Http.Json;
using System.Text.Json.Nodes;

namespace Mortality.Benchmarks;

/// <summary>How long the pages of the certificate hunt take with a million cases stored.</summary>
internal static class HuntBenchmark
{
    private const int MarksAtOnce = 500;

    // Three in a hundred of the deaths are drawn, and one in a hundred is marked.
    private const string Protocol = """
        { "minAge": 90, "individualFromAge": 90, "sample": { "90-109": "3/100" } }
        """;

    /// <param name="options">A folder that is named keeps the study, and a later call uses it again.</param>
    public static void Run(string scratch, string[] options)
    {
        int deaths = options is [var number, ..] ? int.Parse(number, CultureInfo.InvariantCulture) : 1_000_000;
        string folder = options is [_, var kept] ? kept : scratch;
        string inbox = Path.Combine(folder, "inbox");
        string data = Path.Combine(folder, "data");
        if (!Directory.Exists(Path.Combine(data, "latest")))
        {
            WriteInbox(Path.Combine(inbox, "france"), deaths);
            Measurement.Report(
                "the first run",
                1,
                "run",
                "--inbox",
                inbox,
                "--data",
                data,
                "--Estimation:Simulations=0"
            );
        }

        using Process server = Measurement.Start(
            "serve",
            "--inbox",
            inbox,
            "--data",
            data,
            "--urls",
            "http://127.0.0.1:0"
        );
        try
        {
            using HttpClient client = new() { BaseAddress = Measurement.AddressOf(server) };
            Mark(client, deaths / 100);
            Console.WriteLine($"{List(client, "")["total"]} sought, {List(client, "state=requested")["total"]} marked");
            DeskBenchmark.Time(client, "by priority", _ => "/requests");
            DeskBenchmark.Time(client, "by commune, page 300", _ => "/requests?order=commune&page=300");
            DeskBenchmark.Time(client, "requested, in one département", _ =>
                "/requests?state=requested&departement=29"
            );
            DeskBenchmark.Time(client, "a commune by name", _ => "/requests?commune=ville+bc");
            DeskBenchmark.Time(client, "a batch of letters", _ => "/requests/letters");
            DeskBenchmark.Time(client, "the API's list", _ => "/api/requests");
        }
        finally
        {
            server.Kill();
            server.WaitForExit();
        }
    }

    private static void WriteInbox(string population, int deaths)
    {
        Directory.CreateDirectory(Path.Combine(population, "deaths"));
        File.WriteAllText(Path.Combine(population, "population.json"), Protocol);
        using StreamWriter file = new(Path.Combine(population, "deaths", "deces.csv"));
        file.WriteLine("nomprenom;sexe;datenaiss;lieunaiss;commnaiss;paysnaiss;datedeces;lieudeces;actedeces");
        Random random = new(1);
        for (int person = 0; person < deaths; person++)
        {
            DateOnly born = new DateOnly(1885, 1, 1).AddDays(random.Next(20 * 365));
            double yearsPast90 = 10 * Math.Log(1 - (0.5 * Math.Log(1 - random.NextDouble())));
            DateOnly died = born.AddYears(90).AddDays((int)(yearsPast90 * 365));
            int commune = random.Next(1, 300);
            string code = $"{random.Next(21, 75)}{commune:000}";
            file.WriteLine(
                $"{Letters(random.Next())}*{Letters(random.Next(5000))}/;{random.Next(1, 3)};{born:yyyyMMdd};"
                    + $"{code};VILLE {Letters(commune)};;{died:yyyyMMdd};{code};{person}"
            );
        }
    }

    private static string Letters(int number) => string.Concat($"{number}".Select(digit => (char)(digit - '0' + 'A')));

    private static JsonNode List(HttpClient client, string query) =>
        client.GetFromJsonAsync<JsonNode>($"/api/requests?pageSize={MarksAtOnce}&{query}").GetAwaiter().GetResult();

    private static void Mark(HttpClient client, int marks)
    {
        for (int done = (int)List(client, "state=requested")["total"]; done < marks; done += MarksAtOnce)
        {
            string[] caseIds =
            [
                .. List(client, "state=wanted")["requests"].AsArray().Select(row => (string)row["caseId"]),
            ];
            var body = new
            {
                caseIds,
                state = "requested",
                by = "Ada",
            };
            client.PostAsJsonAsync("/api/requests/marks", body).GetAwaiter().GetResult().EnsureSuccessStatusCode();
        }
    }
}
