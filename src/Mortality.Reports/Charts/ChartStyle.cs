using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Legends;
using OxyPlot.Series;

namespace Mortality.Reports.Charts;

/// <summary>The look that all charts share.</summary>
internal static class ChartStyle
{
    public static readonly OxyColor Ink = OxyColor.Parse("#1f2933");

    private static readonly OxyColor Grid = OxyColor.Parse("#e4e7eb");

    public static PlotModel Plot() => new()
    {
        DefaultFont = "Arial, Helvetica, sans-serif",
        DefaultFontSize = 14,
        TextColor = Ink,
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

    /// <summary>
    /// A law looks the same in every chart. The colours are Okabe and Ito's, which colour-blind readers tell apart;
    /// the dashes do that job in black and white.
    /// </summary>
    public static LineSeries Curve(string model, string title)
    {
        (string colour, double[]? dashes) = model switch
        {
            "gompertz" => ("#d55e00", null),
            "weibull" => ("#e69f00", [12, 4]),
            "kannisto" => ("#0072b2", [6, 4]),
            "beard" => ("#009e73", [11, 4, 2, 4]),
            "log-quadratic" => ("#cc79a7", [2.5, 2.5]),
            _ => ("#56b4e9", new double[] { 11, 3, 2, 3, 2, 3 }),
        };
        return new LineSeries { Title = title, Color = OxyColor.Parse(colour), Dashes = dashes, StrokeThickness = 2.2 };
    }
}
