using System.Globalization;
using System.Text.Json;
using Mortality.Simulation.National;
using Mortality.Storage.Sqlite;

namespace Mortality.Benchmarks;

/// <summary>
/// A national register's first run, and nights that bring a month's deaths, nothing, a few deaths, a few births and
/// many births.
/// </summary>
internal static class NightBenchmark
{
    private const string MonthLines = "55000";
    private const int ManyBirths = 55_000;
    private const int Few = 20;

    public static void Run(string scratch, string[] arguments)
    {
        int deaths = arguments is [var given, ..] ? int.Parse(given, CultureInfo.InvariantCulture) : 3_000_000;
        string folder = arguments is [_, var kept] ? Path.GetFullPath(kept) : scratch;
        SimulateIfMissing(folder, deaths);

        string inbox = Path.Combine(folder, "inbox");
        string data = Path.Combine(folder, "night-data");
        string month = NationalFiles.NextMonthPath(folder);
        string delivered = Path.Combine(inbox, "france", "deaths", Path.GetFileName(month));
        File.Delete(delivered);
        if (Directory.Exists(data))
        {
            Directory.Delete(data, recursive: true);
        }

        Console.WriteLine(
            $"{"", -36}{"time", 10}{"of first", 10}{"memory", 11}{"database", 11}{"work", 11}{"releases", 11}{"cases", 11}"
        );
        // The last births of one file are held back, and come later in files of their own.
        string births = Path.Combine(inbox, "france", "births");
        string shortened = new DirectoryInfo(births).EnumerateFiles().MaxBy(file => file.Length)!.FullName;
        string[] lines = File.ReadAllLines(shortened);
        int many = Math.Min(ManyBirths, lines.Length / 4);
        string[] added =
        [
            Path.Combine(births, "a-few.csv"),
            Path.Combine(births, "many.csv"),
            delivered + "-a-few.txt",
        ];
        File.WriteAllLines(shortened, lines[..^(many + Few)]);
        try
        {
            Measurement first = Measure($"the first run, {deaths:N0} deaths", inbox, data, first: null);
            string[] monthLines = File.ReadAllLines(month);
            File.WriteAllLines(delivered, monthLines[Few..]);
            Measure($"a night that adds {monthLines.Length - Few:N0} lines", inbox, data, first);
            Measure("a night with nothing new", inbox, data, first);
            File.WriteAllLines(added[2], monthLines[..Few]);
            Measure($"a night that adds {Few} deaths", inbox, data, first);
            File.WriteAllLines(added[0], [lines[0], .. lines[^Few..]]);
            Measure($"a night that adds {Few} births", inbox, data, first);
            File.WriteAllLines(added[1], [lines[0], .. lines[^(many + Few)..^Few]]);
            Measure($"a night that adds {many:N0} births", inbox, data, first);
        }
        finally
        {
            File.WriteAllLines(shortened, lines);
            Array.ForEach([delivered, .. added], File.Delete);
        }
    }

    private static void SimulateIfMissing(string folder, int deaths)
    {
        string profile = Path.Combine(folder, "inbox", "france", "population.json");
        string size = deaths.ToString(CultureInfo.InvariantCulture);
        if (!File.Exists(profile))
        {
            Measurement.Report(
                "simulating",
                1,
                "simulate",
                "--out",
                folder,
                "--population",
                "france",
                "--all-ages",
                "--deaths",
                size,
                "--births-per-death",
                "1",
                "--next-month",
                MonthLines
            );
        }
        else if (
            !File.ReadAllText(profile).Contains($": {size} deaths simulated", StringComparison.Ordinal)
            || !File.Exists(NationalFiles.NextMonthPath(folder))
        )
        {
            throw new InvalidOperationException(
                $"{folder} holds an inbox, but not one of {deaths:N0} simulated deaths with a next month. "
                    + "Name another folder."
            );
        }
    }

    private static Measurement Measure(string label, string inbox, string data, Measurement? first)
    {
        Console.Error.WriteLine($"{label}:");
        var run = Measurement.Of(
            Console.Error,
            ["run", "--inbox", inbox, "--data", data, "--Ingest:SettleTime", "00:00:00"]
        );
        long database = Megabytes(data, SqliteDatabase.FileName + "*", SearchOption.TopDirectoryOnly);
        long work = Megabytes(Path.Combine(data, "work"), "*", SearchOption.AllDirectories);
        long releases = Megabytes(Path.Combine(data, "releases"), "*", SearchOption.AllDirectories);
        Console.WriteLine(
            $"{label, -36}{run.Seconds, 8:0.0} s{run.Seconds / (first ?? run).Seconds, 10:0.0%}{run.Megabytes, 8:N0} MB"
                + $"{database, 8:N0} MB{work, 8:N0} MB{releases, 8:N0} MB{Cases(data), 11:N0}"
        );
        return run;
    }

    private static long Megabytes(string folder, string pattern, SearchOption depth) =>
        Directory.Exists(folder)
            ? new DirectoryInfo(folder).EnumerateFiles(pattern, depth).Sum(file => file.Length) / 1_000_000
            : 0;

    private static long Cases(string data)
    {
        using var manifest = JsonDocument.Parse(File.ReadAllBytes(Path.Combine(data, "latest", "manifest.json")));
        return manifest
            .RootElement.GetProperty("populations")
            .EnumerateArray()
            .SelectMany(population => population.GetProperty("verdicts").EnumerateObject())
            .Sum(verdict => verdict.Value.GetInt64());
    }
}
