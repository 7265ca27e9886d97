using System.CommandLine;
using System.Globalization;
using Mortality.Cli.Analyses;
using Mortality.Estimation;
using Mortality.Estimation.AgeErrors;
using Mortality.Estimation.Laws;
using Mortality.Estimation.Observed;
using Mortality.Estimation.Tails;
using Mortality.Pipeline;
using Mortality.Reports.Charts.AgeErrors;

namespace Mortality.Cli.Fitting.AgeErrors;

internal sealed class AgeErrorsAnalysis()
    : FitAnalysis("errors", "Whether age errors alone could explain a slowing, and at what rate.")
{
    private readonly Option<string> _cases = new("--cases")
    {
        Description = "A release's cases.csv: which ages were checked, and the errors found",
        HelpName = "FILE",
    };
    private readonly Option<string> _rate = new("--error-rate")
    {
        Description = "The chance that a death has a wrong age, such as 0.001 or 0.1% [default: measured]",
        HelpName = "RATE",
    };
    private readonly Option<string> _sizes = new("--error-sizes")
    {
        Description =
            "Years added to the true age, each with any weight, such as 1:5,-1:5,10 [default: measured, "
            + "or 1 to 10 either way]",
        HelpName = "SIZES",
    };

    private readonly SimulationPlanOptions _plan = new();
    private readonly WindowOptions _window = new(opensAtEarliestDeath: true);

    public override IEnumerable<Option> Options => [.. _window.Options, _cases, _rate, _sizes, .. _plan.Options];

    public override AnalysisResult Run(ParseResult parsed, FitData data, int firstAge)
    {
        SimulationPlan? plan = _plan.Plan(parsed);
        AgeErrorEvidence evidence = parsed.GetValue(_cases) is { } path
            ? CaseTable.Read(path, data.ChosenSex, data.ChosenCohorts)
            : new AgeErrorEvidence();
        evidence = evidence with
        {
            Rate = parsed.GetValue(_rate) is { } rate ? Rate(rate) : null,
            Sizes = [.. parsed.GetValue(_sizes)?.Split(',').Select(Size) ?? []],
        };

        TruncationWindow window = _window.Read(parsed);
        CheckedLives? lives = data.HoldsOnlyRates(window) ? null : CheckedLives.Of(data, firstAge, window);
        var laws = LawComparison.Fit(
            lives is null ? data.Rates.Pooled(firstAge) : Observations.Of(lives.Lives, firstAge)
        );
        laws = laws with { Warnings = [.. laws.Warnings, .. lives?.Warnings ?? []] };
        AgeErrorStudy study = AgeErrorStudy.Run(laws, evidence, plan);
        study = study with { Warnings = [.. study.Warnings, .. lives?.Warnings ?? []] };
        return new AnalysisResult(
            study.ToJson,
            () => AgeErrorsPrinter.Print(study),
            () => AgeErrorChart.Of(study),
            study.Warnings
        );
    }

    private static double Rate(string text)
    {
        if (
            Number(text.EndsWith('%') ? text[..^1] : text) / (text.EndsWith('%') ? 100 : 1)
            is >= 0
                and <= AgeErrorEvidence.HighestRate
                and double rate
        )
        {
            return rate;
        }

        throw new SettingsException($"--error-rate is '{text}', but it must be from 0 to 0.5, such as 0.001 or 0.1%.");
    }

    private static ErrorSize Size(string text)
    {
        string[] parts = text.Split(':', 2);
        if (
            int.TryParse(parts[0], CultureInfo.InvariantCulture, out int years)
            && new ErrorSize(years, parts.Length == 1 ? 1 : Number(parts[1])) is { IsValid: true } size
        )
        {
            return size;
        }

        throw new SettingsException(
            $"--error-sizes holds '{text}', but a size is 1 to {ErrorSize.Largest} whole years either way, "
                + "with any weight above 0, as in 1:5,-1:5,10."
        );
    }

    private static double Number(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double number)
            ? number
            : double.NaN;
}
