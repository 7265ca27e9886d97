using Mortality.Estimation.LifeTables;
using Mortality.Estimation.Rectangularisation;

namespace Mortality.Estimation.Tests.Rectangularisation;

internal static class Curves
{
    public const double Slope = 0.1;
    public const double Mode = 84.3;

    public static readonly LifeTableOptions Unsmoothed = new() { Closure = Closure.None };

    public static double Gompertz(double age) => Math.Exp(Math.Exp(-Slope * Mode) - Math.Exp(Slope * (age - Mode)));

    /// <summary>Of a table that meets this survival function at every birthday.</summary>
    public static SurvivalIndicators Indicators(Func<double, double> survival, int firstAge = 0, int openAge = 118)
    {
        double[] rates =
        [
            .. Enumerable
                .Range(firstAge, openAge - firstAge + 1)
                .Select(age => 2 * (survival(age) - survival(age + 1)) / (survival(age) + survival(age + 1))),
        ];
        return SurvivalIndicators.Of(LifeTable.FromRates(rates, Unsmoothed, firstAge));
    }

    public static string[] Codes(this SurvivalIndicators indicators) =>
        [.. indicators.Warnings.Select(warning => warning.Code)];

    public static void Near(double expected, double? actual, double tolerance) =>
        Assert.Equal(expected, Assert.NotNull(actual), tolerance);
}
