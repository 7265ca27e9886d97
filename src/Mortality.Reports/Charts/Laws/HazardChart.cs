using Mortality.Domain;
using Mortality.Estimation;
using Mortality.Estimation.Laws;
using Mortality.Reports.Language;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Series;
using static Mortality.Reports.Language.ReportLanguage;

namespace Mortality.Reports.Charts.Laws;

/// <summary>Observed rates under the fitted curves, on a logarithmic scale. It needs at least one death.</summary>
internal sealed class HazardChart
{
    // Among few deaths, the curves run far below the rates of the ages that have one. They are followed down by this
    // factor.
    private const double DeepestCurveShown = 50;
    private const double LargestRadius = 17;
    private const int CurveSteps = 80;

    private readonly LawComparison _laws;
    private readonly AgeRate[] _shown;
    private readonly double _floor;
    private readonly double _ceiling;

    public HazardChart(LawComparison laws)
    {
        _laws = laws;
        _shown = [.. laws.Rates.Where(rate => rate.Rate is > 0 and <= RateAxis.HighestShown)];
        AgesWithoutDeaths = [.. laws.Rates.Where(rate => rate.Deaths == 0).Select(rate => rate.Age)];
        AgesAboveScale = [.. laws.Rates.Where(rate => rate.Deaths > 0).Except(_shown).Select(rate => rate.Age)];

        double[] observed = [.. _shown.Select(rate => rate.Deaths / rate.Exposure).DefaultIfEmpty(1)];
        double[] levels =
        [
            .. observed,
            .. laws
                .Models.SelectMany(fit => new[] { fit.Hazard(FirstAge), fit.Hazard(LastAge) })
                .Select(hazard => Math.Clamp(hazard, observed.Min() / DeepestCurveShown, RateAxis.HighestShown)),
        ];

        // Room for the circles, and for the marks of the ages that are off the scale.
        double margin = Math.Pow(Math.Max(levels.Max() / levels.Min(), 4), 0.12);
        _floor = levels.Min() / margin;
        _ceiling = levels.Max() * margin;
    }

    public IReadOnlyList<int> AgesWithoutDeaths { get; }

    /// <summary>These include a death with no exposure, which has no rate.</summary>
    public IReadOnlyList<int> AgesAboveScale { get; }

    private int FirstAge => _laws.Rates[0].Age;

    private int LastAge => _laws.Rates[^1].Age + 1;

    private double[] CurveAges => Marks.EvenSteps(FirstAge, LastAge, CurveSteps);

    public static LinearAxis AgeAxis(IReadOnlyList<AgeRate> rates)
    {
        int span = rates.Count;
        return new LinearAxis
        {
            Minimum = rates[0].Age - (span * 0.015),
            Maximum = rates[^1].Age + 1,
            MajorStep =
                span <= 12 ? 1
                : span <= 60 ? 5
                : 10 * Math.Ceiling(span / 150.0),
            MinorStep = span <= 60 ? 1 : 5 * Math.Ceiling(span / 150.0),
        }.Styled(AxisPosition.Bottom, Say["Age"]);
    }

    /// <summary>With the five laws.</summary>
    public PlotModel ToPlot() =>
        ToPlot([], _laws.Models.Select(fit => Curve(ChartStyle.Curve(fit.Model, Say.Message(fit.Title)), fit.Hazard)));

    /// <param name="bands">Drawn under the rates.</param>
    /// <param name="curves">Drawn over them.</param>
    public PlotModel ToPlot(IEnumerable<AreaSeries> bands, IEnumerable<LineSeries> curves)
    {
        PlotModel plot = ChartStyle.Plot();
        plot.Axes.Add(AgeAxis(_laws.Rates));
        plot.Axes.Add(RateAxis.OfDeathRates(_floor, _ceiling));
        foreach (
            Series series in bands.Concat<Series>([Marks.RateIntervals(_shown, _floor, _ceiling), Circles(), .. curves])
        )
        {
            plot.Series.Add(series);
        }

        plot.Series.Add(Dots());
        plot.Series.Add(OffScale(AgesWithoutDeaths, height: 0.025, direction: 1));
        plot.Series.Add(OffScale(AgesAboveScale, height: 0.975, direction: -1));
        return plot;
    }

    public LineSeries Curve(LineSeries style, Func<double, double> hazard)
    {
        style.Points.AddRange(CurveAges.Select(age => Point(age, hazard(age))));
        return style;
    }

    public AreaSeries Band(OxyColor colour, Func<double, Interval?> band)
    {
        AreaSeries area = Marks.Band(colour, opacity: 45);
        foreach (double age in CurveAges)
        {
            if (band(age) is var (low, high))
            {
                area.Points.Add(Point(age, low));
                area.Points2.Add(Point(age, high));
            }
        }

        return area;
    }

    private ScatterSeries Circles()
    {
        double largest = _laws.Rates.Max(rate => rate.Exposure);
        ScatterSeries circles = new()
        {
            MarkerType = MarkerType.Circle,
            MarkerFill = OxyColor.FromAColor(51, Palette.Grey),
            MarkerStroke = Palette.Grey,
        };
        circles.Points.AddRange(
            _shown.Select(rate => new ScatterPoint(
                rate.Age + 0.5,
                rate.Deaths / rate.Exposure,
                LargestRadius * Math.Sqrt(rate.Exposure / largest)
            ))
        );
        return circles;
    }

    // Exposure falls a millionfold with age, so true areas alone would hide the highest ages.
    private ScatterSeries Dots()
    {
        ScatterSeries dots = Marks.Dots(2.2);
        dots.Points.AddRange(_shown.Select(rate => new ScatterPoint(rate.Age + 0.5, rate.Deaths / rate.Exposure)));
        return dots;
    }

    // A fit to a handful of deaths can reach zero or infinity, which a logarithmic axis cannot place.
    private DataPoint Point(double age, double hazard) => new(age, Math.Clamp(hazard, _floor / 100, _ceiling * 100));

    /// <param name="height">From 0 at the foot of the chart to 1 at its top.</param>
    /// <param name="direction">1 for triangles that point down, -1 for up.</param>
    private ScatterSeries OffScale(IEnumerable<int> ages, double height, int direction)
    {
        ScatterSeries marks = new()
        {
            MarkerType = MarkerType.Custom,
            MarkerOutline = [new(-1, -0.8 * direction), new(1, -0.8 * direction), new(0, direction)],
            MarkerSize = 5,
            MarkerFill = OxyColors.White,
            MarkerStroke = Palette.Ink,
        };
        marks.Points.AddRange(
            ages.Select(age => new ScatterPoint(age + 0.5, _floor * Math.Pow(_ceiling / _floor, height)))
        );
        return marks;
    }
}
