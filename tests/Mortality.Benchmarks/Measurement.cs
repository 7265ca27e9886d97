using System.Diagnostics;
using System.Text;

namespace Mortality.Benchmarks;

/// <summary>The wall time and peak resident memory of one run of <c>mortality</c>, start-up included.</summary>
internal sealed record Measurement(double Seconds, long Megabytes)
{
    public static string Program { get; } = Path.Combine(AppContext.BaseDirectory, "mortality.dll");

    /// <summary>Runs it several times, and prints the run of median length.</summary>
    public static Measurement Report(string label, int runs, params string[] arguments)
    {
        Measurement median = Enumerable
            .Range(0, runs)
            .Select(_ => Of(arguments))
            .OrderBy(run => run.Seconds)
            .ElementAt(runs / 2);
        Console.WriteLine($"{label, -64}{median.Seconds, 8:0.00} s{median.Megabytes, 8:N0} MB");
        return median;
    }

    public static void Print(string label, TimeSpan time) =>
        Console.WriteLine($"{label, -64}{time.TotalSeconds, 8:0.00} s");

    public static Process Start(params string[] arguments) =>
        Process.Start(
            new ProcessStartInfo("dotnet", [Program, .. arguments])
            {
                RedirectStandardOutput = true,
                RedirectStandardError = true,
            }
        );

    /// <summary>Waits until a service listens.</summary>
    public static Uri AddressOf(Process service)
    {
        while (service.StandardError.ReadLine() is { } line)
        {
            if (line.StartsWith("Listening on ", StringComparison.Ordinal))
            {
                return new Uri(line.Split(' ')[^1]);
            }
        }

        throw new InvalidOperationException("The service did not start.");
    }

    public static Measurement Of(params string[] arguments) => Of(TextWriter.Null, arguments);

    /// <summary>Also passes on each line of the program's standard error, with the seconds elapsed.</summary>
    public static Measurement Of(TextWriter progress, string[] arguments)
    {
        var clock = Stopwatch.StartNew();
        using Process process = Start(arguments);
        Task output = process.StandardOutput.BaseStream.CopyToAsync(Stream.Null);
        Task<string> errors = RelayAsync(process.StandardError, progress, clock);
        long peak = 0;
        while (!process.WaitForExit(25))
        {
            peak = Math.Max(peak, PeakSoFar(process));
        }

        double seconds = clock.Elapsed.TotalSeconds;
        Task.WaitAll(output, errors);
        return process.ExitCode == 0
            ? new Measurement(seconds, peak / 1_000_000)
            : throw new InvalidOperationException(errors.Result);
    }

    private static async Task<string> RelayAsync(StreamReader errors, TextWriter progress, Stopwatch clock)
    {
        var all = new StringBuilder();
        while (await errors.ReadLineAsync() is { } line)
        {
            all.AppendLine(line);
            await progress.WriteLineAsync($"{clock.Elapsed.TotalSeconds, 8:0.0} s  {line}");
        }

        return all.ToString();
    }

    // The system keeps the high-water mark, but only while the process lives.
    private static long PeakSoFar(Process process)
    {
        try
        {
            process.Refresh();
            return process.PeakWorkingSet64;
        }
        catch (InvalidOperationException)
        {
            return 0;
        }
    }
}
