using Mortality.Estimation.Rectangularisation;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Legends;
using OxyPlot.Series;

namespace Mortality.Reports.Charts.LifeTables;

/// <summary>Indicators by year: dashed where projected, broken where there is no value.</summary>
internal sealed class TrendPlot
{
    private const int FewYears = 12;

    private readonly PlotModel _plot = ChartStyle.Plot();
    private bool _hasProjection;

    public TrendPlot(IReadOnlyList<LifeTableSeries> series, string measure, bool fromZero = false)
    {
        int first = series.Min(one => one.Tables[0].Year);
        int last = series.Max(one => one.Tables[^1].Year);
        double margin = Math.Max(0.3, (last - first) * 0.01);
        string years =
            series.All(one => one.IsCohort) ? "Year of birth"
            : series.Any(one => one.IsCohort) ? "Calendar year, or year of birth"
            : "Year";
        _plot.Axes.Add(
            new LinearAxis
            {
                Minimum = first - margin,
                Maximum = last + margin,
                MinimumMajorStep = 1,
                MinimumMinorStep = 1,
            }.Styled(AxisPosition.Bottom, years)
        );
        LinearAxis values = new()
        {
            Minimum = fromZero ? 0 : double.NaN,
            MinimumPadding = 0.04,
            MaximumPadding = 0.04,
            MinimumRange = 1,
            MinorTickSize = 0,
            IntervalLength = 40,
        };
        _plot.Axes.Add(values.Styled(AxisPosition.Left, measure));
    }

    /// <param name="title">Null keeps the line out of the legend.</param>
    public void Add(
        LifeTableSeries series,
        Func<SurvivalIndicators, double?> value,
        string? title,
        OxyColor colour,
        double thickness = 1.8
    )
    {
        LineSeries observed = new()
        {
            Color = colour,
            StrokeThickness = thickness,
            LineJoin = LineJoin.Round,
        };
        LineSeries projected = new()
        {
            Color = colour,
            StrokeThickness = thickness,
            LineStyle = LineStyle.Dash,
            Dashes = [4, 2.5],
        };
        ScatterSeries dots = new()
        {
            MarkerType = MarkerType.Circle,
            MarkerFill = colour,
            MarkerSize = 2.5,
        };
        foreach (List<(DatedTable Table, DataPoint Point)> run in Runs(series, value))
        {
            observed.Points.AddRange([
                .. run.TakeWhile(one => !one.Table.IsProjected).Select(one => one.Point),
                DataPoint.Undefined,
            ]);

            // The dashes start at the last observed year, so that the line is unbroken.
            if (run.FindIndex(one => one.Table.IsProjected) is >= 0 and var start)
            {
                projected.Points.AddRange([.. run.Skip(start - 1).Select(one => one.Point), DataPoint.Undefined]);
                _hasProjection = true;
            }

            if (run.Count == 1 || series.Tables.Count <= FewYears)
            {
                dots.Points.AddRange(run.Select(one => new ScatterPoint(one.Point.X, one.Point.Y)));
            }
        }

        LineSeries[] lines =
        [
            .. new[] { observed, projected }.Where(line => line.Points.Exists(point => point.IsDefined())),
        ];
        if (lines.Length > 0)
        {
            lines[0].Title = title;

            // The first to be added is drawn last, on top of any that share its values.
            foreach (Series drawn in lines.Append<Series>(dots))
            {
                _plot.Series.Insert(0, drawn);
            }
        }
    }

    /// <returns>Null if no line has a value.</returns>
    public Chart? ToChart(string name, string title, string caption)
    {
        _plot.Legends[0].LegendItemOrder = LegendItemOrder.Reverse;
        _plot.Legends[0].LegendSymbolLength = 28;
        return _plot.Series.Count == 0
            ? null
            : new Chart(name, title, caption + (_hasProjection ? " Dashed lines rest on projected rates." : ""), _plot);
    }

    /// <summary>
    /// The stretches with a value at every step. A missing year breaks a yearly series, but not one of spaced years.
    /// </summary>
    private static List<List<(DatedTable Table, DataPoint Point)>> Runs(
        LifeTableSeries series,
        Func<SurvivalIndicators, double?> value
    )
    {
        bool yearly = series.Tables.Zip(series.Tables.Skip(1)).Any(pair => pair.Second.Year == pair.First.Year + 1);
        List<List<(DatedTable, DataPoint)>> runs = [];
        int? previous = null;
        foreach (DatedTable table in series.Tables)
        {
            if (value(table.Indicators) is not { } number)
            {
                previous = null;
                continue;
            }

            if (previous is null || (yearly && table.Year > previous + 1))
            {
                runs.Add([]);
            }

            runs[^1].Add((table, new DataPoint(table.Year, number)));
            previous = table.Year;
        }

        return runs;
    }
}
