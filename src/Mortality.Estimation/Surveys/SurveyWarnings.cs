using MathNet.Numerics.Distributions;

namespace Mortality.Estimation.Surveys;

internal static class SurveyWarnings
{
    public const string ShortFollowUp = "short_follow_up";
    public const string DelayTooShort = "delay_too_short";

    private const int EnoughEarlyDeaths = 20;
    private const int MonthsChecked = 2;
    private const double Unlikely = 0.01;

    public static IEnumerable<FitWarning> Of(SurveyCorrection survey, FollowUp followUp, ExpectedMortality? expected)
    {
        int deaths = (int)survey.Ages.Sum(age => age.Delayed.Deaths);
        int earlyDeaths = followUp.Deaths(0, Scaling.LastMonth);
        if (survey.Refit is null)
        {
            yield return deaths < 2
                ? new FitWarning(FitWarning.FewDeaths, "There are too few deaths after the delay to fit a hazard.")
                : new FitWarning(
                    FitWarning.NotConverged,
                    $"The refit did not converge on the {deaths:N0} deaths after the delay, so it is not given."
                );
        }
        else if (deaths < FitWarning.EnoughDeaths)
        {
            yield return new FitWarning(FitWarning.FewDeaths, $"The refit rests on only {deaths} deaths.");
        }
        else if (survey.Factor is not null && earlyDeaths < EnoughEarlyDeaths)
        {
            yield return new FitWarning(
                FitWarning.FewDeaths,
                $"Months 1 to 4 have only {earlyDeaths} deaths, so the factor's interval is rough."
            );
        }

        if (survey.People > 0 && !followUp.Reaches(Scaling.LastMonth))
        {
            yield return new FitWarning(
                ShortFollowUp,
                "Nobody is followed for 4 months, so the people missed cannot be estimated."
            );
        }

        if (expected is not null && Shortfall(followUp, expected, survey.Options.DelayMonths) is { } shortfall)
        {
            yield return shortfall;
        }
    }

    private static FitWarning? Shortfall(FollowUp followUp, ExpectedMortality expected, double delay)
    {
        int observed = followUp.Deaths(delay, delay + MonthsChecked);
        double mean = followUp.ExpectedDeaths(expected, delay, delay + MonthsChecked);
        return mean > observed && Poisson.CDF(mean, observed) < Unlikely
            ? new FitWarning(
                DelayTooShort,
                $"The {MonthsChecked} months after the delay have {observed:N0} deaths where {mean:N0} are expected. "
                    + "Deaths may be missing there too, which makes the refit and the factor too low. "
                    + "Try a longer delay."
            )
            : null;
    }
}
