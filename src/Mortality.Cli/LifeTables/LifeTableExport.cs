using System.Globalization;
using System.Text.Json.Nodes;
using Mortality.Domain;
using Mortality.Estimation;
using Mortality.Estimation.LifeTables;
using Mortality.Estimation.Rectangularisation;
using Mortality.Pipeline.Publishing;

namespace Mortality.Cli.LifeTables;

/// <summary>Life tables as JSON and CSV.</summary>
internal static class LifeTableExport
{
    public static readonly int[] ExpectancyAges = [65, 90];

    public static JsonObject Json(LifeTableResult result, bool withRows)
    {
        JsonObject json = result.Only is { } only
            ? Json(only, withRows: true)
            : new JsonObject { ["tables"] = FitJson.List(result.Tables, table => Json(table, withRows)) };
        json["warnings"] = FitJson.Of(result.Warnings);
        return json;
    }

    public static Table Rows(LifeTableResult result)
    {
        IEnumerable<TableRow> rows = result.Tables.SelectMany(table =>
            table.Table.Rows.Select(row => new TableRow(table, row))
        );
        return Table.Of(
            rows,
            [
                .. Identity<TableRow>(row => row.Table),
                ("age", row => row.Row.Age),
                ("open", row => row.Row.Age == row.Table.Table.OpenAge),
                .. LifeTableColumn.All.Select(column =>
                    Column<TableRow>(column.Name, row => Precise(column.Value(row.Row)))
                ),
            ]
        );
    }

    public static Table Indicators(LifeTableResult result) =>
        Table.Of(
            result.Tables,
            [
                .. Identity<MeasuredTable>(table => table),
                .. IndicatorColumn.All.Select(column =>
                    Column<MeasuredTable>(column.Key, table => column.Value(table.Indicators))
                ),
                .. ExpectancyAges.Select(age => Column<MeasuredTable>($"e{age}", table => table.LifeExpectancy(age))),
                ("closure", table => table.Table.Closing.Method),
                ("closureFromAge", table => table.Table.Closing.FromAge),
                ("warnings", Codes),
            ]
        );

    private static JsonObject Json(MeasuredTable table, bool withRows)
    {
        JsonObject json = new()
        {
            ["population"] = table.Subject.Population,
            ["sex"] = table.Subject.Sex == Sex.Unknown ? null : table.Subject.Sex.Code(),
            ["basis"] = table.Subject.Kind,
            ["year"] = table.KnownYear,
        };
        foreach (IndicatorColumn column in IndicatorColumn.All)
        {
            json[column.Key] = FitJson.SixDigits(column.Value(table.Indicators));
        }

        foreach (int age in ExpectancyAges)
        {
            json[$"e{age}"] = FitJson.SixDigits(table.LifeExpectancy(age));
        }

        json["closure"] = table.Table.Closing.ToJson();
        json["warningCodes"] = FitJson.List(Codes(table), code => code);
        if (withRows)
        {
            json["rows"] = FitJson.List(table.Table.Rows, LifeTableColumn.ToJson);
        }

        return json;
    }

    private static IEnumerable<string> Codes(MeasuredTable table) =>
        table.Warnings.Select(warning => warning.Code).Distinct();

    private static (string, Func<T, object?>)[] Identity<T>(Func<T, MeasuredTable> table) =>
        [
            ("population_name", row => table(row).Subject.Population),
            ("sex", row => table(row).Subject.Sex.Code()),
            ("basis", row => table(row).Subject.Kind),
            ("year", row => table(row).KnownYear),
        ];

    private static (string, Func<T, object?>) Column<T>(string name, Func<T, object?> value) => (name, value);

    // The usual six decimals would leave a child's rate with two digits.
    private static string Precise(double value) =>
        value.ToString(value < 1 ? "0.##########" : "0.######", CultureInfo.InvariantCulture);

    private sealed record TableRow(MeasuredTable Table, LifeTableRow Row);
}
