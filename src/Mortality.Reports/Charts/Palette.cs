using OxyPlot;

namespace Mortality.Reports.Charts;

/// <summary>The colours of every chart. The hues are Okabe and Ito's, which colour-blind readers tell apart.</summary>
internal static class Palette
{
    public static readonly OxyColor Blue = OxyColor.Parse("#0072b2");
    public static readonly OxyColor Vermilion = OxyColor.Parse("#d55e00");
    public static readonly OxyColor Green = OxyColor.Parse("#009e73");
    public static readonly OxyColor Orange = OxyColor.Parse("#e69f00");
    public static readonly OxyColor Pink = OxyColor.Parse("#cc79a7");
    public static readonly OxyColor SkyBlue = OxyColor.Parse("#56b4e9");
    public static readonly OxyColor Grey = OxyColor.Parse("#808a94");
    public static readonly OxyColor LightGrey = OxyColor.Parse("#a5aeb8");
    public static readonly OxyColor Ink = OxyColor.Parse("#1f2933");

    private static readonly OxyColor[] Distinct = [Blue, Vermilion, Green, Orange, Pink, SkyBlue, Ink, OxyColors.Gray];

    // Viridis from light to dark, without the yellow that white paper hides.
    private static readonly OxyColor[] Ramp =
    [
        .. "#b5de2b #35b779 #26828e #3e4989 #440154".Split(' ').Select(OxyColor.Parse),
    ];

    /// <summary>A colour of its own for each, or steps along the ramp where there are too many to tell apart.</summary>
    public static OxyColor Category(int index, int count) =>
        count <= Distinct.Length ? Distinct[index] : Sequential(index, count);

    public static OxyColor Sequential(int index, int count)
    {
        double position = (Ramp.Length - 1.0) * (count > 1 ? index / (count - 1.0) : 1);
        int below = Math.Min((int)position, Ramp.Length - 2);
        return OxyColor.Interpolate(Ramp[below], Ramp[below + 1], position - below);
    }
}
