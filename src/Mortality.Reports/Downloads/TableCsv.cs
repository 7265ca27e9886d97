using Mortality.Formats;
using static Mortality.Reports.Language.ReportLanguage;

namespace Mortality.Reports.Downloads;

/// <param name="IsWords">It stays as it is, even if it looks like a number.</param>
internal sealed record TableCell(string Text, bool IsWords);

/// <summary>
/// A table of the report as CSV. What stands beside a number, such as its interval, gets a column of its own. Where
/// the decimal mark is a comma, semicolons part the fields, as Excel and R's <c>read.csv2</c> then expect.
/// </summary>
internal sealed class TableCsv
{
    // Without it Excel does not read the file as UTF-8.
    private const string ByteOrderMark = "\ufeff";

    private readonly CellReader _reader = new();
    private readonly char _separator = Say.NumberFormat.NumberDecimalSeparator == "," ? ';' : ',';

    /// <param name="rows">The headings, then the others. All have the same length.</param>
    public string Of(IReadOnlyList<List<TableCell>> rows)
    {
        List<string[]> columns = [];
        foreach ((int column, TableCell heading) in rows[0].Index())
        {
            TableCell[] cells = [.. rows.Skip(1).Select(row => row[column])];
            columns.AddRange(ColumnsOf(heading.Text, cells));
        }

        IEnumerable<string> lines = rows.Select(
            (_, row) => string.Join(_separator, columns.Select(column => column[row]))
        );
        return ByteOrderMark + string.Join("\r\n", lines) + "\r\n";
    }

    private static string Quoted(string text) =>
        text.Length == 0 ? "" : $"\"{FormulaGuard.Add(text).Replace("\"", "\"\"", StringComparison.Ordinal)}\"";

    private string[][] ColumnsOf(string heading, TableCell[] cells)
    {
        // A column of bars holds no text.
        if (cells.All(cell => cell.Text.Length == 0))
        {
            return [];
        }

        if (cells.All(cell => cell.IsWords || cell.Text.Length == 0))
        {
            return
            [
                [Quoted(heading), .. cells.Select(cell => Quoted(cell.Text))],
            ];
        }

        CellParts[] parts = [.. cells.Select(_reader.Read)];
        string[] Column(string name, Func<CellParts, string> field) => [Quoted(name), .. parts.Select(field)];
        string[][] columns =
        [
            Column(Say["{0}: name", heading], part => Quoted(part.Name)),
            Column(heading, part => part.Value),
            Column(Say["{0}: lower", heading], part => part.Low),
            Column(Say["{0}: upper", heading], part => part.High),
            Column(Say["{0}: in brackets", heading], part => part.InBrackets),
            Column(Say["{0}: note", heading], part => Quoted(part.Note)),
        ];
        string[][] filled = [.. columns.Where(column => column.Skip(1).Any(field => field.Length > 0))];
        return filled.Length > 0 ? filled : [Column(heading, _ => "")];
    }
}
