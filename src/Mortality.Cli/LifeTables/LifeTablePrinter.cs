using System.Globalization;
using Mortality.Cli.Terminal;
using Mortality.Estimation.LifeTables;
using Mortality.Estimation.Rectangularisation;

namespace Mortality.Cli.LifeTables;

/// <summary>Life tables as people read them.</summary>
internal static class LifeTablePrinter
{
    private const string Missing = "-";

    private static readonly (string Heading, string Key)[] SeriesColumns =
    [
        ("Mode", "modalAge"),
        ("IQR", "iqr"),
        ("C10", "c10From10"),
        ("C25", "c25From10"),
        ("C50", "c50From10"),
        ("C90", "c90From10"),
        ("SD", "standardDeviation"),
        ("Gini", "gini"),
        ("H", "keyfitzH"),
    ];

    /// <param name="rows">Print each table of a series in full.</param>
    /// <param name="indicatorsOnly">Leave out the rows of a single table.</param>
    public static void Print(LifeTableResult result, bool rows, bool indicatorsOnly)
    {
        if (result.Only is not null || rows)
        {
            foreach (MeasuredTable table in result.Tables)
            {
                Print(table, withRows: !indicatorsOnly);
            }
        }
        else
        {
            foreach (TableSeries series in result.Series.Where(series => series.Tables.Count > 0))
            {
                Print(series);
            }

            Output.Line("C10 to C90 are the shortest intervals above age 10. --csv and --json give every indicator.");
        }
    }

    private static void Print(MeasuredTable table, bool withRows)
    {
        Output.Line($"{table.Subject.Label}, {table.Subject.Kind} life table {table.KnownYear}".TrimEnd());
        Output.Line(table.Table.Closing.Description);
        if (withRows)
        {
            Columns(
                ["Age", .. LifeTableColumn.All.Select(column => column.Heading)],
                table.Table.Rows.Select(row => Cells(row, row.Age == table.Table.OpenAge))
            );
        }

        Output.Table(
            ["Indicator", "Value", "From age", "To age"],
            IndicatorColumn.All.Where(column => !column.IsBound).Select(column => Cells(column, table.Indicators))
        );
    }

    private static void Print(TableSeries series)
    {
        IndicatorColumn[] columns = [.. SeriesColumns.Select(column => IndicatorColumn.Named(column.Key))];
        int[] ages = [0, .. LifeTableExport.ExpectancyAges];
        Output.Line($"{series.Subject.Label}, {series.Subject.Kind} life tables");
        Columns(
            [
                series.Subject.IsCohort ? "Born" : "Year",
                .. ages.Select(age => $"e{age}"),
                .. SeriesColumns.Select(column => column.Heading),
                "Closure",
            ],
            series.Tables.Select(
                string[] (table) =>
                    [
                        $"{table.KnownYear}",
                        .. ages.Select(age => Number(table.LifeExpectancy(age), 2)),
                        .. columns.Select(column => Number(column.Value(table.Indicators), column.Decimals)),
                        $"{table.Table.Closing.Method} {table.Table.Closing.FromAge}",
                    ]
            )
        );
    }

    // Spectre takes a second to lay out two centuries of tables, and these cells never need folding.
    private static void Columns(string[] header, IEnumerable<string[]> rows)
    {
        string[][] lines = [header, .. rows];
        int[] widths = [.. header.Select((_, column) => lines.Max(line => line[column].Length) + 2)];
        List<string> text =
        [
            .. lines.Select(line => string.Concat(line.Select((cell, column) => cell.PadLeft(widths[column])))),
        ];
        text.Insert(1, " " + new string('─', widths.Sum()));
        Console.WriteLine(string.Join(Environment.NewLine, ["", .. text, ""]));
    }

    private static string[] Cells(LifeTableRow row, bool isOpen) =>
        [$"{row.Age}{(isOpen ? '+' : ' ')}", .. LifeTableColumn.All.Select(column => column.Text(row))];

    private static string[] Cells(IndicatorColumn column, SurvivalIndicators indicators)
    {
        AgeSpan? bounds = column.Bounds?.Invoke(indicators);
        return
        [
            column.Label,
            Number(column.Value(indicators), column.Decimals),
            Number(bounds?.From, 2, ""),
            Number(bounds?.To, 2, ""),
        ];
    }

    private static string Number(double? value, int decimals, string missing = Missing) =>
        value?.ToString($"F{decimals}", CultureInfo.InvariantCulture) ?? missing;
}
