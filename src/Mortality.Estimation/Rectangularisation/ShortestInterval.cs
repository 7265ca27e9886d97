namespace Mortality.Estimation.Rectangularisation;

/// <summary>
/// Kannisto's C family. While neither end of an interval passes a corner of S, its width is linear in its start,
/// so the shortest has an end at a corner and trying every corner is exact.
/// </summary>
internal static class ShortestInterval
{
    /// <param name="share">Of all the table's deaths, those before <paramref name="fromAge"/> too.</param>
    /// <param name="fromAge">A birthday.</param>
    /// <returns>Null if too few are alive at that age.</returns>
    public static AgeSpan? Holding(SurvivalCurve curve, double share, int fromAge = 0)
    {
        int first = Array.FindIndex(curve.Ages, age => age >= fromAge);
        if (first < 0 || curve.Survival[first] < share)
        {
            return null;
        }

        AgeSpan starting = StartingAtCorner(curve, share, first);
        return EndingAtCorner(curve, share, first) is { } ending && ending.Width < starting.Width ? ending : starting;
    }

    private static AgeSpan StartingAtCorner(SurvivalCurve curve, double share, int first)
    {
        double[] ages = curve.Ages;
        double[] survival = curve.Survival;
        AgeSpan best = default;
        double shortest = double.PositiveInfinity;
        for (int start = first, end = first; survival[start] >= share; start++)
        {
            double level = survival[start] - share;
            while (survival[end] > level)
            {
                end++;
            }

            double to = curve.AgeAt(level, end);
            if (to - ages[start] < shortest)
            {
                shortest = to - ages[start];
                best = new AgeSpan(ages[start], to);
            }
        }

        return best;
    }

    private static AgeSpan? EndingAtCorner(SurvivalCurve curve, double share, int first)
    {
        double[] ages = curve.Ages;
        double[] survival = curve.Survival;
        AgeSpan? best = null;
        double shortest = double.PositiveInfinity;
        for (int end = first, start = first; end < ages.Length; end++)
        {
            double level = survival[end] + share;
            while (survival[start] >= level)
            {
                start++;
            }

            double from = start > first ? curve.AgeAt(level, start) : double.NegativeInfinity;
            if (ages[end] - from < shortest)
            {
                shortest = ages[end] - from;
                best = new AgeSpan(from, ages[end]);
            }
        }

        return best;
    }
}
