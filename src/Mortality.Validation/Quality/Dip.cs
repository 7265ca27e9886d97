namespace Mortality.Validation.Quality;

/// <summary>
/// A stretch of a series that is empty, or nearly so: a lost file leaves the few deaths that were registered late.
/// </summary>
/// <param name="Expected">At the level of the quieter side.</param>
internal sealed record Dip(int Start, int Length, double Deaths, double Expected)
{
    // Seasons and small cohorts can lower deaths by a third, so the test is of a fall beyond that.
    private const double NaturalLow = 2 / 3.0;

    /// <param name="reach">How many periods on each side give the level.</param>
    /// <param name="tests">How many periods are searched in all, for Bonferroni's correction.</param>
    public static IEnumerable<Dip> Find(double[] series, int reach, int tests)
    {
        bool[] low = [.. series.Select((_, i) => IsLow(series, i))];
        for (int start = 0; start < series.Length; start++)
        {
            if (!low[start] || (start > 0 && low[start - 1]))
            {
                continue;
            }

            int length = low.Skip(start).TakeWhile(isLow => isLow).Count();
            int end = start + length;

            // Records may rightly begin or die out by degrees, so at an end only an abrupt step counts.
            bool atEnd = start == 0 || end == series.Length;
            int near = atEnd ? Math.Max(1, reach / 4) : reach;
            double[][] sides =
            [
                series[Math.Max(0, start - near)..start],
                series[end..Math.Min(series.Length, end + near)],
            ];
            if (sides.Where(side => side.Length > 0).MinBy(side => side.Average()) is not { } quieter)
            {
                continue;
            }

            Dip dip = new(start, length, series[start..end].Sum(), quieter.Average() * length);
            double weight = NaturalLow * (atEnd ? Math.Min(length, near) : length);
            if (
                dip.Deaths < dip.Expected / 2
                && Chance.IsUnlikely(
                    tests * Chance.AtMost(dip.Deaths, dip.Deaths + quieter.Sum(), weight / (weight + quieter.Length))
                )
            )
            {
                yield return dip;
            }
        }
    }

    // Only proposes a stretch for the test. It takes a higher level on both sides, so that a steady fall is not low.
    private static bool IsLow(double[] series, int i) =>
        series[i] == 0
        || (i > 0 && series[i] < Math.Min(series.Take(i).Max(), series.Skip(i + 1).DefaultIfEmpty().Max()) / 4);
}
