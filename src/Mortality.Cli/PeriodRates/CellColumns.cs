using System.Text.Json.Nodes;
using Mortality.Domain;
using Mortality.Estimation;
using Mortality.Pipeline.Publishing;

namespace Mortality.Cli.PeriodRates;

/// <summary>An age, which may open a group.</summary>
internal readonly record struct AgeLabel(int Age, bool IsOpen)
{
    public override string ToString() => IsOpen ? $"{Age}+" : $"{Age}";
}

/// <summary>A number of people or person-years, which six digits would cut short.</summary>
internal readonly record struct Amount(double Value);

/// <summary>One list of columns for both the CSV and the JSON.</summary>
internal sealed class CellColumns<T>(params (string Name, Func<T, object?> Value)[] columns)
{
    public Table Csv(IEnumerable<RatesResult<T>> results) =>
        Table.Of(
            results.SelectMany(result => result.Rows.Select(row => (result.Sex, row))),
            [("sex", cell => cell.Sex.Code()), .. columns.Select(ForCsv)]
        );

    public JsonObject Json(RatesResult<T> result)
    {
        JsonObject series = result.Facts.DeepClone().AsObject();
        series.Insert(0, "sex", result.Sex == Sex.Unknown ? null : result.Sex.Code());
        series["cells"] = FitJson.List(result.Rows, Cell);
        return series;
    }

    private static (string, Func<(Sex Sex, T Row), object?>) ForCsv((string Name, Func<T, object?> Value) column) =>
        (column.Name, cell => column.Value(cell.Row) switch
            {
                Amount amount => amount.Value,
                var other => other,
            });

    private static string Key(string column) =>
        string.Concat(
            column.Split('_').Select((word, i) => i == 0 ? word : char.ToUpperInvariant(word[0]) + word[1..])
        );

    private static JsonNode? Node(object? value) =>
        value switch
        {
            AgeLabel label => (JsonNode)label.Age,
            Amount amount => FitJson.FourDecimals(amount.Value),
            double number => FitJson.SixDigits(number),
            int whole => whole,
            bool yes => yes,
            _ => value?.ToString(),
        };

    private JsonObject Cell(T row)
    {
        JsonObject cell = [];
        foreach ((string name, Func<T, object?> read) in columns)
        {
            object? value = read(row);
            cell[Key(name)] = Node(value);
            if (value is AgeLabel { IsOpen: true })
            {
                cell["openAge"] = true;
            }
        }

        return cell;
    }
}
