using Mortality.Domain;
using Mortality.Domain.Lives;

namespace Mortality.Estimation.Observed;

/// <summary>
/// Makes the lives of one cohort enter alike. A death with vague dates near the first age is left out, so the time in
/// which it fell must not count for anyone. Were each life judged by its own dates, a register that grew more exact
/// with the years would lose early deaths and keep the exposure of the survivors.
/// </summary>
internal static class CommonEntry
{
    // The years past the first age in which the deaths show how they are dated.
    private const int EarlyYears = 2;
    private const int FewestEarlyDeaths = 20;
    private const double NegligibleShare = 0.01;

    /// <summary>Its dates alone, with no stated age, say whether it is past an age.</summary>
    public static bool IsVague(ObservedLife life) =>
        life.End.MinAge == 0 && (life.End.Spread > 0 || life.DateWidth > 0);

    /// <summary>The same list where no life is vague.</summary>
    public static IReadOnlyList<ObservedLife> Apply(IReadOnlyList<ObservedLife> lives, int firstAge)
    {
        HashSet<(int, Sex, string)> mixed = [.. lives.Where(IsVague).Select(CohortOf)];
        if (mixed.Count == 0)
        {
            return lives;
        }

        HashSet<(int, Sex, string)> datedExactly =
        [
            .. lives
                .Where(life => life.Died && life.End.Highest >= firstAge && life.End.Lowest < firstAge + EarlyYears)
                .GroupBy(CohortOf)
                .Where(early =>
                    early.Sum(life => life.Count) is >= FewestEarlyDeaths and double deaths
                    && early.Where(IsVague).Sum(life => life.Count) < NegligibleShare * deaths
                )
                .Select(early => early.Key),
        ];

        List<ObservedLife> entered = new(lives.Count);
        foreach (ObservedLife life in lives)
        {
            if (!mixed.Contains(CohortOf(life)) || life.Birthday is null)
            {
                entered.Add(life);
            }
            else if (datedExactly.Contains(CohortOf(life)))
            {
                entered.Add(FromFirstAge(life, firstAge));
            }
            else if (FromNewYear(life, firstAge) is { } later)
            {
                entered.Add(later);
            }
        }

        return entered;
    }

    public static (int, Sex, string) CohortOf(ObservedLife life) => (life.BirthYear, life.Sex, life.Population);

    // An early death would have been dated exactly, and kept. A range of several years still keeps to its own rule.
    private static ObservedLife FromFirstAge(ObservedLife life, int firstAge) =>
        life.End.From >= firstAge && life.End.Spread <= 1 && life.DateWidth <= 1 ? life.HavingReached(firstAge) : life;

    // The first day on which the whole cohort is past the first age. Null for a life that ended before it.
    private static ObservedLife? FromNewYear(ObservedLife life, int firstAge)
    {
        DateOnly newYear = new(Math.Min(life.BirthYear + firstAge + 1, DateOnly.MaxValue.Year), 1, 1);
        return life.CanEndIn(life.Between(newYear, null)) ? life.ListedBetween(newYear, null) : null;
    }
}
