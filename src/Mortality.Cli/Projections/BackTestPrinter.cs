using Mortality.Cli.Terminal;
using Mortality.Estimation.Projections;

namespace Mortality.Cli.Projections;

/// <summary>A back-test as people read it.</summary>
internal static class BackTestPrinter
{
    private const string Signed = "+0.00;-0.00;0.00";

    public static void Print(BackTest test, bool everyAge)
    {
        ProjectionPrinter.PrintHeading(test.Projection);
        foreach (BackTestScore score in test.Scores)
        {
            Output.Line(
                $"Life expectancy at {score.Age}: the mean absolute error is {score.Error:0.00} years, "
                    + $"against {score.NoChangeError:0.00} for no change."
            );
            Output.Line(
                $"The truth stayed between the variants in {score.YearsBetweenVariants} of {score.Years} years."
            );
            Output.Table(
                [
                    "Year",
                    "Observed",
                    .. test.Projection.Variants.Select(variant => $"{variant}"),
                    "Error",
                    "Error of no change",
                    "Between",
                ],
                test.Years.Where(year => year.Age == score.Age).Select(year => Line(year, test.Projection.Variants))
            );
        }

        Output.Line("Error by age, as ln(projected q / observed q): +0.10 is about 10% too high");
        Output.Table(
            ["Ages", "Bias", "Mean absolute error", "Bias of no change", "Its absolute error"],
            test.Ages.GroupBy(age => everyAge ? age.Age : age.Age / 10).Select(Line)
        );
    }

    private static string[] Line(BackTestYear year, IEnumerable<Variant> variants) =>
        [
            $"{year.Year}",
            $"{year.Observed:0.00}",
            .. variants.Select(variant => $"{year.Projected[variant]:0.00}"),
            WithSign(year.Error),
            WithSign(year.NoChangeError),
            year.IsBetweenVariants ? "yes" : "no",
        ];

    private static string[] Line(IGrouping<int, BackTestAge> ages) =>
        [
            ages.Count() == 1 ? $"{ages.First().Age}" : $"{ages.First().Age}-{ages.Last().Age}",
            WithSign(ages.Average(age => age.Bias)),
            $"{ages.Average(age => age.Error):0.00}",
            WithSign(ages.Average(age => age.NoChangeBias)),
            $"{ages.Average(age => age.NoChangeError):0.00}",
        ];

    private static string WithSign(double? value) =>
        value?.ToString(Signed, System.Globalization.CultureInfo.InvariantCulture) ?? "";
}
