using System.Collections.Concurrent;
using Mortality.Domain.Documents;
using Mortality.Formats;

namespace Mortality.Simulation.Tests;

/// <summary>Registers that several tests examine, drawn once.</summary>
internal static class Simulated
{
    public const int Deaths = 12_000;

    private static readonly ConcurrentDictionary<Country, Lazy<List<SimulatedFamily>>> Drawn = new();

    public static List<SimulatedFamily> Families(Country country) =>
        Drawn
            .GetOrAdd(country, _ => new(() => Families(country, new SimulationOptions { Deaths = Deaths, Seed = 7 })))
            .Value;

    public static List<SimulatedFamily> Families(Country country, SimulationOptions options) =>
        [.. new SimulatedRegisters(country, options).Families()];

    public static List<SimulatedDeath> People(this IEnumerable<SimulatedFamily> families) =>
        [.. families.SelectMany(family => family.Deaths).Where(death => !death.IsRepeat)];

    /// <summary>
    /// Every record in a folder, through the product's reader, which must find nothing to complain of.
    /// </summary>
    public static List<T> Read<T>(string folder)
        where T : SourceRecord
    {
        List<T> records = [];
        foreach (string path in Directory.Exists(folder) ? Directory.GetFiles(folder) : [])
        {
            using var reader = ExtractReader.Open(path, new ReadOptions());
            foreach (Row row in reader.Rows())
            {
                Assert.Null(row.Rejection);
                Assert.Empty(row.Warnings);
                records.AddRange(row.Records.Cast<T>());
            }
        }

        return records;
    }

    /// <summary>Within four standard deviations of a Poisson count.</summary>
    public static void AssertCount(double expected, double observed) =>
        Assert.InRange(observed, expected - (4 * Math.Sqrt(expected)), expected + (4 * Math.Sqrt(expected)));
}
