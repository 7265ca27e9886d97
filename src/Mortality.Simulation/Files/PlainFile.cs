using Mortality.Domain.Documents;
using Mortality.Formats.Plain;

namespace Mortality.Simulation.Files;

/// <summary>A population's plain CSV file of one kind, made only if it gets a row.</summary>
internal sealed class PlainFile(OutputFiles files, string populationFolder, RecordKind kind, string name)
{
    private PlainCsvWriter? _writer;

    public long Rows { get; private set; }

    public void Write(IEnumerable<SourceRecord> records)
    {
        foreach (SourceRecord record in records)
        {
            _writer ??= files.Own(
                new PlainCsvWriter(files.Create(Path.Combine(populationFolder, kind.Folder(), name)), kind)
            );
            _writer.Write(record);
            Rows++;
        }
    }
}
