using Mortality.Domain.Populations;

namespace Mortality.Estimation.PeriodRates;

internal static class PopulationWarnings
{
    // A fall this deep from one year to the next is rare in whole years of deaths.
    private const double SuspectShare = 0.75;

    // Falling mortality needs a c a little over 1. Far from that, the total and the deaths describe different people.
    private const double LowestUsualCorrection = 0.8;
    private const double HighestUsualCorrection = 1.3;

    public static IEnumerable<FitWarning> For(RebuiltPopulation population, PopulationOptions options) =>
        OfDeaths(population.Deaths).Concat(options.Rebuild ? OfMethods(population, options) : []);

    private static IEnumerable<FitWarning> OfDeaths(DeathGrid deaths)
    {
        int[] missing =
        [
            .. Enumerable.Range(deaths.Years[0], deaths.LastYear - deaths.Years[0]).Where(year => !deaths.Covers(year)),
        ];
        if (missing.Length > 0)
        {
            yield return new FitWarning(
                "missing_years",
                $"There are no deaths for {YearRange.Describe(missing)}. "
                    + "Cohorts that may have been alive then are not rebuilt further back."
            );
        }

        double last = deaths.Total(deaths.LastYear);
        double before = deaths.Total(deaths.LastYear - 1);
        if (before >= FitWarning.EnoughDeaths && last < SuspectShare * before)
        {
            yield return new FitWarning(
                "incomplete_last_year",
                $"{deaths.LastYear} has {last:N0} deaths, against {before:N0} the year before. "
                    + "If it is incomplete, leave it out: it makes the populations too small."
            );
        }

        if (deaths.OpenAge is { } open)
        {
            yield return new FitWarning(
                "open_age_spread",
                $"Deaths at {open}+ have no birth year. They were shared among cohorts by a standard hazard that "
                    + "levels off at 0.7, so figures near that age are estimates."
            );
        }
    }

    private static IEnumerable<FitWarning> OfMethods(RebuiltPopulation population, PopulationOptions options)
    {
        if (population.YoungestRebuilt is not { } youngest)
        {
            yield return new FitWarning(
                "too_few_years",
                "Nothing was rebuilt: the deaths must end with at least "
                    + $"{RebuiltPopulation.YearsNeeded} years in a row."
            );
            yield break;
        }

        int lastYear = population.Deaths.LastYear;
        int firstAge = Math.Max(options.FromAge, population.Deaths.FirstAge);
        if (
            Enumerable
                .Range(firstAge, Math.Max(0, youngest - firstAge))
                .Any(age => population.At(lastYear + 1, age) is null)
        )
        {
            string why =
                youngest > SurvivorRatios.UsualFirstAge
                    ? "Survivor ratios need ten years of deaths, from five years of age earlier"
                    : "Survivor ratios start at 90";
            yield return new FitWarning(
                "cohorts_left_out",
                $"Cohorts born after {lastYear - youngest}, who are under {youngest} when the data end, "
                    + $"are left out wherever no population is given for them. {why}."
            );
        }

        if (OfTuning(population) is { } tuning)
        {
            yield return tuning;
        }
    }

    private static FitWarning? OfTuning(RebuiltPopulation population) =>
        population switch
        {
            { Correction: (< LowestUsualCorrection or > HighestUsualCorrection) and { } c } => new FitWarning(
                "unusual_correction",
                $"The official total needs c = {c:0.###}, which is far from 1. "
                    + "Check that it covers the same sex, territory and date."
            ),
            { Correction: null, Official90Plus: not null } => new FitWarning(
                "not_tuned",
                "The official total was not used: the survivor ratios do not reach down to age 90, "
                    + "or no c gives that total."
            ),
            { Correction: null } when population.YoungestRebuilt < population.Omega => new FitWarning(
                "not_tuned",
                "No official total aged 90+ was given, so c is 1. "
                    + "Where mortality is falling, recent populations are then too small and their rates too high."
            ),
            _ => null,
        };
}
