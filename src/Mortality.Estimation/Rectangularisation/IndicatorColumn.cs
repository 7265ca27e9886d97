using System.Globalization;

namespace Mortality.Estimation.Rectangularisation;

/// <summary>One number of <see cref="SurvivalIndicators"/>, for JSON, CSV and printed tables.</summary>
/// <param name="Key">Its name in JSON and CSV.</param>
/// <param name="Label">Its name for people.</param>
/// <param name="Decimals">How many are worth printing.</param>
internal sealed record IndicatorColumn(string Key, string Label, int Decimals, Func<SurvivalIndicators, double?> Value)
{
    public static IReadOnlyList<IndicatorColumn> All { get; } =
    [
        new("e0", "Life expectancy at birth", 2, of => of.E0),
        new("modalAge", "Modal age at death", 2, of => of.ModalAge),
        .. Span("iqr", "Interquartile range", of => of.Iqr),
        .. Span("c10", "C10", of => of.C10),
        .. Span("c25", "C25", of => of.C25),
        .. Span("c50", "C50", of => of.C50),
        .. Span("c90", "C90", of => of.C90),
        .. Span("c10From10", "C10 above age 10", of => of.C10From10),
        .. Span("c25From10", "C25 above age 10", of => of.C25From10),
        .. Span("c50From10", "C50 above age 10", of => of.C50From10),
        .. Span("c90From10", "C90 above age 10", of => of.C90From10),
        new("fixedRectangle", "Fixed rectangle", 4, of => of.FixedRectangle),
        new("movingRectangle", "Moving rectangle", 4, of => of.MovingRectangle),
        new("fastestDecline", "Fastest decline", 4, of => of.FastestDecline),
        new("sharpestCorner", "Sharpest corner", 5, of => of.SharpestCorner),
        new("sharpestCornerAge", "Age at the sharpest corner", 2, of => of.SharpestCornerAge),
        new("quickestPlateau", "Quickest plateau", 5, of => of.QuickestPlateau),
        new("quickestPlateauAge", "Age at the quickest plateau", 2, of => of.QuickestPlateauAge),
        new("prolateIndex", "Prolate index", 4, of => of.ProlateIndex),
        new("standardDeviation", "Standard deviation", 2, of => of.StandardDeviation),
        new("coefficientOfVariation", "Coefficient of variation", 4, of => of.CoefficientOfVariation),
        new("gini", "Gini coefficient", 4, of => of.Gini),
        new("keyfitzH", "Keyfitz's H", 4, of => of.KeyfitzH),
        new("keyfitzNumerator", "Numerator of Keyfitz's H", 2, of => of.KeyfitzNumerator),
        new("sdAboveMode", "Standard deviation above the mode", 2, of => of.StandardDeviationAboveMode),
        new("sdTopQuartile", "Standard deviation in the top quartile", 2, of => of.StandardDeviationInTopQuartile),
        .. SurvivalIndicators.CentileRanks.Select(Centile),
    ];

    /// <summary>Set on the width of an interval, whose bounds are columns too.</summary>
    public Func<SurvivalIndicators, AgeSpan?>? Bounds { get; private init; }

    /// <summary>The lower or upper age of an interval.</summary>
    public bool IsBound { get; private init; }

    public static IndicatorColumn Named(string key) => All.Single(column => column.Key == key);

    private static IndicatorColumn[] Span(string key, string label, Func<SurvivalIndicators, AgeSpan?> span) =>
        [
            new(key, label, 2, of => span(of)?.Width) { Bounds = span },
            new(key + "Lower", label + ", lower bound", 2, of => span(of)?.From) { IsBound = true },
            new(key + "Upper", label + ", upper bound", 2, of => span(of)?.To) { IsBound = true },
        ];

    private static IndicatorColumn Centile(double percent)
    {
        string rank = percent.ToString(CultureInfo.InvariantCulture);
        return new("centile" + rank.Replace('.', '_'), $"Centile {rank} of deaths after 65", 2, of =>
            of.CentileAfter65(percent)
        );
    }
}
