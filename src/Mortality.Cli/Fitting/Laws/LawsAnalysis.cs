using System.CommandLine;
using Mortality.Cli.Analyses;
using Mortality.Estimation.Laws;
using Mortality.Estimation.Tails;
using Mortality.Reports.Charts.Laws;

namespace Mortality.Cli.Fitting.Laws;

internal sealed class LawsAnalysis()
    : FitAnalysis("laws", "The five laws and the three frailty models: does the rise in mortality slow with age?")
{
    private readonly Option<bool> _makehamAndPerks = new("--makeham-perks")
    {
        Description = "Also fit Makeham and Perks",
    };
    private readonly Option<bool> _byCohort = new("--by-cohort")
    {
        Description = "Also fit the five laws to each birth year",
    };
    private readonly Option<bool> _offCentred = new("--off-centred")
    {
        Description = "Take each yearly rate at age x + alpha, not x + 0.5",
    };
    private readonly Option<bool> _evenTriangles = new("--even-triangles")
    {
        Description = "Give deaths counted by Lexis triangle the usual 1/3 and 2/3 of a year",
    };
    private readonly Option<int?> _stepAt = new("--step-at")
    {
        Description = "Look for a step in the rates at this age [default: where counts give way to individuals]",
        HelpName = "AGE",
    };

    private readonly WindowOptions _window = new(opensAtEarliestDeath: true);
    private readonly SimulationPlanOptions _simulations = new();

    public override IEnumerable<Option> Options =>
        [
            .. _window.Options,
            _makehamAndPerks,
            _byCohort,
            _offCentred,
            _evenTriangles,
            _stepAt,
            .. _simulations.Options,
        ];

    public override AnalysisResult Run(ParseResult parsed, FitData data, int firstAge)
    {
        LawOptions options = new()
        {
            MakehamAndPerks = parsed.GetValue(_makehamAndPerks),
            OffCentred = parsed.GetValue(_offCentred),
            ByCohort = parsed.GetValue(_byCohort),
            SourceChangeAge = parsed.GetValue(_stepAt),
            Simulations = _simulations.Plan(parsed),
        };
        TruncationWindow window = _window.Read(parsed);
        LawStudy study;
        if (data.HoldsOnlyRates(window))
        {
            study = new LawStudy(
                data.Rates.Pooled(firstAge),
                options,
                options.ByCohort ? data.Rates.ByCohort(firstAge) : []
            );
        }
        else
        {
            var lives = CheckedLives.Of(data, firstAge, window);
            options = options with
            {
                Warnings = lives.Warnings,
                SourceChangeAge = options.SourceChangeAge ?? lives.SourceChangeAge,
            };
            study = LawStudy.Of(lives.Lives, firstAge, options, parsed.GetValue(_evenTriangles));
        }

        return new AnalysisResult(
            study.ToJson,
            new LawsPrinter(study).Print,
            () => LawCharts.All(study),
            study.Warnings
        );
    }
}
