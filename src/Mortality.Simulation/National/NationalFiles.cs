using Mortality.Domain;
using Mortality.Domain.Documents;
using Mortality.Formats.Insee;
using Mortality.Simulation.Files;
using Mortality.Simulation.Registers;

namespace Mortality.Simulation.National;

/// <summary>
/// Writes a national register: deaths by the year in which INSEE heard of them, births by decade, and the next month's
/// file.
/// </summary>
internal sealed class NationalFiles
{
    private const double Late = 0.03;
    private const double SameLineAgain = 0.002;
    private const double RecordedAgain = 0.001;

    private static readonly int LastYear = Scenario.National.DeathYears.Last;

    private readonly OutputFiles _files;
    private readonly string _folder;
    private readonly SimulationOptions _options;
    private readonly NationalRegisters _registers;
    private readonly SeededRandom _random;
    private readonly FrenchClerk _clerk;
    private readonly Dictionary<int, InseeFixedWidthWriter> _years = [];
    private readonly Dictionary<int, PlainFile> _decades = [];
    private long _lines;

    public NationalFiles(OutputFiles files, string populationFolder, SimulationOptions options)
    {
        _files = files;
        _folder = populationFolder;
        _options = options;
        _registers = new NationalRegisters(options);
        _random = SeededRandom.For(options.Seed, 0);
        _clerk = new FrenchClerk(_random);
    }

    public static string NextMonthPath(string outFolder) =>
        Path.Combine(outFolder, "next", $"deces-{LastYear + 1}-m01.txt");

    public static string NextTruthPath(string outFolder) => Path.Combine(outFolder, "truth", "france-next.csv");

    public SimulationSummary Write(string outFolder, string truthPath, CancellationToken cancellation)
    {
        var truth = new TruthFile(_files, truthPath);
        WriteFamilies(_registers.Families(), death => Publish(death, truth), cancellation);
        if (_options.NextMonth > 0)
        {
            WriteNextMonth(outFolder, cancellation);
        }

        var counts = new PlainFile(_files, _folder, RecordKind.Counts, "counts.csv");
        counts.Write(_registers.Counts());
        return new SimulationSummary(_lines, _decades.Values.Sum(file => file.Rows), counts.Rows, Evidence: 0);
    }

    private void WriteNextMonth(string outFolder, CancellationToken cancellation)
    {
        InseeFixedWidthWriter month = _files.Own(new InseeFixedWidthWriter(_files.Create(NextMonthPath(outFolder))));
        var truth = new TruthFile(_files, NextTruthPath(outFolder));
        WriteFamilies(_registers.NextMonth(), WriteDeath, cancellation);

        void WriteDeath(SimulatedDeath death)
        {
            month.Write(death.Record);
            truth.Write(death);
        }
    }

    // Families are drawn while earlier ones are written. The two sides share no random stream, so timing cannot change
    // a byte.
    private void WriteFamilies(
        IEnumerable<SimulatedFamily> families,
        Action<SimulatedDeath> writeDeath,
        CancellationToken cancellation
    )
    {
        foreach (SimulatedFamily family in families.ReadAhead(cancellation))
        {
            foreach (BirthRecord birth in family.Births)
            {
                Decade(birth.BirthDate.Earliest.Year / 10 * 10).Write([birth]);
            }

            foreach (SimulatedDeath death in family.Deaths)
            {
                writeDeath(death);
            }
        }
    }

    private void Publish(SimulatedDeath death, TruthFile truth)
    {
        int year = death.Life.Death.Year + (_random.Chance(Late) ? YearsLate() : 0);
        WriteLine(year, death.Record);
        truth.Write(death);
        if (_random.Chance(SameLineAgain))
        {
            WriteLine(year + _random.Below(2), death.Record);
        }
        else if (_random.Chance(RecordedAgain))
        {
            SimulatedDeath repeat = death with { Record = _clerk.Repeat(death.Record), IsRepeat = true };
            WriteLine(year + _random.Below(2), repeat.Record);
            truth.Write(repeat);
        }
    }

    private int YearsLate() => _random.Chance(0.9) ? 1 : 2 + _random.Rank(20, 1);

    private void WriteLine(int year, DeathRecord death)
    {
        year = Math.Min(year, LastYear);
        if (!_years.TryGetValue(year, out InseeFixedWidthWriter? writer))
        {
            string path = Path.Combine(_folder, RecordKind.Deaths.Folder(), $"deces-{year}.txt");
            writer = _files.Own(new InseeFixedWidthWriter(_files.Create(path)));
            _years[year] = writer;
        }

        writer.Write(death);
        _lines++;
    }

    private PlainFile Decade(int firstYear)
    {
        if (!_decades.TryGetValue(firstYear, out PlainFile? file))
        {
            file = new PlainFile(_files, _folder, RecordKind.Births, $"births-{firstYear}s.csv");
            _decades[firstYear] = file;
        }

        return file;
    }
}
