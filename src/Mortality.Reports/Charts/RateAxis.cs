using OxyPlot.Axes;
using static Mortality.Reports.Language.ReportLanguage;

namespace Mortality.Reports.Charts;

/// <summary>
/// A logarithmic axis marked at 1, 2 and 5. Old-age rates span about one power of ten, where OxyPlot's own would show
/// one label.
/// </summary>
internal sealed class RateAxis : LogarithmicAxis
{
    /// <summary>
    /// The last survivor may die days after a birthday, at a rate in the hundreds that would flatten all the rest.
    /// </summary>
    public const double HighestShown = 5;

    private static readonly int[] FineMarks = [10, 15, 20, 30, 50, 70];
    private static readonly int[] CoarseMarks = [10, 20, 50];

    public RateAxis() => StringFormat = "0.########";

    public static RateAxis OfDeathRates(double floor, double ceiling) =>
        new RateAxis { Minimum = floor, Maximum = ceiling }.Styled(
            AxisPosition.Left,
            Say["Deaths per person-year (log scale)"]
        );

    public override void GetTickValues(
        out IList<double> majorLabelValues,
        out IList<double> majorTickValues,
        out IList<double> minorTickValues
    )
    {
        int[] marks = Maximum / Minimum < 50 ? FineMarks : CoarseMarks;
        int first = (int)Math.Floor(Math.Log10(Minimum));
        majorTickValues =
        [
            .. Enumerable
                .Range(first, (int)Math.Ceiling(Math.Log10(Maximum)) - first + 1)
                .SelectMany(power => marks.Select(mark => mark * Math.Pow(10, power - 1)))
                .Where(rate => rate >= Minimum && rate <= Maximum),
        ];
        majorLabelValues = majorTickValues;
        minorTickValues = [];
    }
}
