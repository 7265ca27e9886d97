using System.Globalization;
using System.Text.Json.Nodes;

namespace Mortality.Estimation.LifeTables;

/// <summary>A column of a life table.</summary>
/// <param name="Name">In JSON and CSV, whose readers may not tell lx from Lx.</param>
/// <param name="Heading">As life tables print it.</param>
internal sealed record LifeTableColumn(string Name, string Heading, string Format, Func<LifeTableRow, double> Value)
{
    public static IReadOnlyList<LifeTableColumn> All { get; } =
    [
        new("mx", "mx", "0.00000", row => row.Mx),
        new("qx", "qx", "0.00000", row => row.Qx),
        new("ax", "ax", "0.00", row => row.Ax),
        new("lx", "lx", "0", row => row.Lx),
        new("dx", "dx", "0", row => row.Dx),
        new("person_years", "Lx", "0", row => row.PersonYears),
        new("tx", "Tx", "0", row => row.Tx),
        new("ex", "ex", "0.00", row => row.Ex),
    ];

    /// <summary>As people read it.</summary>
    public string Text(LifeTableRow row) => Value(row).ToString(Format, CultureInfo.InvariantCulture);

    public static JsonObject ToJson(LifeTableRow row) =>
        FitJson.Table([
            ("age", row.Age),
            .. All.Select(column =>
                (column.Name == "person_years" ? "personYears" : column.Name, FitJson.SixDigits(column.Value(row)))
            ),
        ]);
}
