using CsvHelper;
using Mortality.Domain.Documents;

namespace Mortality.Formats.Insee;

/// <summary>
/// Writes the fixed-width edition, cutting text at the width of its field as INSEE does. Leaves the text writer open.
/// </summary>
internal sealed class InseeFixedWidthWriter(TextWriter writer) : IDisposable
{
    private static readonly CsvWriterOptions Options = new()
    {
        Mode = CsvMode.FixedWidth,
        FieldWidths = InseeFields.Widths.ToArray(),
        NewLine = "\n",
    };

    private readonly CsvWriter _csv = CsvWriter.Create(writer, Options, leaveOpen: true);

    public void Write(DeathRecord death)
    {
        string[] fields = InseeFields.Of(death);
        for (int i = 0; i < fields.Length; i++)
        {
            string field = fields[i].ReplaceLineEndings(" ");
            _csv.WriteField(field.AsSpan(0, Math.Min(field.Length, InseeFields.Widths[i])));
        }

        _csv.EndRecord();
    }

    public void Dispose() => _csv.Dispose();
}
