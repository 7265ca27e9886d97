using System.Diagnostics;
using System.Text.Json.Nodes;
using Npgsql;

namespace Mortality.Benchmarks;

/// <summary>A first run on PostgreSQL by one service and by two, each held to a core of its own. Linux only.</summary>
internal static class WorkersBenchmark
{
    private const string Variable = "MORTALITY_TEST_POSTGRESQL";

    public static void Run(string scratch, string[] arguments)
    {
        string server = Environment.GetEnvironmentVariable(Variable)
            ?? throw new InvalidOperationException($"Name a server in {Variable}: see docs/development.md.");
        string deaths = arguments is [var given, ..] ? given : "1000000";
        int populations = arguments is [_, var count] ? int.Parse(count, provider: null) : 1;
        string inbox = Directory.CreateDirectory(Path.Combine(scratch, "inbox")).FullName;
        for (int n = 1; n <= populations; n++)
        {
            string own = Path.Combine(scratch, $"simulated-{n}");
            Measurement.Of(
                "simulate",
                "--out",
                own,
                "--population",
                "france",
                "--all-ages",
                "--deaths",
                deaths,
                "--births-per-death",
                "1",
                "--seed",
                $"{n}"
            );
            Directory.Move(
                Path.Combine(own, "inbox", "france"),
                Path.Combine(inbox, n == 1 ? "france" : $"france-{n}")
            );
        }

        string[] releases =
        [
            .. ((int[])[1, 2]).Select(workers =>
                Measure(server, inbox, Path.Combine(scratch, $"data-{workers}"), workers)
            ),
        ];
        Console.WriteLine(
            releases[0] == releases[1]
                ? "The two releases hold the same files."
                : throw new InvalidOperationException("The two releases differ.")
        );
    }

    // Returns the hashes of the populations' files.
    private static string Measure(string server, string inbox, string data, int workers)
    {
        string name = $"mortality_benchmark_{Guid.NewGuid():N}";
        Execute(server, $"CREATE DATABASE {name}");
        Process[] nodes =
        [
            .. Enumerable.Range(0, workers).Select(core => Serve(core, $"{server};Database={name}", inbox, data)),
        ];
        try
        {
            Uri[] urls = [.. nodes.Select(Measurement.AddressOf)];
            var clock = Stopwatch.StartNew();
            using HttpClient client = new();
            using StringContent empty = new("{}", null, "application/json");
            client.PostAsync(new Uri(urls[0], "/api/runs"), empty).GetAwaiter().GetResult().EnsureSuccessStatusCode();
            Task.WhenAny(nodes.Select((node, i) => RelayUntilEndAsync(node, i + 1, clock)))
                .Unwrap()
                .GetAwaiter()
                .GetResult();
            double seconds = clock.Elapsed.TotalSeconds;
            long megabytes = (long)Execute(server, $"SELECT pg_database_size('{name}')") / 1_000_000;
            Console.WriteLine(
                $"{workers} at work{seconds, 10:0.0} s{nodes.Max(node => node.PeakWorkingSet64) / 1_000_000, 8:N0} "
                    + $"MB in the largest process{megabytes, 8:N0} MB of database"
            );
            JsonObject outputs = JsonNode
                .Parse(File.ReadAllText(Path.Combine(data, "latest", "manifest.json")))["outputs"]
                .AsObject();
            return string.Join(
                ' ',
                outputs
                    .Where(file => file.Key.Contains('/', StringComparison.Ordinal))
                    .Select(file => (string)file.Value)
            );
        }
        finally
        {
            Array.ForEach(nodes, node => node.Kill());
            Execute(server, $"DROP DATABASE {name} WITH (FORCE)");
        }
    }

    private static Process Serve(int core, string connectionString, string inbox, string data) =>
        Process.Start(
            new ProcessStartInfo(
                "taskset",
                [
                    "-c",
                    $"{core}",
                    "dotnet",
                    Measurement.Program,
                    "serve",
                    "--inbox",
                    inbox,
                    "--data",
                    data,
                    "--urls",
                    "http://127.0.0.1:0",
                ]
            )
            {
                RedirectStandardError = true,
                Environment =
                {
                    ["Storage__Provider"] = "PostgreSql",
                    ["ConnectionStrings__Mortality"] = connectionString,
                    ["Logging__LogLevel__Mortality"] = "Debug",
                },
            }
        );

    private static async Task RelayUntilEndAsync(Process node, int number, Stopwatch clock)
    {
        while (
            await node.StandardError.ReadLineAsync() is { } line
            && !line.Contains("Run failed", StringComparison.Ordinal)
        )
        {
            await Console.Error.WriteLineAsync($"{clock.Elapsed.TotalSeconds, 8:0.0} s  node {number}  {line}");
            if (line.Contains("Run ended", StringComparison.Ordinal))
            {
                return;
            }
        }

        throw new InvalidOperationException($"The run failed on node {number}.");
    }

    private static object Execute(string server, string sql)
    {
        using NpgsqlConnection connection = new($"{server};Database=postgres;Command Timeout=0");
        connection.Open();
        using NpgsqlCommand command = new(sql, connection);
        return command.ExecuteScalar();
    }
}
