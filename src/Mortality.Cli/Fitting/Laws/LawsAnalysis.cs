using System.CommandLine;
using Mortality.Cli.Analyses;
using Mortality.Estimation.Laws;
using Mortality.Reports.Charts.Laws;

namespace Mortality.Cli.Fitting.Laws;

internal sealed class LawsAnalysis() : FitAnalysis("laws", "The five laws and the three frailty models, on extinct cohorts.")
{
    private readonly Option<bool> _makehamAndPerks = new("--makeham-perks") { Description = "Also fit Makeham and Perks" };
    private readonly Option<bool> _byCohort = new("--by-cohort") { Description = "Also fit the five laws to each birth year" };
    private readonly Option<bool> _offCentred = new("--off-centred") { Description = "Take each yearly rate at age x + alpha, not x + 0.5" };
    private readonly Option<bool> _evenTriangles = new("--even-triangles") { Description = "Give deaths counted by Lexis triangle the usual 1/3 and 2/3 of a year" };
    private readonly SimulationPlanOptions _simulations = new();

    public override IEnumerable<Option> Options => [_makehamAndPerks, _byCohort, _offCentred, _evenTriangles, .. _simulations.Options];

    public override AnalysisResult Run(ParseResult parsed, FitData data, int firstAge)
    {
        bool evenTriangles = parsed.GetValue(_evenTriangles);
        LawStudy study = LawStudy.Fit(data.Rates(firstAge, evenTriangles), new LawOptions
        {
            MakehamAndPerks = parsed.GetValue(_makehamAndPerks),
            OffCentred = parsed.GetValue(_offCentred),
            Simulations = _simulations.Plan(parsed),
            Cohorts = parsed.GetValue(_byCohort) ? data.RatesByCohort(firstAge, evenTriangles) : null,
            Warnings = [.. data.ExtinctionWarnings(firstAge)],
        });
        return new AnalysisResult(study.ToJson, new LawsPrinter(study).Print, () => LawCharts.All(study), study.Warnings);
    }
}
