using Mortality.Estimation.LifeTables;

namespace Mortality.Estimation.Tests.LifeTables;

internal static class Schedules
{
    public static LifeTableOptions Unclosed { get; } = new() { Closure = Closure.None };

    public static double Gompertz(double age) => 2e-5 * Math.Exp(0.095 * age);

    public static double Kannisto(double age) => 1 / (1 + Math.Exp(-0.11 * (age - 104)));

    /// <summary>Ages 0 to 110 of one year, with the rate at mid-year and the deaths given.</summary>
    public static RateCell[] Year(int year, Func<double, double> hazard, Func<int, double> deaths = null) =>
        [
            .. Enumerable
                .Range(0, 111)
                .Select(age => new RateCell(year, age, hazard(age + 0.5)) { Deaths = deaths?.Invoke(age) }),
        ];

    public static LifeTable Table(IEnumerable<RateCell> cells, Closure closure = null) =>
        LifeTable.Period(new RateSurface(cells), 2000, new LifeTableOptions { Closure = closure });

    public static string[] Codes(LifeTable table) => [.. table.Warnings.Select(warning => warning.Code)];
}
