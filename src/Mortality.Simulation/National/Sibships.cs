using Mortality.Domain;
using Mortality.Simulation.Families;
using Mortality.Simulation.Lives;

namespace Mortality.Simulation.National;

/// <summary>
/// Gathers lives already drawn into sets of brothers and sisters. It holds one unfinished set for each span of birth
/// years.
/// </summary>
internal static class Sibships
{
    private const int SpanYears = 16;
    private const double AnotherSibling = 0.7;

    public static IEnumerable<List<Life>> Of(IEnumerable<Life> lives, SeededRandom random)
    {
        SortedDictionary<int, List<Life>> unfinished = [];
        foreach (Life life in lives)
        {
            int span = life.Birth.Year / SpanYears * (life.BornAbroad ? -1 : 1);
            if (!unfinished.TryGetValue(span, out List<Life>? siblings))
            {
                unfinished[span] = [life];
            }
            else if (random.Chance(AnotherSibling) && siblings.TrueForAll(sibling => AreSpaced(sibling, life)))
            {
                siblings.Add(life);
            }
            else
            {
                yield return siblings;
                unfinished[span] = [life];
            }
        }

        foreach (List<Life> siblings in unfinished.Values)
        {
            yield return siblings;
        }
    }

    private static bool AreSpaced(Life one, Life other) =>
        Math.Max(FirstBirth(one) - other.Birth.DayNumber, FirstBirth(other) - one.Birth.DayNumber)
        >= HouseholdBuilder.ShortestIntervalDays;

    // A life may bring an elder namesake into the family.
    private static int FirstBirth(Life life) =>
        (life.Error == DateError.ElderSibling ? life.ClaimedBirth.Earliest : life.Birth).DayNumber;
}
