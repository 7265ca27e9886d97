using CsvHelper;
using Mortality.Domain.Documents;

namespace Mortality.Formats.Insee;

/// <summary>
/// Writes the CSV edition as INSEE does: semicolons, every field quoted, CRLF. Leaves the text writer open.
/// </summary>
internal sealed class InseeCsvWriter : IDisposable
{
    private static readonly CsvWriterOptions Options = new() { Separator = ';', Quoting = CsvQuoting.Always };

    private readonly CsvWriter _csv;

    public InseeCsvWriter(TextWriter writer)
    {
        _csv = CsvWriter.Create(writer, Options, leaveOpen: true);
        _csv.WriteRecord(InseeFields.Names.ToArray());
    }

    public void Write(DeathRecord death) => _csv.WriteRecord(InseeFields.Of(death));

    public void Dispose() => _csv.Dispose();
}
