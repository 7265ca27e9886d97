using System.CommandLine;
using Mortality.Cli.Terminal;
using Mortality.Domain;
using Mortality.Estimation.Hazards;

namespace Mortality.Cli.Fitting.Hazards;

internal sealed class HazardsAnalysis() : FitAnalysis("hazards", "Proportional hazards by cohort, sex and population.")
{
    private readonly Option<int?> _centre = new("--centre") { Description = "The birth year of no cohort effect [default: the middle one]", HelpName = "YEAR" };

    public override IEnumerable<Option> Options => [_centre];

    public override FitResult Run(ParseResult parsed, FitData data, int firstAge)
    {
        ILookup<bool, Person> bySexKnown = data.Individuals().ToLookup(person => person.Sex != Sex.Unknown);
        if (bySexKnown.Count == 2)
        {
            StandardError.Say($"{bySexKnown[false].Count():N0} people of unknown sex are left out.");
        }

        HazardComparison hazards = HazardComparison.Fit(bySexKnown[bySexKnown.Contains(true)].Select(person => person.Lifetime), firstAge, parsed.GetValue(_centre));
        hazards = hazards with { Warnings = [.. hazards.Warnings, .. data.ExtinctionWarnings(firstAge)] };
        return new FitResult(hazards.ToJson, () => Print(hazards), () => []);
    }

    private static void Print(HazardComparison hazards)
    {
        HazardFit[] fits = [.. hazards.Models.OrderBy(fit => fit.Aic)];
        Output.Line($"{hazards.Deaths:N0} deaths{(fits.Length > 0 ? $", cohorts centred on {hazards.Centre}" : "")}.");
        Output.Table(
            ["Baseline", "AIC", "Gap", FitText.EstimatesHeading],
            fits.Select(fit => new[] { fit.Baseline, $"{fit.Aic:0.00}", $"{fit.Aic - fits[0].Aic:0.00}", FitText.Of(fit.Estimates, fit.Converged) }));
        Output.Table(
            ["Dropped from the fullest model", "Likelihood ratio", "df", "p"],
            hazards.Tests.Select(test => new[] { test.Term, $"{test.Statistic:0.00}", $"{test.DegreesOfFreedom}", test.P < 0.0001 ? "<0.0001" : $"{test.P:0.0000}" }));
        FitText.Print(hazards.Warnings);
    }
}
