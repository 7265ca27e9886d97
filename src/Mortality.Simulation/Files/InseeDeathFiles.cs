using Mortality.Domain.Documents;
using Mortality.Formats.Insee;

namespace Mortality.Simulation.Files;

/// <summary>
/// The older deaths in the fixed-width edition, the later in the CSV edition, and a quarterly file that repeats the
/// start of the latter.
/// </summary>
internal sealed class InseeDeathFiles(OutputFiles files, string folder, Scenario scenario)
{
    private const int FirstCsvYear = 2000;

    // Each is made on first use, since an empty fixed-width file cannot be recognised.
    private InseeFixedWidthWriter? _older;
    private InseeFixedWidthWriter? _quarter;
    private InseeCsvWriter? _later;

    /// <returns>The number of rows written.</returns>
    public int Write(DeathRecord death)
    {
        DateOnly day = death.DeathDate.Earliest;
        if (day.Year < FirstCsvYear)
        {
            _older ??= files.Own(
                new InseeFixedWidthWriter(Create($"{scenario.DeathYears.First}-{FirstCsvYear - 1}.txt"))
            );
            _older.Write(death);
            return 1;
        }

        _later ??= files.Own(new InseeCsvWriter(Create($"{FirstCsvYear}-{scenario.DeathYears.Last}.csv")));
        _later.Write(death);
        if (day is not { Year: FirstCsvYear, Month: <= 3 })
        {
            return 1;
        }

        _quarter ??= files.Own(new InseeFixedWidthWriter(Create($"{FirstCsvYear}-t1.txt")));
        _quarter.Write(death);
        return 2;
    }

    private TextWriter Create(string period) => files.Create(Path.Combine(folder, $"deces-{period}"));
}
