namespace Mortality.Formats.Tables;

/// <summary>Reads the counts and rates of a table. None is negative.</summary>
internal sealed class Figures(Header header)
{
    // Where a point marks thousands, spreadsheets separate fields with semicolons or tabs.
    private readonly bool _pointIsDecimal = header.Separator is ',' or Header.Spaces;

    /// <summary>Null, with the cause reported, unless it is a number.</summary>
    public double? Required(Cells cells, Column column) => cells.Count(column, _pointIsDecimal);

    /// <summary>
    /// A value for each column, null where it is blank. Null as a whole, with the cause reported, if one is unreadable.
    /// </summary>
    public double?[]? Optional(Cells cells, params ReadOnlySpan<Column> columns)
    {
        var values = new double?[columns.Length];
        for (int i = 0; i < columns.Length; i++)
        {
            if (cells.IsMissing(columns[i]))
            {
                continue;
            }

            values[i] = Required(cells, columns[i]);
            if (values[i] is null)
            {
                return null;
            }
        }

        return values;
    }
}
