using System.Diagnostics;
using System.Text.RegularExpressions;

namespace Mortality.Benchmarks;

/// <summary>How long the review pages take with a million records stored.</summary>
internal static partial class DeskBenchmark
{
    private const int Requests = 21;

    public static void Run(string folder, string[] options)
    {
        (string inbox, string data) = (Path.Combine(folder, "inbox"), Path.Combine(folder, "data"));
        Measurement.Of(
            "simulate",
            "--out",
            folder,
            "--population",
            "quebec",
            "--deaths",
            options is [var deaths] ? deaths : "100000",
            "--births-per-death",
            "9"
        );
        Measurement.Report("the first run", 1, "run", "--inbox", inbox, "--data", data);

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
            using var client = new HttpClient { BaseAddress = Measurement.AddressOf(server) };
            string[] cases = [.. CaseLink().Matches(Get(client, "/")).Select(link => link.Value).Distinct()];
            Time(client, "the queue", _ => "/");
            Time(client, "the morning page", _ => "/morning");
            Time(client, "page 1,000 of all cases", _ => "/?state=all&page=1000");
            Time(client, "all cases from 100, with one flag", _ => "/?state=all&age=100&flag=date_slip");
            Time(client, "a search of all cases", _ => "/?state=all&q=marie+tremblay");
            Time(client, "the same with a slip", _ => "/?state=all&q=marie+trmeblay");
            Time(client, "a case", i => cases[i % cases.Length]);
            Time(client, "a case with a search of the register", i => cases[i % cases.Length] + "?find=marie+tremblay");
            Time(client, "the same by given names and year", _ => cases[0] + "?givenNames=marie&date=1890");
            Time(client, "the same by the mother", _ => cases[0] + "?mother=tremblay");
        }
        finally
        {
            server.Kill();
            server.WaitForExit();
        }
    }

    private static string Get(HttpClient client, string path) =>
        client.GetStringAsync(new Uri(path, UriKind.Relative)).GetAwaiter().GetResult();

    public static void Time(HttpClient client, string label, Func<int, string> path)
    {
        double[] times =
        [
            .. Enumerable
                .Range(0, Requests + 1)
                .Select(i =>
                {
                    var clock = Stopwatch.StartNew();
                    Get(client, path(i));
                    return clock.Elapsed.TotalMilliseconds;
                }),
        ];
        double[] later = [.. times.Skip(1).Order()];
        Console.WriteLine(
            $"{label, -44}first {times[0], 5:0} ms, median {later[Requests / 2], 4:0} ms, slowest {later[^1], 4:0} ms"
        );
    }

    [GeneratedRegex("/cases/[0-9a-f]{16}")]
    private static partial Regex CaseLink();
}
