using System.Globalization;
using Mortality.Estimation.Rectangularisation;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Legends;
using OxyPlot.Series;

namespace Mortality.Reports.Charts.LifeTables;

/// <summary>Survivors and deaths by age.</summary>
internal static class AgeCharts
{
    private const int MostCurves = 10;
    private const string Survivors = "Survivors, %";
    private const string Deaths = "Share of all deaths, %";

    private static readonly int[] YearSteps = [1, 2, 5, 10, 20, 25, 30, 40, 50, 100];

    public static Chart SurvivalOverTime(LifeTableSeries series, string whose)
    {
        DatedTable[] chosen = FewOf(series.Tables);
        PlotModel plot = Frame(chosen, Survivors, 101);
        Legend legend = (Legend)plot.Legends[0];
        legend.LegendPosition = LegendPosition.RightTop;
        legend.LegendOrientation = LegendOrientation.Vertical;
        legend.LegendLineSpacing = 6;
        legend.LegendItemOrder = LegendItemOrder.Reverse;
        for (int i = 0; i < chosen.Length; i++)
        {
            plot.Series.Add(Line(chosen[i], SurvivalPoints, $"{chosen[i].Year}", Palette.Sequential(i, chosen.Length)));
        }

        return new Chart(
            "survival",
            $"Survival curves: {whose}",
            "The share still alive at each age. Later years are darker." + Dashes(chosen),
            plot
        );
    }

    public static IEnumerable<Chart> Together(IReadOnlyList<LifeTableSeries> singles)
    {
        DatedTable[] tables = [.. singles.Select(one => one.Tables[0])];
        PlotModel survival = Frame(tables, Survivors, 101);
        PlotModel deaths = Frame(tables, Deaths, double.NaN);
        for (int i = 0; i < tables.Length; i++)
        {
            string name = SeriesNames.Of(singles[i], tables[i]);
            survival.Series.Add(Line(tables[i], SurvivalPoints, name, Palette.Category(i, tables.Length)));
            deaths.Series.Add(Line(tables[i], DeathPoints, name, Palette.Category(i, tables.Length)));
        }

        yield return new Chart(
            "survival",
            "Survival curves",
            "The share still alive at each age." + Dashes(tables),
            survival
        );
        yield return new Chart(
            "deaths",
            "Deaths by age",
            "The share of each table's deaths in each year of age." + CutInfancy(deaths, tables) + Dashes(tables),
            deaths
        );
    }

    public static Chart Survival(DatedTable table, string whose)
    {
        PlotModel plot = Frame([table], Survivors, 101);
        SurvivalCurve curve = table.Indicators.Curve;
        plot.Series.Add(Line(table, SurvivalPoints, null, Palette.Ink));
        foreach ((AgeSpan span, string title, OxyColor colour) in Spans(table.Indicators))
        {
            // Each interval is a step under the curve: down by half of all deaths, and across by its width.
            DataPoint start = new(span.From, 100 * curve.At(span.From));
            DataPoint end = new(span.To, 100 * curve.At(span.To));
            plot.Series.Add(
                new LineSeries
                {
                    Title = title,
                    Color = colour,
                    StrokeThickness = 2.2,
                    Points = { start, new(start.X, end.Y), end },
                }
            );
        }

        return new Chart(
            "survival",
            $"Survival curve: {whose}",
            "Each step falls by half of all deaths, and its width is the interval." + Dashes([table]),
            plot
        );
    }

    public static Chart DeathsByAge(DatedTable table, string whose)
    {
        PlotModel plot = Frame([table], Deaths, double.NaN);
        plot.Series.Add(Line(table, DeathPoints, null, Palette.Ink));
        string cut = CutInfancy(plot, [table]);
        double top = plot.Axes[1].Maximum;
        double height = top * 0.04;
        foreach ((AgeSpan span, string title, OxyColor colour) in Spans(table.Indicators))
        {
            plot.Series.Add(
                new LineSeries
                {
                    Title = title,
                    Color = colour,
                    StrokeThickness = 6,
                    Points = { new(span.From, height), new(span.To, height) },
                }
            );
            height += top * 0.04;
        }

        if (table.Indicators.ModalAge is { } mode)
        {
            string title = string.Create(CultureInfo.InvariantCulture, $"Modal age: {mode:F1}");
            plot.Series.Add(
                new LineSeries
                {
                    Title = title,
                    Color = Palette.Vermilion,
                    LineStyle = LineStyle.Dot,
                    StrokeThickness = 1.6,
                    Points = { new(mode, 0), new(mode, top) },
                }
            );
        }

        return new Chart(
            "deaths",
            $"Deaths by age: {whose}",
            "Each bar spans ages that hold half of all deaths." + cut + Dashes([table]),
            plot
        );
    }

    /// <summary>The first and last years, and round ones between that crowd neither.</summary>
    private static DatedTable[] FewOf(IReadOnlyList<DatedTable> tables)
    {
        if (tables.Count <= MostCurves)
        {
            return [.. tables];
        }

        int first = tables[0].Year;
        int last = tables[^1].Year;
        int step = YearSteps.FirstOrDefault(
            years => years * (MostCurves - 2) >= last - first,
            (last - first) / (MostCurves - 2)
        );
        IEnumerable<int> round = Enumerable
            .Range(first, last - first)
            .Where(year => year % step == 0 && Math.Min(year - first, last - year) * 2 >= step);
        return
        [
            .. round
                .Prepend(first)
                .Append(last)
                .Select(year => tables.MinBy(table => Math.Abs(table.Year - year)))
                .OfType<DatedTable>()
                .Distinct(),
        ];
    }

    private static IEnumerable<(AgeSpan Span, string Title, OxyColor Colour)> Spans(SurvivalIndicators of)
    {
        yield return (of.Iqr, Titled("IQR", of.Iqr), Palette.Green);
        yield return (of.C50, Titled("C50", of.C50), of.C50 == of.C50From10 ? Palette.Blue : Palette.Orange);
        if (of.C50From10 is { } adult && adult != of.C50)
        {
            yield return (adult, Titled("C50 above 10", adult), Palette.Blue);
        }
    }

    private static string Titled(string name, AgeSpan span) =>
        string.Create(CultureInfo.InvariantCulture, $"{name}: {span.Width:F1}");

    /// <summary>Fits the axis to the deaths after infancy, which would otherwise flatten them.</summary>
    /// <returns>A sentence for the caption, if anything is cut off.</returns>
    private static string CutInfancy(PlotModel plot, DatedTable[] tables)
    {
        DataPoint[] points = [.. tables.SelectMany(table => DeathPoints(table.Indicators.Curve))];
        double highest = points.Select(point => point.Y).DefaultIfEmpty().Max();
        double later = points.Where(point => point.X > 5).Select(point => point.Y).DefaultIfEmpty().Max();
        bool cut = later > 0 && highest > 1.5 * later;
        plot.Axes[1].Maximum = cut ? 1.5 * later : Math.Max(0.1, 1.06 * highest);
        return cut
            ? string.Create(CultureInfo.InvariantCulture, $" Deaths in infancy run off the chart, to {highest:F1}%.")
            : "";
    }

    private static IEnumerable<DataPoint> SurvivalPoints(SurvivalCurve curve) =>
        curve
            .Ages.Zip(curve.Survival, (age, alive) => new DataPoint(age, 100 * alive))
            .TakeWhile(point => point.X <= curve.OpenAge);

    private static IEnumerable<DataPoint> DeathPoints(SurvivalCurve curve) =>
        SurvivalPoints(curve)
            .Zip(SurvivalPoints(curve).Skip(1), (start, end) => new DataPoint(start.X + 0.5, start.Y - end.Y));

    private static LineSeries Line(
        DatedTable table,
        Func<SurvivalCurve, IEnumerable<DataPoint>> points,
        string? title,
        OxyColor colour
    )
    {
        LineSeries line = new()
        {
            Title = title,
            Color = colour,
            StrokeThickness = 2,
            Dashes = table.IsProjected ? [4, 2.5] : null,
        };
        line.Points.AddRange(points(table.Indicators.Curve));
        return line;
    }

    private static string Dashes(DatedTable[] tables) =>
        tables.Any(table => table.IsProjected) ? " Dashed curves rest on projected rates." : "";

    private static PlotModel Frame(DatedTable[] tables, string measure, double top)
    {
        double first = tables.Min(table => table.Indicators.FirstAge);
        double last = tables.Max(table => Math.Max(table.Indicators.Curve.OpenAge, table.Indicators.Iqr.To + 1));
        PlotModel plot = ChartStyle.Plot();
        plot.Legends[0].LegendSymbolLength = 28;
        plot.Axes.Add(
            new LinearAxis
            {
                Minimum = first - ((last - first) * 0.005),
                Maximum = last,
                MinimumMajorStep = 1,
                MinimumMinorStep = 1,
            }.Styled(AxisPosition.Bottom, "Age")
        );
        plot.Axes.Add(
            new LinearAxis
            {
                Minimum = 0,
                Maximum = top,
                MinorTickSize = 0,
                IntervalLength = 40,
            }.Styled(AxisPosition.Left, measure)
        );
        return plot;
    }
}
