using CsvHelper;

namespace Mortality.Formats;

/// <summary>Writes a comma-separated table that is safe to open in a spreadsheet. Leaves the text writer open.</summary>
internal sealed class CsvTableWriter : IDisposable
{
    private static readonly CsvWriterOptions Options = new() { NewLine = "\n" };

    private readonly CsvWriter _csv;

    public CsvTableWriter(TextWriter writer, params string[] header)
    {
        _csv = CsvWriter.Create(writer, Options, leaveOpen: true);
        WriteRow(header);
    }

    public void WriteRow(params ReadOnlySpan<string?> fields)
    {
        foreach (string? field in fields)
        {
            _csv.WriteField(FormulaGuard.Add(field ?? ""));
        }

        _csv.EndRecord();
    }

    public void Dispose() => _csv.Dispose();
}
