using Mortality.Cli.Terminal;
using Mortality.Estimation;
using Mortality.Estimation.Hazards;
using Mortality.Reports.Charts.Hazards;

namespace Mortality.Cli.Fitting.Hazards;

internal static class HazardsPrinter
{
    public static void Print(HazardComparison hazards)
    {
        string centre = hazards.Models.Count > 0 ? $", cohorts centred on {hazards.Centre}" : "";
        Output.Line(
            $"{hazards.Deaths:N0} deaths among {hazards.People:N0} people from age {hazards.FirstAge}{centre}."
        );
        Output.Table(
            ["Rank", "Baseline", "Covariates", "Log-lik.", "AIC", "Gap", "Term", "Estimate", "95% interval"],
            hazards.Models.OrderBy(fit => fit.Rank ?? int.MaxValue).SelectMany(Rows)
        );
        if (hazards.Models is [.., { Converged: true } fullest])
        {
            Output.Table(
                ["In the fullest model", "Hazard ratio", "95% interval"],
                fullest.HazardRatios.Select(ratio =>
                    new[]
                    {
                        EffectNames.Of(ratio.Name, hazards.ReferencePopulation),
                        $"{ratio.Value:0.0000}",
                        FitText.Of(ratio.Interval95, "0.0000"),
                    }
                )
            );
        }

        Output.Table(
            ["Term dropped", "From baseline", "With covariates", "Likelihood ratio", "df", "p"],
            hazards.AllTests.Select(Row)
        );
        foreach (KaplanMeier curve in hazards.Curves)
        {
            Print(curve);
        }

        Array.ForEach(HazardConclusion.Sentences(hazards), Output.Line);
    }

    private static string Covariates(HazardFit fit) =>
        fit.Covariates.Count == 0 ? "none" : string.Join("+", fit.Covariates);

    private static IEnumerable<string[]> Rows(HazardFit fit)
    {
        if (!fit.Converged)
        {
            return
            [
                ["", fit.Baseline, Covariates(fit), "", "", "", "", "", "not converged"],
            ];
        }

        string[] model =
        [
            $"{fit.Rank}",
            fit.Baseline,
            Covariates(fit),
            $"{fit.LogLikelihood:0.00}",
            $"{fit.Aic:0.00}",
            $"{fit.AicGap:0.00}",
        ];
        string[] blank = Array.ConvertAll(model, _ => "");
        return fit.Estimates.Select<Estimate, string[]>(
            (estimate, i) =>
                [
                    .. i == 0 ? model : blank,
                    estimate.Name.Replace($"{Covariate.Population}:", ""),
                    $"{estimate.Value:0.0000}",
                    FitText.Of(estimate.Interval95, "0.0000"),
                ]
        );
    }

    private static string[] Row(TermTest test) =>
        [
            test.Term,
            test.Model.Baseline,
            Covariates(test.Model),
            $"{test.Statistic:0.00}",
            $"{test.DegreesOfFreedom}",
            FitText.PValue(test.P),
        ];

    private static void Print(KaplanMeier curve)
    {
        Output.Line(
            $"Kaplan-Meier estimate for {curve.Title} from age {curve.FromAge:0.##}, at each birthday, "
                + "beside the fitted cumulative hazards:"
        );
        Output.Table(
            [
                "Age",
                "At risk",
                "Entered",
                "Deaths",
                "Censored",
                "Survival",
                "95% interval",
                "Cum. hazard",
                "Constant",
                "Gompertz",
            ],
            curve.Years.Select(year =>
                new[]
                {
                    $"{year.Age}",
                    $"{year.AtRisk:N0}",
                    $"{year.Entered:N0}",
                    $"{year.Deaths:N0}",
                    $"{year.Censored:N0}",
                    $"{year.Start.Survival:0.000000}",
                    FitText.Of(year.Start.Survival95, "0.000000"),
                    $"{year.Start.CumulativeHazard:0.000}",
                    $"{curve.Constant?.CumulativeHazard(curve.FromAge, year.Start.Age):0.000}",
                    $"{curve.Gompertz?.CumulativeHazard(curve.FromAge, year.Start.Age):0.000}",
                }
            )
        );
    }
}
