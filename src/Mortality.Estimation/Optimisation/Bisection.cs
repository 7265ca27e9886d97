namespace Mortality.Estimation.Optimisation;

internal static class Bisection
{
    /// <summary>The lowest value from which a condition holds. The high end if it never does.</summary>
    public static double Lowest(double low, double high, Func<double, bool> holds, int halvings)
    {
        for (int i = 0; i < halvings; i++)
        {
            double middle = (low + high) / 2;
            if (holds(middle))
            {
                high = middle;
            }
            else
            {
                low = middle;
            }
        }

        return high;
    }
}
