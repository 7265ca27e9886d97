using ExcelDataReader;

namespace Mortality.Formats.Xlsx;

internal sealed record Sheet(Workbook Workbook, int Index, string Name)
{
    private const int MaxColumns = 1000;

    public bool IsHidden { get; init; }

    public bool IsOneOfSeveral { get; init; }

    public bool MergesRows { get; init; }

    public Stream OpenCsv() => new SheetCsvStream(Rows());

    /// <summary>Every row from the first, blank ones included, and all of one width.</summary>
    public IEnumerable<CellText[]> Rows()
    {
        using IExcelDataReader reader = Workbook.Open(Index);
        while (Workbook.Guarded(() => reader.Read() ? Cells(reader) : null) is { } row)
        {
            yield return row;
        }
    }

    // Formatting alone can stretch a sheet to its last column.
    private CellText[] Cells(IExcelDataReader reader)
    {
        var cells = new CellText[Math.Min(reader.FieldCount, MaxColumns)];
        for (int i = 0; i < reader.FieldCount; i++)
        {
            if (i < cells.Length)
            {
                cells[i] = CellText.Of(reader, i, Workbook.Dates);
            }
            else if (reader.GetValue(i) is not null)
            {
                throw new UnreadableFileException($"sheet '{Name}' has more than the limit of {MaxColumns:N0} columns");
            }
        }

        return cells;
    }
}
