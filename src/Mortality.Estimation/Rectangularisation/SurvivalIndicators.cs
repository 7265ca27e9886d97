using System.Text.Json.Nodes;
using Mortality.Estimation.LifeTables;

namespace Mortality.Estimation.Rectangularisation;

/// <summary>
/// How rectangular a life table's survival curve S is. An indicator that does not exist for the table is null. A table
/// that starts above age 0 describes those who reach its first age: rectangles and relative measures count years from
/// there.
/// </summary>
public sealed class SurvivalIndicators
{
    internal const int CentilesFromAge = 65;
    internal static readonly double[] CentileRanks = [25, 50, 75, 95, 99, 99.5, 99.9, 99.99];

    private const int RectangleAge = 100;
    private const double RectangleSurvival = 0.001;
    private const int EndOfChildhood = 10;

    private readonly DeathHump _hump;

    private SurvivalIndicators(LifeTable table)
    {
        Curve = new SurvivalCurve(table);
        _hump = new DeathHump(Curve);
        FirstAge = table.Rows[0].Age;
        LifeExpectancy = table.Rows[0].Ex;
        Iqr = new AgeSpan(Curve.AgeAt(0.75), Curve.AgeAt(0.25));
        C10 = ShortestInterval.Holding(Curve, 0.1).GetValueOrDefault();
        C25 = ShortestInterval.Holding(Curve, 0.25).GetValueOrDefault();
        C50 = ShortestInterval.Holding(Curve, 0.5).GetValueOrDefault();
        C90 = ShortestInterval.Holding(Curve, 0.9).GetValueOrDefault();
        C10From10 = AfterChildhood(C10, 0.1);
        C25From10 = AfterChildhood(C25, 0.25);
        C50From10 = AfterChildhood(C50, 0.5);
        C90From10 = AfterChildhood(C90, 0.9);
        StandardDeviation = Math.Sqrt(Dispersion.Above(Curve, FirstAge).Variance);
        KeyfitzNumerator = Dispersion.YearsLost(Curve);
        Gini = Dispersion.Gini(Curve);
    }

    public int FirstAge { get; }

    /// <summary>At <see cref="FirstAge"/>.</summary>
    public double LifeExpectancy { get; }

    /// <summary>Life expectancy at birth.</summary>
    public double? E0 => FirstAge == 0 ? LifeExpectancy : null;

    /// <summary>The share of the rectangle up to age 100 that lies under S.</summary>
    public double? FixedRectangle => FirstAge < RectangleAge ? ShareOfRectangle(RectangleAge) : null;

    /// <summary>The same up to the age that one in a thousand reaches.</summary>
    public double MovingRectangle => ShareOfRectangle(Curve.AgeAt(RectangleSurvival));

    /// <summary>The top of the smoothed deaths in old age, even where infancy or a war makes a higher one.</summary>
    public double? ModalAge => _hump.Mode?.Age;

    /// <summary>-S' at the modal age, per year.</summary>
    public double? FastestDecline => _hump.Mode?.Height;

    /// <summary>The largest -S'' on the way up to the modal age, per year squared.</summary>
    public double? SharpestCorner => _hump.Corner?.Height;

    public double? SharpestCornerAge => _hump.Corner?.Age;

    /// <summary>The largest S'' after the modal age, per year squared.</summary>
    public double? QuickestPlateau => _hump.Plateau?.Height;

    public double? QuickestPlateauAge => _hump.Plateau?.Age;

    /// <summary>
    /// The cosine of the angle between the vertical and the line from corner to plateau, with age in units of life
    /// expectancy.
    /// </summary>
    public double? ProlateIndex =>
        SharpestCornerAge is { } corner && QuickestPlateauAge is { } plateau
            ? Math.Cos(Math.Atan2((plateau - corner) / LifeExpectancy, Curve.At(corner) - Curve.At(plateau)))
            : null;

    /// <summary>From the first quartile of the ages at death to the third.</summary>
    public AgeSpan Iqr { get; }

    public double StandardDeviation { get; }

    public double CoefficientOfVariation => StandardDeviation / LifeExpectancy;

    public double Gini { get; }

    public double KeyfitzH => KeyfitzNumerator / LifeExpectancy;

    /// <summary>The integral of -S ln S, also called e-dagger: the years of life lost per death.</summary>
    public double KeyfitzNumerator { get; }

    /// <summary>The root mean square distance from the modal age of the deaths above it.</summary>
    public double? StandardDeviationAboveMode =>
        ModalAge is { } mode && Dispersion.Above(Curve, mode) is var (mean, variance)
            ? Math.Sqrt(variance + ((mean - mode) * (mean - mode)))
            : null;

    /// <summary>Of the last quarter of deaths, about their own mean.</summary>
    public double StandardDeviationInTopQuartile => Math.Sqrt(Dispersion.Above(Curve, Iqr.To).Variance);

    /// <summary>The shortest interval of age that holds 10% of deaths.</summary>
    public AgeSpan C10 { get; }

    public AgeSpan C25 { get; }

    public AgeSpan C50 { get; }

    public AgeSpan C90 { get; }

    /// <summary>The shortest interval above age 10 that holds 10% of all deaths, those of children counted.</summary>
    public AgeSpan? C10From10 { get; }

    public AgeSpan? C25From10 { get; }

    public AgeSpan? C50From10 { get; }

    public AgeSpan? C90From10 { get; }

    /// <summary>
    /// Why an indicator is missing or should be read with care. The table's own warnings are not repeated.
    /// </summary>
    public IReadOnlyList<FitWarning> Warnings => [.. IndicatorWarnings.For(this, _hump)];

    internal SurvivalCurve Curve { get; }

    public static SurvivalIndicators Of(LifeTable table)
    {
        ArgumentNullException.ThrowIfNull(table);
        return new SurvivalIndicators(table);
    }

    /// <summary>
    /// The age by which this percentage of the deaths after 65 have happened. Null if the table starts later, or nobody
    /// reaches 65.
    /// </summary>
    public double? CentileAfter65(double percent)
    {
        if (percent is not (> 0 and < 100))
        {
            throw new ArgumentOutOfRangeException(nameof(percent), percent, "A centile lies between 0 and 100.");
        }

        double alive = Curve.At(CentilesFromAge);
        return FirstAge <= CentilesFromAge && alive > 0
            ? Math.Max(CentilesFromAge, Curve.AgeAt(Math.BitDecrement(alive) * (1 - (percent / 100))))
            : null;
    }

    /// <summary>One flat object: every indicator and bound as a number or null, then <c>warnings</c>.</summary>
    public JsonObject ToJson()
    {
        JsonObject json = [];
        foreach (IndicatorColumn column in IndicatorColumn.All)
        {
            json[column.Key] = FitJson.SixDigits(column.Value(this));
        }

        json["warnings"] = FitJson.Of(Warnings);
        return json;
    }

    private AgeSpan? AfterChildhood(AgeSpan overAllAges, double share) =>
        overAllAges.From >= EndOfChildhood ? overAllAges : ShortestInterval.Holding(Curve, share, EndOfChildhood);

    private double ShareOfRectangle(double age) => Curve.AreaTo(age) / (age - FirstAge);
}
