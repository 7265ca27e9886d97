using System.Diagnostics.CodeAnalysis;

namespace Mortality.Estimation.LifeTables;

/// <summary>One year of age in a life table. The last row holds all later ages too.</summary>
/// <param name="Mx">The death rate.</param>
/// <param name="Qx">The probability of dying before the next birthday; 1 in the last row.</param>
/// <param name="Ax">The mean time lived in the row by those who die in it.</param>
/// <param name="Lx">
/// Survivors to the birthday, out of <see cref="LifeTable.Radix"/>. Life tables write it with a small l.
/// </param>
/// <param name="Dx">Deaths.</param>
/// <param name="PersonYears">The years lived in the row, which life tables write as Lx.</param>
/// <param name="Tx">The years lived from the birthday on.</param>
/// <param name="Ex">Life expectancy at the birthday.</param>
[SuppressMessage("Naming", "CA1711", Justification = "Ex is the life table's own name for life expectancy.")]
public sealed record LifeTableRow(
    int Age,
    double Mx,
    double Qx,
    double Ax,
    double Lx,
    double Dx,
    double PersonYears,
    double Tx,
    double Ex
);
