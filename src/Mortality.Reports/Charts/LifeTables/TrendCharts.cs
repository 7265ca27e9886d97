using Mortality.Estimation.Rectangularisation;

namespace Mortality.Reports.Charts.LifeTables;

/// <summary>Indicators over the years: one indicator for several series, or several for one.</summary>
internal static class TrendCharts
{
    private const string Width = "Width in years of age";

    public static string ExpectancyAt(int age) => age == 0 ? "Life expectancy at birth" : $"Life expectancy at {age}";

    public static Chart? LifeExpectancy(IReadOnlyList<LifeTableSeries> series)
    {
        // Expectancies at different ages do not belong on one axis.
        int age = series
            .SelectMany(one => one.Tables)
            .CountBy(table => table.Indicators.FirstAge)
            .MaxBy(count => count.Value)
            .Key;
        return Together(series, "Years", of => of.FirstAge == age ? of.LifeExpectancy : null)
            .ToChart(
                "life-expectancy",
                ExpectancyAt(age) + Whose(series),
                "The mean number of years left to live in each table."
            );
    }

    public static Chart? Concentration(IReadOnlyList<LifeTableSeries> series) =>
        Together(series, Width, of => of.C50From10?.Width)
            .ToChart(
                "c50-above-10",
                "C50 above age 10" + Whose(series),
                "The shortest interval above age 10 that holds half of all deaths. "
                    + "It narrows as the survival curve grows more rectangular."
            );

    public static Chart? ModalAge(IReadOnlyList<LifeTableSeries> series) =>
        Together(series, "Age", of => of.ModalAge)
            .ToChart(
                "modal-age",
                "Modal age at death" + Whose(series),
                "The most common age at death in old age, from smoothed deaths."
            );

    public static Chart? Intervals(LifeTableSeries series, string whose)
    {
        TrendPlot plot = new([series], Width, fromZero: true);
        plot.Add(series, of => of.C50From10?.Width, "C50 above age 10", Palette.Blue, 2);
        plot.Add(series, of => of.C50.Width, "C50", Palette.Orange, 1.5);
        plot.Add(series, of => of.Iqr.Width, "Interquartile range", Palette.Green);
        const string Caption = "C50 shows only where it starts in childhood. Elsewhere it equals C50 above age 10.";
        return plot.ToChart("intervals", $"Three intervals that hold half of all deaths: {whose}", Caption);
    }

    public static Chart? Bounds(LifeTableSeries series, string whose)
    {
        TrendPlot plot = new([series], "Age");
        plot.Add(series, of => of.ModalAge, "Modal age", Palette.Ink);
        plot.Add(series, of => of.C50From10?.From, "Bounds of C50 above age 10", Palette.Blue, 1.6);
        plot.Add(series, of => of.C50From10?.To, null, Palette.Blue, 1.6);
        plot.Add(
            series,
            of => of.C50 == of.C50From10 ? null : of.C50.From,
            "Bounds of C50, where they differ",
            Palette.Orange,
            2.4
        );
        plot.Add(series, of => of.C50 == of.C50From10 ? null : of.C50.To, null, Palette.Orange, 2.4);
        return plot.ToChart(
            "bounds",
            $"The bounds of C50 and the modal age: {whose}",
            "Half of all deaths fall between two lines of one colour."
        );
    }

    public static Chart? Family(LifeTableSeries series, string whose)
    {
        TrendPlot plot = new([series], Width, fromZero: true);
        plot.Add(series, of => of.C10From10?.Width, "C10", Palette.Green);
        plot.Add(series, of => of.C25From10?.Width, "C25", Palette.Orange);
        plot.Add(series, of => of.C50From10?.Width, "C50", Palette.Blue);
        plot.Add(series, of => of.C90From10?.Width, "C90", Palette.Vermilion);
        const string Caption =
            "The shortest intervals above age 10 that hold 10, 25, 50 and 90% of all deaths. "
            + "A line breaks where too few reach age 10.";
        return plot.ToChart("c-family", $"The shortest intervals above age 10: {whose}", Caption);
    }

    private static TrendPlot Together(
        IReadOnlyList<LifeTableSeries> series,
        string measure,
        Func<SurvivalIndicators, double?> value
    )
    {
        TrendPlot plot = new(series, measure);
        for (int i = 0; i < series.Count; i++)
        {
            plot.Add(
                series[i],
                value,
                series.Count > 1 ? SeriesNames.Among(series, series[i]) : null,
                Palette.Category(i, series.Count)
            );
        }

        return plot;
    }

    private static string Whose(IReadOnlyList<LifeTableSeries> series) =>
        SeriesNames.Shared(series) is { Length: > 0 } shared ? $": {shared}" : "";
}
