using Mortality.Estimation.LifeTables;
using Mortality.Estimation.Projections;
using OxyPlot;
using OxyPlot.Series;

namespace Mortality.Reports.Charts.Projections;

/// <summary>A variant has the same name and look in every chart.</summary>
internal static class VariantStyle
{
    public static string People(Projection projection) =>
        projection.Sex switch
        {
            LifeTableSex.Female => "women",
            LifeTableSex.Male => "men",
            _ => "both sexes",
        };

    public static string Name(Variant variant) =>
        variant switch
        {
            Variant.Low => "Low mortality",
            Variant.High => "High mortality",
            Variant.Law => "Tail from a law",
            _ => "Central",
        };

    public static LineSeries Line(Variant variant, IEnumerable<DataPoint> points) =>
        variant switch
        {
            Variant.Low => Line($"{variant}", Palette.Vermilion, [6, 3], points),
            Variant.High => Line($"{variant}", Palette.Green, [8, 3, 2, 3], points),
            Variant.Law => Line($"{variant}", Palette.Orange, [2, 6], points),
            _ => Line($"{variant}", Palette.Blue, null, points),
        };

    public static LineSeries Observed(string title, IEnumerable<DataPoint> points) =>
        Line(title, Palette.Ink, null, points);

    public static LineSeries NoChange(IEnumerable<DataPoint> points) =>
        Line("No change", OxyColors.Gray, [3, 3], points);

    private static LineSeries Line(string title, OxyColor colour, double[]? dashes, IEnumerable<DataPoint> points)
    {
        LineSeries line = new()
        {
            Title = title,
            Color = colour,
            Dashes = dashes,
            StrokeThickness = 2,
            LineJoin = LineJoin.Round,
            MarkerFill = colour,
        };
        line.Points.AddRange(points);
        line.MarkerType = line.Points.Count == 1 ? MarkerType.Circle : MarkerType.None;
        return line;
    }
}
