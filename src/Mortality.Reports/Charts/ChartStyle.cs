using System.Globalization;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Legends;
using OxyPlot.Series;
using static Mortality.Reports.Language.ReportLanguage;

namespace Mortality.Reports.Charts;

/// <summary>The look that all charts share.</summary>
internal static class ChartStyle
{
    private static readonly OxyColor Grid = OxyColor.Parse("#e4e7eb");

    public static PlotModel Plot() =>
        new()
        {
            Culture = TickCulture(),
            DefaultFont = "Arial, Helvetica, sans-serif",
            DefaultFontSize = 14,
            TextColor = Palette.Ink,
            PlotAreaBorderColor = OxyColors.Gray,
            PlotAreaBorderThickness = new OxyThickness(1, 0, 0, 1),
            Padding = new OxyThickness(2, 4, 12, 2),
            Legends =
            {
                new Legend
                {
                    LegendPlacement = LegendPlacement.Outside,
                    LegendPosition = LegendPosition.TopCenter,
                    LegendOrientation = LegendOrientation.Horizontal,
                    LegendSymbolLength = 44,
                    LegendFontSize = 14,
                    LegendPadding = 6,
                    LegendMargin = 2,
                },
            },
        };

    public static T Styled<T>(this T axis, AxisPosition position, string title)
        where T : Axis
    {
        axis.Position = position;
        axis.Title = title;
        axis.AxisTitleDistance = 8;
        axis.TicklineColor = OxyColors.Gray;
        axis.MajorGridlineStyle = LineStyle.Solid;
        axis.MajorGridlineColor = Grid;
        return axis;
    }

    /// <summary>A law looks the same in every chart. The dashes tell the laws apart in black and white.</summary>
    public static LineSeries Curve(string model, string title)
    {
        (OxyColor colour, double[]? dashes) = model switch
        {
            "gompertz" => (Palette.Vermilion, null),
            "weibull" => (Palette.Orange, [12, 4]),
            "kannisto" => (Palette.Blue, [6, 4]),
            "beard" => (Palette.Green, [11, 4, 2, 4]),
            "log-quadratic" => (Palette.Pink, [2.5, 2.5]),
            _ => (Palette.SkyBlue, new double[] { 11, 3, 2, 3, 2, 3 }),
        };
        return new LineSeries
        {
            Title = title,
            Color = colour,
            Dashes = dashes,
            StrokeThickness = 2.2,
        };
    }

    private static CultureInfo TickCulture()
    {
        var culture = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        culture.NumberFormat.NumberDecimalSeparator = Say.NumberFormat.NumberDecimalSeparator;
        return culture;
    }
}
