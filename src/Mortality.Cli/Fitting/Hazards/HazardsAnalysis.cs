using System.CommandLine;
using Mortality.Cli.Analyses;
using Mortality.Cli.Terminal;
using Mortality.Domain;
using Mortality.Domain.Lives;
using Mortality.Estimation.Hazards;
using Mortality.Reports.Charts.Hazards;

namespace Mortality.Cli.Fitting.Hazards;

internal sealed class HazardsAnalysis() : FitAnalysis("hazards", "Proportional hazards by cohort, sex and population.")
{
    private readonly Option<int?> _centre = new("--centre")
    {
        Description = "The birth year of no cohort effect [default: the middle one]",
        HelpName = "YEAR",
    };

    private readonly WindowOptions _window = new(opensAtEarliestDeath: true);

    public override IEnumerable<Option> Options => [.. _window.Options, _centre];

    public override AnalysisResult Run(ParseResult parsed, FitData data, int firstAge)
    {
        data.RequireIndividuals();
        var lives = CheckedLives.Of(data, firstAge, _window.Read(parsed));
        ILookup<bool, ObservedLife> bySexKnown = lives.Lives.ToLookup(life => life.Sex != Sex.Unknown);
        if (bySexKnown.Count == 2)
        {
            StandardError.Say($"{bySexKnown[false].Count():N0} people of unknown sex are left out.");
        }

        HazardComparison hazards = HazardComparison.FitLives(
            bySexKnown[bySexKnown.Contains(true)],
            firstAge,
            parsed.GetValue(_centre)
        );
        hazards = hazards with { Warnings = [.. hazards.Warnings, .. lives.Warnings] };
        return new AnalysisResult(
            hazards.ToJson,
            () => HazardsPrinter.Print(hazards),
            () => HazardCharts.Of(hazards),
            hazards.Warnings
        );
    }
}
