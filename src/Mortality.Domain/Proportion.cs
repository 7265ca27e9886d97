namespace Mortality.Domain;

internal static class Proportion
{
    /// <summary>Wilson's 95% score interval, which stays sensible when there are no events or no trials.</summary>
    public static (double Low, double High) Interval(int events, int trials)
    {
        const double Z = 1.959964;
        double spread = trials == 0 ? 0 : (double)events * (trials - events) / trials;
        double centre = (events + (Z * Z / 2)) / (trials + (Z * Z));
        double half = Z * Math.Sqrt(spread + (Z * Z / 4)) / (trials + (Z * Z));
        return (Math.Max(0, centre - half), Math.Min(1, centre + half));
    }
}
