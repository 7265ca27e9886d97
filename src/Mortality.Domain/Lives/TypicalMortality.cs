namespace Mortality.Domain.Lives;

/// <summary>
/// A rough hazard for the old, for what must be judged before any law is fitted: whether a cohort can have died out,
/// and which cohorts an age group holds. It is Kannisto's curve through 0.17 at age 90, 0.42 at 100 and 0.71 at 110.
/// </summary>
internal static class TypicalMortality
{
    private const double LogitAt90 = -1.59;
    private const double Slope = 0.125;

    public static double Hazard(double age) => 1 / (1 + Math.Exp(-Logit(age)));

    public static double CumulativeHazard(double fromAge, double toAge) =>
        (Softplus(Logit(toAge)) - Softplus(Logit(fromAge))) / Slope;

    private static double Logit(double age) => LogitAt90 + (Slope * (age - 90));

    private static double Softplus(double x) => Math.Max(x, 0) + Math.Log(1 + Math.Exp(-Math.Abs(x)));
}
