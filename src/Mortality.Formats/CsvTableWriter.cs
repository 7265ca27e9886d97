using CsvHelper;

namespace Mortality.Formats;

/// <summary>
/// Writes a comma-separated table that is safe to open in a spreadsheet. Leaves the text writer open.
/// </summary>
internal sealed class CsvTableWriter : IDisposable
{
    private static readonly CsvWriterOptions Options = new() { NewLine = "\n" };

    [ThreadStatic]
    private static (StringWriter, CsvTableWriter)? lines;

    private readonly CsvWriter _csv;

    public CsvTableWriter(TextWriter writer, params string[] header)
    {
        _csv = CsvWriter.Create(writer, Options, leaveOpen: true);
        WriteRow(header);
    }

    private CsvTableWriter(StringWriter line) =>
        _csv = CsvWriter.Create(
            line,
            new CsvWriterOptions { NewLine = "\n", ValidateFieldCount = false },
            leaveOpen: true
        );

    /// <summary>One row by itself, without its line ending.</summary>
    public static string Line(params ReadOnlySpan<string?> fields)
    {
        (StringWriter text, CsvTableWriter table) = lines ??= NewLineWriter();
        text.GetStringBuilder().Clear();
        table.WriteRow(fields);
        table._csv.Flush();
        return text.GetStringBuilder().ToString(0, text.GetStringBuilder().Length - 1);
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

    private static (StringWriter, CsvTableWriter) NewLineWriter()
    {
        StringWriter text = new();
        return (text, new CsvTableWriter(text));
    }
}
