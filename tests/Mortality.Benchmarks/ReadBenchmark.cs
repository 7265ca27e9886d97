using System.Globalization;
using System.IO.Compression;
using Mortality.Domain.Documents;
using Mortality.Formats.Insee;
using Mortality.Simulation;

namespace Mortality.Benchmarks;

internal static class ReadBenchmark
{
    private const int DistinctDeaths = 50_000;

    public static void Run(string folder, string[] arguments)
    {
        int lines = arguments is [var given] ? int.Parse(given, CultureInfo.InvariantCulture) : 5_000_000;
        (string text, string zip) = (Path.Combine(folder, "deces.txt"), Path.Combine(folder, "deces.zip"));
        Write(text, lines);
        using (ZipArchive archive = ZipFile.Open(zip, ZipArchiveMode.Create))
        {
            archive.CreateEntryFromFile(text, "deces.txt", CompressionLevel.Fastest);
        }

        foreach (string path in (string[])[text, zip])
        {
            Measurement run = Measurement.Report(
                $"{lines:N0} lines of {Path.GetFileName(path)}, printed as plain CSV",
                3,
                "read",
                path
            );
            Console.WriteLine($"{lines / run.Seconds:N0} lines a second");
        }
    }

    // The reader keeps nothing from line to line, so repeating the deaths does not help it.
    private static void Write(string path, int lines)
    {
        var registers = new SimulatedRegisters(Country.France, new SimulationOptions { Deaths = DistinctDeaths });
        DeathRecord[] deaths =
        [
            .. registers.Families().SelectMany(family => family.Deaths.Select(death => death.Record)),
        ];
        using StreamWriter file = File.CreateText(path);
        using InseeFixedWidthWriter writer = new(file);
        for (int i = 0; i < lines; i++)
        {
            writer.Write(deaths[i % deaths.Length]);
        }
    }
}
