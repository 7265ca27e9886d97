namespace Mortality.Estimation.Rectangularisation;

/// <summary>No message quotes a figure that changes from year to year, so a series can group equal warnings.</summary>
internal static class IndicatorWarnings
{
    // From here on the open age group holds the upper bound of C90, or nearly.
    private const double WideOpenShare = 0.05;

    public static IEnumerable<FitWarning> For(SurvivalIndicators indicators, DeathHump hump)
    {
        if (indicators.FirstAge > 0)
        {
            yield return new(
                "starts_above_zero",
                $"The table starts at age {indicators.FirstAge}: it has no e0, "
                    + "and the indicators describe those who reach that age."
            );
        }

        if (indicators.C90From10 is null)
        {
            int share = indicators switch
            {
                { C10From10: null } => 10,
                { C25From10: null } => 25,
                { C50From10: null } => 50,
                _ => 90,
            };
            yield return new(
                "interval_undefined",
                $"Fewer than {share}% reach age 10, so no interval above that age holds {share}% of all deaths."
            );
        }

        if (indicators.Curve.OpenShare > WideOpenShare)
        {
            string message = indicators.Curve.EndsWithinYear
                ? "Over 5% of deaths fall at the table's last age, which nobody outlives, and so seem concentrated."
                : "Over 5% of deaths fall in the open age group, where the indicators assume a constant hazard.";
            yield return new("wide_open_age", message);
        }

        if (hump.Mode is null)
        {
            yield return new(
                "no_adult_mode",
                "Adult deaths have no peak within the table's single ages, "
                    + "so the modal age and the indicators built on it are missing."
            );
        }
        else if (hump.Corner is null || hump.Plateau is null)
        {
            yield return new(
                "no_corner_or_plateau",
                "The sharpest corner or the quickest plateau is not found near the mode, "
                    + "so it and the prolate index are missing."
            );
        }

        if (hump.HasEarlyPeak)
        {
            yield return new(
                "early_peak",
                "Deaths peak higher before 50 than in old age, as in a war. "
                    + "The modal age and the slopes describe the peak of old age."
            );
        }

        if (hump.IsFlat)
        {
            yield return new(
                "flat_mode",
                "An age five years or more from the mode has nearly as many deaths, "
                    + "so the modal age is poorly determined."
            );
        }
    }
}
