using Mortality.Domain;
using Mortality.Reports.Charts;
using Mortality.Reports.Charts.Laws;
using Mortality.Reports.Page;
using static Mortality.Reports.Language.ReportLanguage;

namespace Mortality.Reports.Fits;

/// <summary>The charts of one sex's rates, which the first page shares with the detail.</summary>
internal static class RateFigures
{
    /// <param name="fits">With at least one death.</param>
    public static Chart Laws(Chapter chapter, SexFits fits)
    {
        HazardChart chart = new(fits.Laws);
        string caption = Phrases.Sentences([
            Say[
                "Dots are observed rates, with their 95% intervals. "
                    + "The area of the circle around each is in proportion to its exposure; "
                    + "the largest stands for {0} person-years.",
                Numbers.Significant(fits.Laws.Rates.Max(rate => rate.Exposure), 2)
            ],
            chart.AgesWithoutDeaths.Count > 0
                ? Say[
                    "▽ No death at {0}: a logarithmic scale cannot show a rate of zero, but the fits use it.",
                    Ages(chart.AgesWithoutDeaths)
                ]
                : null,
            chart.AgesAboveScale.Count > 0
                ? Say["△ Above the scale at {0}, on very little exposure.", Ages(chart.AgesAboveScale)]
                : null,
        ]);
        string title = Say["{0} ({1}): observed rates and fitted laws", Phrases.Of(fits.Sex), chapter.Population.Name];
        return new Chart("rates", title, caption, chart.ToPlot());
    }

    /// <summary>Null where no rate can be drawn.</summary>
    public static Chart? Validation(Chapter chapter, SexFits fits)
    {
        ValidationChart chart = new(chapter.Claimed[fits.Sex].Rates, fits.Laws.Rates, WithOpenCases(fits));
        if (chart.IsEmpty)
        {
            return null;
        }

        return new Chart(
            "validation",
            Say["{0} ({1}): rates before and after validation", Phrases.Of(fits.Sex), chapter.Population.Name],
            Say[
                "Before validation, every case stands at its claimed age and in its claimed cohort. "
                    + "Grey bars are 95% intervals after validation. "
                    + "Not drawn: ages with no death, ages over {0} and rates over {1}.",
                ValidationChart.HighestAgeShown,
                RateAxis.HighestShown
            ],
            chart.ToPlot()
        );
    }

    /// <summary>Null unless the open cases, taken as claimed, add a death.</summary>
    public static IReadOnlyList<AgeRate>? WithOpenCases(SexFits fits) =>
        fits.WithOpenCases is { } fit && fit.Deaths > fits.Laws.Deaths ? fit.Rates : null;

    private static string Ages(IReadOnlyList<int> ages) =>
        ages.Count == 1 ? Say["age {0}|one age", ages[0]] : Say["ages {0}|several ages", Phrases.Years(ages)];
}
