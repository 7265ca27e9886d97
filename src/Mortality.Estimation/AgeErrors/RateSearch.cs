namespace Mortality.Estimation.AgeErrors;

internal static class RateSearch
{
    /// <summary>Three to a power of ten, from one in a million to a half.</summary>
    public static IReadOnlyList<double> Grid { get; } =
        [.. Enumerable.Range(0, 6).SelectMany(power => new[] { 1, 2, 5 }.Select(digit => digit / Math.Pow(10, 6 - power)))];

    /// <summary>The lowest rate that is enough, by bisection. The high end if none is.</summary>
    public static double Between(double low, double high, Func<double, bool> isEnough, int halvings)
    {
        for (int i = 0; i < halvings; i++)
        {
            double middle = (low + high) / 2;
            (low, high) = isEnough(middle) ? (low, middle) : (middle, high);
        }

        return high;
    }
}
