using System.Globalization;
using Mortality.Formats.Tables;

namespace Mortality.Formats.Xlsx;

/// <summary>
/// A sheet whose columns are known. That tells which numbers are dates or national numbers, and which cells' doubts
/// matter.
/// </summary>
internal sealed class SheetColumns
{
    private const int BelgianNumberDigits = 11;

    private readonly Sheet _sheet;
    private readonly (Column Column, string? Meaning)[] _columns;
    private readonly Dictionary<int, List<string>> _doubts = [];
    private readonly SortedSet<string> _padded = new(StringComparer.Ordinal);
    private int _passed;

    public SheetColumns(Sheet sheet, IEnumerable<Column> columns, ColumnAliases aliases)
    {
        _sheet = sheet;
        _columns =
        [
            .. columns.Where(column => column.IsPresent).Select(column => (column, aliases.ColumnOf(column.Name))),
        ];
    }

    /// <summary>The columns in which numbers got back their leading zeros.</summary>
    public IReadOnlySet<string> Padded => _padded;

    public IEnumerable<string> Notes =>
        (
            _sheet.MergesRows ? (string[])["cells merged over several rows give their value to the first row only"] : []
        ).Concat(
            _sheet.Workbook.HasErrorCells
                ? ["the workbook has cells with errors such as #REF!, which are read as blanks"]
                : []
        );

    /// <param name="keepDoubts">False for a survey, which runs far ahead of the rows given.</param>
    public Stream OpenCsv(bool keepDoubts) =>
        new SheetCsvStream(_sheet.Rows().Select((row, index) => Repair(row, index + 1, keepDoubts)));

    public Row WithDoubts(Row row)
    {
        List<string>? doubts = _doubts.GetValueOrDefault(row.Line);
        for (; _passed < row.Line; _passed++)
        {
            _doubts.Remove(_passed + 1);
        }

        return doubts is null || row.Rejection is not null ? row : row with { Warnings = [.. doubts, .. row.Warnings] };
    }

    private CellText[] Repair(CellText[] row, int number, bool keepDoubts)
    {
        List<string>? doubts = null;
        foreach ((Column column, string? meaning) in _columns.Where(known => known.Column.Index < row.Length))
        {
            ref CellText cell = ref row[column.Index];
            if (cell.IsWholeNumber)
            {
                cell = Repair(cell, column, meaning);
            }

            if (keepDoubts && cell.Doubt is not null)
            {
                doubts ??= [];
                doubts.Add($"{column.Name} {cell.Doubt}");
                _doubts[number] = doubts;
            }
        }

        return row;
    }

    private CellText Repair(CellText number, Column column, string? meaning)
    {
        // Left as a number, it would be counted from 1900 like one in CSV.
        if (column.Role == ColumnRole.Date && number.Text.Length == 5 && _sheet.Workbook.Dates.From1904)
        {
            return new(
                _sheet
                    .Workbook.Dates.DateOf(int.Parse(number.Text, CultureInfo.InvariantCulture))
                    .ToString("yyyy-MM-dd", CultureInfo.InvariantCulture)
            );
        }

        // Belgian national numbers of births in 1900-1909 start with zeros.
        if (meaning != "national_number" || number.Text.Length is < 8 or >= BelgianNumberDigits)
        {
            return number;
        }

        _padded.Add(column.Name);
        return number with { Text = number.Text.PadLeft(BelgianNumberDigits, '0') };
    }
}
