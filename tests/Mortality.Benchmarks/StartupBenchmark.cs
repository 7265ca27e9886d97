using System.Diagnostics;
using System.Globalization;

namespace Mortality.Benchmarks;

/// <summary>Two programs take turns, so that a change in the machine's load falls on both.</summary>
internal static class StartupBenchmark
{
    private const int ListsPerRun = 3;

    public static void Run(string folder, string[] arguments)
    {
        if (arguments is not [var older, var newer, var samples, .. var rest])
        {
            throw new ArgumentException("Name the two programs and the folder of the samples.", nameof(arguments));
        }

        int rounds = rest is [var given] ? int.Parse(given, CultureInfo.InvariantCulture) : 5;
        string inbox = Path.GetFullPath(Path.Combine(samples, "inbox"));
        string[] programs = [Path.GetFullPath(older), Path.GetFullPath(newer)];
        List<double>[] runs =
        [
            [],
            [],
        ];
        List<double>[] lists =
        [
            [],
            [],
        ];
        for (int round = 0; round < rounds; round++)
        {
            int[] turns = round % 2 == 0 ? [0, 1] : [1, 0];
            string Data(int turn) => Path.Combine(folder, $"data-{round}-{turn}");
            foreach (int turn in turns)
            {
                runs[turn].Add(Seconds(folder, programs[turn], "run", "--inbox", inbox, "--data", Data(turn)));
            }

            foreach (int turn in Enumerable.Repeat(turns, ListsPerRun).SelectMany(both => both))
            {
                lists[turn].Add(Seconds(folder, programs[turn], "review", "list", "--data", Data(turn)));
            }
        }

        Console.WriteLine($"{"Median (least to most), in seconds", -36}{"old", -24}{"new", -24}new / old");
        Print("A first run", runs);
        Print("review list", lists);
    }

    private static void Print(string label, List<double>[] times)
    {
        static double Median(List<double> all) => all.Order().ElementAt(all.Count / 2);
        static string Spread(List<double> all) => $"{Median(all):0.00} ({all.Min():0.00} to {all.Max():0.00})";
        Console.WriteLine(
            $"{label, -36}{Spread(times[0]), -24}{Spread(times[1]), -24}{Median(times[1]) / Median(times[0]):0.00}"
        );
    }

    private static double Seconds(string folder, string program, params string[] arguments)
    {
        var clock = Stopwatch.StartNew();
        using Process process = Process.Start(
            new ProcessStartInfo(program, arguments)
            {
                WorkingDirectory = folder,
                RedirectStandardOutput = true,
                RedirectStandardError = true,

                // Samples that were just unpacked would be waited for.
                Environment = { ["Ingest__SettleTime"] = "00:00:00" },
            }
        );
        Task output = process.StandardOutput.BaseStream.CopyToAsync(Stream.Null);
        string errors = process.StandardError.ReadToEnd();
        process.WaitForExit();
        output.Wait();
        return process.ExitCode == 0 ? clock.Elapsed.TotalSeconds : throw new InvalidOperationException(errors);
    }
}
