using Mortality.Domain;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Series;
using static Mortality.Reports.Language.ReportLanguage;

namespace Mortality.Reports.Charts;

/// <summary>The observed rates of one sex before and after validation, on a logarithmic scale.</summary>
/// <param name="withOpenCases">Null when no open case is left out.</param>
internal sealed class ValidationChart(
    IReadOnlyList<AgeRate> before,
    IReadOnlyList<AgeRate> after,
    IReadOnlyList<AgeRate>? withOpenCases
)
{
    // One wild claim would squeeze all the rest.
    public const int HighestAgeShown = 122;

    private readonly AgeRate[] _shown = [.. before.Concat(after).Concat(withOpenCases ?? []).Where(IsShown)];

    public bool IsEmpty => _shown.Length == 0;

    public PlotModel ToPlot()
    {
        int first = _shown.Min(rate => rate.Age);
        int last = _shown.Max(rate => rate.Age) + 1;
        double floor = _shown.Min(rate => rate.Deaths / rate.Exposure) / 1.4;
        double ceiling = _shown.Max(rate => rate.Deaths / rate.Exposure) * 1.4;
        PlotModel plot = ChartStyle.Plot();
        plot.Axes.Add(
            new LinearAxis
            {
                Minimum = first,
                Maximum = last,
                MajorStep = last - first <= 12 ? 1 : 5,
                MinorStep = 1,
            }.Styled(AxisPosition.Bottom, Say["Age"])
        );
        plot.Axes.Add(RateAxis.OfDeathRates(floor, ceiling));
        plot.Series.Add(Marks.RateIntervals(after.Where(IsShown), floor, ceiling));

        // Each mark is smaller than the one beneath, so that all show where the rates agree.
        plot.Series.Add(Line(Say["Before validation"], before, Palette.Vermilion, MarkerType.Square, 6.5, [6, 4]));
        if (withOpenCases is not null)
        {
            plot.Series.Add(
                Line(Say["After, with the open cases"], withOpenCases, Palette.Blue, MarkerType.Circle, 5, [2, 3])
            );
        }

        plot.Series.Add(Line(Say["After validation"], after, Palette.Ink, MarkerType.Circle, 2.5, null));
        return plot;
    }

    private static bool IsShown(AgeRate rate) =>
        rate is { Age: <= HighestAgeShown, Rate: > 0 and <= RateAxis.HighestShown };

    private static LineSeries Line(
        string title,
        IEnumerable<AgeRate> rates,
        OxyColor colour,
        MarkerType marker,
        double size,
        double[]? dashes
    )
    {
        LineSeries line = new()
        {
            Title = title,
            Color = colour,
            Dashes = dashes,
            StrokeThickness = 1.5,
            MarkerType = marker,
            MarkerSize = size,
            MarkerStroke = colour,
            MarkerStrokeThickness = 1.5,
            MarkerFill = dashes is null ? colour : OxyColors.White,
        };
        line.Points.AddRange(
            rates.Select(rate =>
                IsShown(rate) ? new DataPoint(rate.Age + 0.5, rate.Deaths / rate.Exposure) : DataPoint.Undefined
            )
        );
        return line;
    }
}
