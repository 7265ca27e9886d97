using System.Globalization;
using Mortality.Domain.Dates;
using Mortality.Formats;

namespace Mortality.Benchmarks;

/// <summary>
/// The probability of overstatement against the truth, on simulated registers with and without their births.
/// </summary>
internal static class RiskBenchmark
{
    private static readonly double[] BandStarts = [0, 0.001, 0.01, 0.03, 0.1, 0.5, 0.9];

    public static void Run(string scratch, string[] arguments)
    {
        string deaths = arguments is [var given] ? given : "50000";
        string[] populations = ["france", "belgium", "quebec"];
        foreach (string population in populations)
        {
            Measurement.Of(
                TextWriter.Null,
                ["simulate", "--out", scratch, "--population", population, "--deaths", deaths, "--seed", "1"]
            );
        }

        Report("With every birth that was simulated", scratch, populations);
        Random random = new(1);
        foreach (
            string file in populations.SelectMany(population =>
                Directory.GetFiles(Path.Combine(scratch, "inbox", population, "births"))
            )
        )
        {
            File.WriteAllLines(file, File.ReadAllLines(file).Where((_, line) => line == 0 || random.Next(4) == 0));
        }

        Report("With a quarter of them, at random", scratch, populations);
    }

    private static void Report(string title, string scratch, string[] populations)
    {
        string data = Path.Combine(scratch, "data");
        Measurement.Of(
            TextWriter.Null,
            ["run", "--inbox", Path.Combine(scratch, "inbox"), "--data", data, "--Estimation:Simulations", "0"]
        );
        Console.WriteLine($"\n| {title} | Cases | Mean probability | Truly overstated |\n|---|---|---|---|");
        var bands = populations
            .SelectMany(population => Cases(scratch, data, population))
            .GroupBy(one => BandStarts.Last(start => start <= one.Risk));
        foreach (var band in bands.OrderBy(band => band.Key))
        {
            Console.WriteLine(
                $"| From {band.Key:0.#%} | {band.Count():N0} | {band.Average(one => one.Risk):0.00%} | "
                    + $"{band.Average(one => one.IsOverstated ? 1.0 : 0):0.00%} |"
            );
        }
    }

    private static IEnumerable<(double Risk, bool IsOverstated)> Cases(string scratch, string data, string population)
    {
        Dictionary<string, PartialDate> truth = NamedTable
            .Read(Path.Combine(scratch, "truth", $"{population}.csv"), ["death_id", "true_birth_date"])
            .DistinctBy(row => row["death_id"])
            .ToDictionary(row => row["death_id"], row => PartialDate.Parse(row["true_birth_date"]));
        foreach (
            NamedRow row in NamedTable.Read(
                Path.Combine(data, "latest", population, "cases.csv"),
                ["death_id", "overstatement_probability"]
            )
        )
        {
            PartialDate died = PartialDate.Parse(row["death_date"]);
            PartialDate claimed = PartialDate.Parse(row["claimed_birth_date"]);
            PartialDate born = truth[row["death_id"].Split('|')[0]];
            bool isOverstated =
                !claimed.Overlaps(born) && Lifespan.Of(claimed, died)?.Age.Years > Lifespan.Of(born, died)?.Age.Years;
            yield return (double.Parse(row["overstatement_probability"], CultureInfo.InvariantCulture), isOverstated);
        }
    }
}
