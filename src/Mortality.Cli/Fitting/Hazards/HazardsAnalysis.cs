using System.CommandLine;
using Mortality.Cli.Analyses;
using Mortality.Cli.Terminal;
using Mortality.Domain;
using Mortality.Estimation.Hazards;
using Mortality.Reports.Charts.Hazards;

namespace Mortality.Cli.Fitting.Hazards;

internal sealed class HazardsAnalysis() : FitAnalysis("hazards", "Proportional hazards by cohort, sex and population.")
{
    private readonly Option<int?> _centre = new("--centre") { Description = "The birth year of no cohort effect [default: the middle one]", HelpName = "YEAR" };

    public override IEnumerable<Option> Options => [_centre];

    public override AnalysisResult Run(ParseResult parsed, FitData data, int firstAge)
    {
        ILookup<bool, Person> bySexKnown = data.Individuals().ToLookup(person => person.Sex != Sex.Unknown);
        if (bySexKnown.Count == 2)
        {
            StandardError.Say($"{bySexKnown[false].Count():N0} people of unknown sex are left out.");
        }

        HazardComparison hazards = HazardComparison.Fit(bySexKnown[bySexKnown.Contains(true)].Select(person => person.Lifetime), firstAge, parsed.GetValue(_centre));
        hazards = hazards with { Warnings = [.. hazards.Warnings, .. data.ExtinctionWarnings(firstAge)] };
        return new AnalysisResult(hazards.ToJson, () => HazardsPrinter.Print(hazards), () => HazardCharts.Of(hazards), hazards.Warnings);
    }
}
