using Mortality.Domain;
using Mortality.Estimation.Hazards;

namespace Mortality.Estimation.Surveys;

/// <summary>The hazard in one year of age.</summary>
/// <param name="Seen">From entry.</param>
/// <param name="Corrected">
/// The rate seen, as <c>seen / (1 - seen d / 12)</c>. Null where no hazard could give the rate seen.
/// </param>
/// <param name="Delayed">From the delayed entry.</param>
public sealed record SurveyAge(int Age, AgeRate Seen, double? Corrected, AgeRate Delayed)
{
    internal static SurveyAge[] Table(Lifetime[] seen, Lifetime[] delayed, int firstAge, double? missingMonths)
    {
        int ages = seen.Select(life => (int)life.ExitAge + 1 - firstAge).DefaultIfEmpty(0).Max();
        return
        [
            .. Rates(seen, firstAge, ages)
                .Zip(Rates(delayed, firstAge, ages), (before, after) =>
                    new SurveyAge(before.Age, before, Correct(before.Rate, missingMonths), after)
                ),
        ];
    }

    /// <summary>Inverts <c>seen = mu / (1 + mu d / 12)</c> (Brouard, Lièvre and Heathcote 2005).</summary>
    internal static double? Correct(double? seen, double? missingMonths) =>
        1 - (seen * missingMonths / 12) is > 0 and double share ? seen / share : null;

    private static IEnumerable<AgeRate> Rates(Lifetime[] lives, int firstAge, int ages)
    {
        int[] deaths = new int[ages];
        double[] exposure = new double[ages];
        foreach (Lifetime life in lives)
        {
            if (life.Died)
            {
                deaths[(int)life.ExitAge - firstAge]++;
            }

            for (int age = (int)life.EntryAge; age < life.ExitAge; age++)
            {
                exposure[age - firstAge] += Math.Min(age + 1, life.ExitAge) - Math.Max(age, life.EntryAge);
            }
        }

        return Enumerable.Range(0, ages).Select(i => new AgeRate(firstAge + i, deaths[i], exposure[i]));
    }
}
