using Mortality.Domain;

namespace Mortality.Estimation.LifeTables.Closures;

/// <summary>
/// Which ages a closing law is fitted to and which it replaces, by the HMD's Methods Protocol, version 6. Every closure
/// starts from these.
/// </summary>
internal static class HmdRules
{
    public const int FirstFittedAge = 80;
    public const int FewestDeaths = 100;

    private const int LatestSmoothedAge = 95;
    private const int UsualOpenAge = 110;

    public static int OpenAge(Schedule schedule) => Math.Max(UsualOpenAge, schedule.LastAge);

    /// <summary>
    /// The HMD fits 110+ as if it were age 110. A younger open group is too wide for that, and is left out.
    /// </summary>
    public static AgeRate[] FittedCounts(Schedule schedule, int fromAge) =>
        [
            .. schedule
                .Counts(fromAge)
                .Where(count => count.Age >= UsualOpenAge || schedule[count.Age] is not { IsOpenAge: true }),
        ];

    /// <summary>Null without exposures, since the counts are then only weights.</summary>
    public static double? Deaths(Schedule schedule, AgeRate[] counts) =>
        schedule.HasExposures ? counts.Sum(count => count.Deaths) : null;

    /// <summary>The protocol's age Y.</summary>
    public static int FirstSmoothedAge(Schedule schedule)
    {
        int latest = Math.Min(Math.Max(LatestSmoothedAge, schedule.FirstAge), schedule.FirstUnobserved(FirstFittedAge));
        int age = Math.Max(FirstFittedAge, schedule.FirstAge);
        while (
            age < latest
            && !IsShort(schedule[age])
            && !IsShort(schedule.OtherSex?.FirstOrDefault(cell => cell.Age == age))
        )
        {
            age++;
        }

        return age;
    }

    public static void WarnWithoutExposures(Schedule schedule)
    {
        if (!schedule.HasExposures)
        {
            schedule.Warn(
                LifeTableWarnings.NoExposures,
                "No exposures were given, so the closing law weights each age by the life table's own population."
            );
        }
    }

    // Where deaths are not known, a rate of 0 or above 1 still shows that they are few.
    private static bool IsShort(RateCell? cell) =>
        cell is { Deaths: <= FewestDeaths } or { Deaths: null, Rate: 0 or > 1 };
}
