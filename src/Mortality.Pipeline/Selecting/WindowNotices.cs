using Mortality.Cohorts;
using Mortality.Domain.Dates;
using Mortality.Domain.Populations;

namespace Mortality.Pipeline.Selecting;

/// <summary>
/// What a run assumed of the days on which the death records are complete, and every death that falls outside them.
/// </summary>
internal static class WindowNotices
{
    public static IEnumerable<string> About(CohortStudy study)
    {
        if (study.Window is not { } window)
        {
            yield break;
        }

        if (window.IsAssumed)
        {
            string periods = string.Join(
                " and ",
                window.Periods.Select(period => $"from {period.From:O} to {period.To:O}")
            );
            yield return $"The death records are taken to be complete {periods}, as their dates show. "
                + "Give their first and last days in the population's settings: "
                + "which cohorts are complete and extinct depends on them.";
        }

        Dictionary<PartialDate, int> dates = study
            .Cases.Where(placed => placed.IsSound || placed.Case.IsOpen)
            .Select(placed => placed.Case)
            .Where(person => person.Age >= study.Population.IndividualFromAge)
            .CountBy(person => person.DeathDate)
            .ToDictionary();
        if (window.MissingYears.Any())
        {
            yield return $"There is a gap in the death records: the years "
                + $"{YearRange.Describe(window.MissingYears)} are missing. "
                + "Cohorts that cross it are left out, and the tail takes each period as a window of its own.";
        }

        if (
            study.Quality.GapsInCohorts.Select(gap => $"{gap.First:yyyy-MM} to {gap.Last:yyyy-MM}").ToArray() is
            { Length: > 0 } months
        )
        {
            yield return $"Deaths seem to be missing from {string.Join(", ", months)}, "
                + "which cohorts that are kept pass through. Add those records.";
        }

        KeyValuePair<PartialDate, int>[] outside = [.. dates.Where(date => window.PeriodOf(date.Key) < 0)];
        if (Describe(outside.Where(date => date.Key.Earliest > window.To)) is { } later)
        {
            yield return study.Population.DeathsTo is null
                ? $"{later} after the bulk of the records end. "
                    + "Such dates are taken for strays, and left out of the fits."
                : $"{later} after the last day set for the records ({window.To:O}), and left out of the fits. "
                    + "If the records are now complete to a later day, give it in the population's settings.";
        }

        if (Describe(outside.Where(date => date.Key.Earliest <= window.To)) is { } earlier)
        {
            yield return study.Population.DeathsFrom is null
                ? $"{earlier} before the bulk of the records begin, or in a gap. "
                    + "Such dates are taken for strays or late registrations, and left out of the fits."
                : $"{earlier} before the first day set for the records ({window.From:O})"
                    + $"{(window.Periods.Count > 1 ? " or in a gap" : "")}, and left out of the fits.";
        }
    }

    private static string? Describe(IEnumerable<KeyValuePair<PartialDate, int>> dates)
    {
        int deaths = dates.Sum(date => date.Value);
        string years = YearRange.Describe(dates.Select(date => date.Key.Middle.Year));
        if (deaths == 0)
        {
            return null;
        }

        if (deaths == 1)
        {
            return $"1 death, of {years}, is dated";
        }

        return $"{deaths:N0} deaths, of {years}, are dated";
    }
}
