using System.Text.RegularExpressions;
using Mortality.Cli.Terminal;
using Mortality.Estimation.AgeErrors;
using static Mortality.Estimation.AgeErrors.AgeErrorConclusion;

namespace Mortality.Cli.Fitting.AgeErrors;

internal static partial class AgeErrorsPrinter
{
    public static void Print(AgeErrorStudy study)
    {
        foreach (string sentence in Sentences(study))
        {
            foreach (Match line in Lines().Matches(sentence))
            {
                Output.Line(line.Value);
            }
        }

        if (study.Skipped is null)
        {
            PrintTables(study);
        }
    }

    [GeneratedRegex(@"\S.{0,119}(?= |$)")]
    private static partial Regex Lines();

    private static void PrintTables(AgeErrorStudy study)
    {
        Output.Table(
            ["Error rate", "", "Strength", "Slowing wins", "As strong", "AIC gap", "True slope"],
            study.Rows.Select(row =>
                (string[])
                    [
                        .. Cells(row.Name, row.Outcome.Rate, row.Outcome.InData),
                        $"{row.Outcome.AicGap:0.0}",
                        $"{row.Outcome.Slope:0.0000}",
                    ]
            )
        );
        string[][] uncorrected =
        [
            .. study
                .Rows.Where(row =>
                    row.Outcome is { Rate: > 0, WithoutValidation: { } slowing }
                    && (slowing.AsStrong is not null || study.Simulations == 0)
                )
                .Select(row => Cells(row.Name, row.Outcome.Rate, row.Outcome.WithoutValidation!)),
        ];
        if (uncorrected.Length > 0)
        {
            Output.Line("The same cohorts with no validation:");
            Output.Table(["Error rate", "", "Strength", "Slowing wins", "As strong"], uncorrected);
        }

        Output.Line(
            $"Strength is the expected downward bend, in standard errors. The data have {study.ObservedStrength:0.0}."
        );
        Output.Line("The AIC gap sets Gompertz with errors against the best law without them.");
        Output.Line(
            "Errors in years: "
                + $"{string.Join(", ", study.Sizes.Select(size => $"{size.Years:+0;-0} ({Percent(size.Weight)})"))}."
        );
    }

    private static string[] Cells(string name, double rate, ApparentSlowing slowing) =>
        [
            Percent(rate),
            name,
            $"{Math.Round(slowing.Strength, 1) + 0.0:0.0}",
            Share(slowing.SlowingWins),
            Share(slowing.AsStrong),
        ];
}
