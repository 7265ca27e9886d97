using System.CommandLine;
using Mortality.Cli.Terminal;
using Mortality.Estimation.Laws;

namespace Mortality.Cli.Fitting.Laws;

internal sealed class LawsAnalysis() : FitAnalysis("laws", "The five laws and the three frailty models, on extinct cohorts.")
{
    public override IEnumerable<Option> Options => [];

    public override FitResult Run(ParseResult parsed, FitData data, int firstAge)
    {
        LawComparison laws = LawComparison.Fit(data.Rates(firstAge)).WithFrailty();
        laws = laws with { Warnings = [.. laws.Warnings, .. data.ExtinctionWarnings(firstAge)] };
        return new FitResult(laws.ToJson, () => Print(laws), () => []);
    }

    private static void Print(LawComparison laws)
    {
        LawFit[] fits = [.. laws.Models.Concat(laws.FrailtyModels).OrderBy(fit => fit.Aic)];
        Output.Line($"{laws.Deaths:N0} deaths.");
        Output.Table(
            ["Model", "AIC", "Gap", "BIC", "Chi-square", FitText.EstimatesHeading],
            fits.Select(fit => new[] { fit.Model, $"{fit.Aic:0.00}", $"{fit.Aic - fits[0].Aic:0.00}", $"{fit.Bic:0.00}", $"{fit.ChiSquare:0.0}", FitText.Of(fit.Estimates, fit.Converged) }));
        Output.Line(laws.Conclusion);
        FitText.Print(laws.AllWarnings);
    }
}
