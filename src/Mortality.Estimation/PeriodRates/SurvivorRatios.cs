using MathNet.Numerics.RootFinding;

namespace Mortality.Estimation.PeriodRates;

/// <summary>
/// Those still alive on the 1 January after the last year of deaths, by the survivor-ratio method of the HMD's Methods
/// Protocol.
/// </summary>
internal sealed class SurvivorRatios(DeathGrid deaths, int omega)
{
    public const int UsualFirstAge = 90;

    // The protocol's k and m.
    public const int YearsBack = 5;
    private const int Cohorts = 5;
    private const double LargestCorrection = 20;

    private readonly int _end = deaths.LastYear + 1;

    /// <summary>The youngest age that can be estimated. It is omega when none can.</summary>
    public int FirstAge { get; } =
        deaths.FinalRun < YearsBack + Cohorts
            ? omega
            : Math.Min(omega, Math.Max(UsualFirstAge, deaths.FirstAge + YearsBack));

    /// <summary>By age. Each cohort's ratio comes from the five before it, so the oldest is worked first.</summary>
    public Dictionary<int, double> Survivors(double correction)
    {
        Dictionary<int, double> survivors = [];
        for (int age = omega - 1; age >= FirstAge; age--)
        {
            double reached = 0;
            double died = 0;
            for (int older = 1; older <= Cohorts; older++)
            {
                reached += survivors.GetValueOrDefault(age + older) + DeathsBefore(_end, age + older, older);
                died += DeathsBefore(_end - older, age, YearsBack);
            }

            // R / (1 - R) is those who reached the age over those who died on the way.
            survivors[age] = died > 0 ? correction * DeathsBefore(_end, age, YearsBack) * reached / died : 0;
        }

        return survivors;
    }

    /// <summary>The factor c that gives this total aged 90 or more. Null if none does.</summary>
    public double? Tune(double official) =>
        FirstAge == UsualFirstAge
        && Brent.TryFindRoot(
            c => (Survivors(c).Values.Sum() / official) - 1,
            0,
            LargestCorrection,
            1e-11,
            500,
            out double root
        )
            ? root
            : null;

    // Of the cohort that has this age on 1 January of this year.
    private double DeathsBefore(int year, int age, int years) =>
        Enumerable.Range(1, years).Sum(back => deaths.OfCohort(year - back, age - back));
}
