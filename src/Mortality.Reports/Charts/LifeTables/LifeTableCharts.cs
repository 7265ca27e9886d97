namespace Mortality.Reports.Charts.LifeTables;

/// <summary>Picks the charts that suit some series of life tables.</summary>
internal static class LifeTableCharts
{
    /// <returns>The main chart first, each with a name of its own. None if there are no tables.</returns>
    public static IReadOnlyList<Chart> For(IEnumerable<LifeTableSeries> series)
    {
        LifeTableSeries[] all =
        [
            .. series
                .Where(one => one.Tables.Count > 0)
                .Select(one => one with { Tables = [.. one.Tables.OrderBy(table => table.Year)] }),
        ];
        if (all.Length == 0)
        {
            return [];
        }

        LifeTableSeries[] detailed =
        [
            .. all.Where(one => one.Tables.Count > 1).DistinctBy(one => (one.Label, one.IsCohort)),
        ];
        if (detailed.Length == 0)
        {
            detailed = [.. all.DistinctBy(one => (one.Label, one.IsCohort, one.Tables[0].Year))];
        }

        List<Chart> charts = [.. Compared(all).OfType<Chart>()];
        foreach (LifeTableSeries one in detailed)
        {
            string suffix = all.Length > 1 ? SeriesNames.Slug(SeriesNames.Among(detailed, one)) : "";
            foreach (Chart chart in Details(one).OfType<Chart>())
            {
                charts.Add(chart with { Name = Unused($"{chart.Name}-{suffix}".TrimEnd('-'), charts) });
            }
        }

        return charts;
    }

    private static IEnumerable<Chart?> Compared(LifeTableSeries[] all)
    {
        if (all.All(one => one.Tables.Count == 1))
        {
            return all.Length > 1 ? AgeCharts.Together(all) : [];
        }

        return all.Length > 1
            ? [TrendCharts.LifeExpectancy(all), TrendCharts.Concentration(all), TrendCharts.ModalAge(all)]
            : [TrendCharts.LifeExpectancy(all)];
    }

    private static IEnumerable<Chart?> Details(LifeTableSeries series)
    {
        if (series.Tables is [var table])
        {
            string name = SeriesNames.Of(series, table);
            return [AgeCharts.Survival(table, name), AgeCharts.DeathsByAge(table, name)];
        }

        string whose = SeriesNames.Shared([series]);
        return
        [
            AgeCharts.SurvivalOverTime(series, whose),
            TrendCharts.Intervals(series, whose),
            TrendCharts.Bounds(series, whose),
            TrendCharts.Family(series, whose),
        ];
    }

    private static string Unused(string name, List<Chart> charts) =>
        Enumerable
            .Range(1, charts.Count + 1)
            .Select(copy => copy == 1 ? name : $"{name}-{copy}")
            .First(free => !charts.Exists(chart => chart.Name == free));
}
