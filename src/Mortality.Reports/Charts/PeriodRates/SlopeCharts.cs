using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;
using OxyPlot.Legends;
using OxyPlot.Series;

namespace Mortality.Reports.Charts.PeriodRates;

/// <summary>The slope of log mortality, as curves and as a Lexis surface.</summary>
internal static class SlopeCharts
{
    private const int MostColumns = 80;

    // One class of the surface. A slope less sure than that would only add noise, and stretch the axis.
    private const double LargestError = 0.02;

    // Viridis, which keeps its order in black and white.
    private static readonly (double Below, string Label, string Colour)[] Classes =
    [
        (0.04, "under 0.04", "#440154"),
        (0.06, "0.04 to 0.06", "#443983"),
        (0.08, "0.06 to 0.08", "#31688e"),
        (0.10, "0.08 to 0.10", "#21918c"),
        (0.12, "0.10 to 0.12", "#35b779"),
        (0.14, "0.12 to 0.14", "#90d743"),
        (double.PositiveInfinity, "0.14 or more", "#fde725"),
    ];

    /// <param name="slopes">Of one sex, by year and then age.</param>
    /// <param name="years">Those drawn as curves.</param>
    /// <param name="who">Such as "women".</param>
    public static IEnumerable<Chart> Of(IReadOnlyList<AgePoint> slopes, IReadOnlyCollection<int> years, string who)
    {
        string suffix = who.Replace(' ', '-');
        string hidden = slopes.Any(point => point.Error > LargestError)
            ? $" Slopes with a standard error above {LargestError} are not drawn."
            : "";
        slopes = [.. slopes.Where(point => point.Error is not > LargestError)];
        AgePoint[] chosen = [.. slopes.Where(point => years.Contains(point.Year))];
        if (chosen.Length > 0)
        {
            LinearAxis axis = new()
            {
                Minimum = Math.Min(0, chosen.Min(point => point.Value) - 0.01),
                Maximum = Math.Max(0.15, chosen.Max(point => point.Value) + 0.01),
                StringFormat = "0.00",
            };
            yield return new Chart(
                $"slope-{suffix}",
                $"Slope of log mortality, {who}",
                "Gompertz's law would give a level line. Where a curve falls, the rise of mortality is slowing. "
                    + "Bands are 95% intervals, where deaths are known."
                    + hidden,
                YearCurves.Plot(chosen, axis.Styled(AxisPosition.Left, "Slope per year of age"))
            );
        }

        if (slopes.Count > 0 && slopes[^1].Year > slopes[0].Year)
        {
            int width = ((slopes[^1].Year - slopes[0].Year) / MostColumns) + 1;
            yield return new Chart(
                $"slope-surface-{suffix}",
                $"Slope of log mortality by age and year, {who}",
                "Lighter is steeper, and white has no slope. Streaks that rise to the right follow cohorts."
                    + (width > 1 ? $" Each column is the mean of {width} years." : "")
                    + hidden,
                Surface(slopes, width)
            );
        }
    }

    private static PlotModel Surface(IReadOnlyList<AgePoint> slopes, int width)
    {
        PlotModel plot = ChartStyle.Plot();
        plot.Legends[0] = new Legend
        {
            LegendPlacement = LegendPlacement.Outside,
            LegendPosition = LegendPosition.RightMiddle,
            LegendItemOrder = LegendItemOrder.Reverse,
            LegendFontSize = 14,
            LegendLineSpacing = 8,
        };
        plot.Axes.Add(Tight(AxisPosition.Bottom, "Year"));
        plot.Axes.Add(Tight(AxisPosition.Left, "Age"));
        RectangleBarSeries[] classes =
        [
            .. Classes.Select(each => new RectangleBarSeries
            {
                Title = each.Label,
                FillColor = OxyColor.Parse(each.Colour),
                StrokeThickness = 0,
                LabelFormatString = null,
                EdgeRenderingMode = EdgeRenderingMode.PreferSpeed,
            }),
        ];
        Array.ForEach(classes, plot.Series.Add);

        // Columns are counted from the first projected year, so that none mixes the two kinds.
        int? projectedFrom = slopes.Where(point => point.IsProjected).Min(point => (int?)point.Year);
        int origin = projectedFrom ?? slopes[0].Year;
        foreach (
            IGrouping<double, AgePoint> column in slopes.GroupBy(point =>
                Math.Floor((point.Year - origin) / (double)width)
            )
        )
        {
            AddColumn(classes, [.. column]);
        }

        if (projectedFrom > slopes[0].Year)
        {
            plot.Annotations.Add(
                new LineAnnotation
                {
                    Type = LineAnnotationType.Vertical,
                    X = origin,
                    Color = OxyColors.White,
                    StrokeThickness = 2,
                    LineStyle = LineStyle.Dash,
                }
            );
            plot.Axes[0].Title = $"Year (projected from {origin})";
        }

        return plot;
    }

    // Neighbouring ages of one class make one rectangle, which keeps the file small.
    private static void AddColumn(RectangleBarSeries[] classes, AgePoint[] column)
    {
        int left = column[0].Year;
        int right = column[^1].Year + 1;
        foreach (
            IGrouping<double, AgePoint> age in column.GroupBy(point => Math.Floor(point.Age)).OrderBy(age => age.Key)
        )
        {
            double slope = age.Average(point => point.Value);
            IList<RectangleBarItem> items = classes[Array.FindIndex(Classes, each => slope < each.Below)].Items;
            if (items is [.., var last] && last.X0 == left && last.Y1 == age.Key)
            {
                last.Y1++;
            }
            else
            {
                items.Add(new RectangleBarItem(left, age.Key, right, age.Key + 1));
            }
        }
    }

    private static LinearAxis Tight(AxisPosition position, string title)
    {
        LinearAxis axis = new LinearAxis
        {
            MinimumPadding = 0,
            MaximumPadding = 0,
            MinimumMajorStep = 1,
            StringFormat = "0",
        }.Styled(position, title);
        axis.MajorGridlineStyle = LineStyle.None;
        return axis;
    }
}
