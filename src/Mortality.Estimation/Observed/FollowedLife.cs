using System.Runtime.CompilerServices;
using Mortality.Domain;
using Mortality.Domain.Lives;

namespace Mortality.Estimation.Observed;

/// <summary>
/// A life from a first age on. Its likelihood is the chance of <see cref="End"/> over that of <see cref="Listed"/>.
/// </summary>
internal readonly record struct FollowedLife(ObservedLife Life, LexisRegion End, LexisRegion Listed)
{
    /// <summary>Entry is at one age, and nothing truncates it.</summary>
    public bool HasPlainEntry => Listed.IsSharp && double.IsPositiveInfinity(Listed.Highest);

    /// <summary>Its death or its last sighting is at one age.</summary>
    public bool HasPlainExit => End.IsPoint || (End.IsSharp && double.IsPositiveInfinity(End.Highest));

    /// <summary>Those that are surely past the first age, and that were observed for some time from it.</summary>
    /// <param name="outside">Told of each death past that age that falls outside its own window.</param>
    public static IEnumerable<FollowedLife> From(
        IReadOnlyList<ObservedLife> lives,
        int firstAge,
        Action<ObservedLife>? outside = null
    )
    {
        lives = CommonEntry.Apply(lives, firstAge);
        Dictionary<(int, Sex, string), double> laterStarts = StartsAfterGroups(lives, firstAge);
        foreach (ObservedLife life in lives)
        {
            double start =
                laterStarts.Count == 0 ? firstAge : laterStarts.GetValueOrDefault(CommonEntry.CohortOf(life), firstAge);
            if (life.Count == 0 || life.ListedFrom(start) is not { } listed)
            {
                continue;
            }

            if (!life.CanEndIn(listed))
            {
                outside?.Invoke(life);
                continue;
            }

            LexisRegion end = life.End.IsPoint ? life.End : life.End.Intersect(listed);
            if (life.Died || end.Simplified() != listed.Simplified())
            {
                yield return new FollowedLife(life, end, listed);
            }
        }
    }

    /// <exception cref="ArgumentException">A life is null, or has an impossible age or count.</exception>
    public static ObservedLife[] Checked(IEnumerable<ObservedLife> lives)
    {
        ArgumentNullException.ThrowIfNull(lives);
        ObservedLife[] all = [.. lives];
        int wrong = Array.FindIndex(all, life => !IsPossible(life));
        if (wrong < 0)
        {
            return all;
        }

        throw new ArgumentException(
            $"Life {wrong + 1} is impossible: its ages must be in order and not negative, "
                + "and its count finite and not negative.",
            nameof(lives)
        );
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static bool IsPossible(ObservedLife? life)
    {
        // No two dates are further apart.
        const int Longest = 10_000;
        return life
                is {
                    Count: >= 0 and < double.PositiveInfinity,
                    EntryAge: >= 0,
                    End: { MinAge: >= 0, Lowest: < Longest } end
                }
            && life.EntryAge <= life.TruncationAge
            && (
                end.IsPoint
                    ? end.From >= 0
                    : !end.IsEmpty && (end.Highest < Longest || double.IsPositiveInfinity(end.Highest))
            );
    }

    // An age group that the first age cuts in two is not surely past it. So its whole cohort starts where it ends.
    private static Dictionary<(int, Sex, string), double> StartsAfterGroups(
        IReadOnlyList<ObservedLife> lives,
        int firstAge
    )
    {
        Dictionary<(int, Sex, string), double> starts = [];
        IEnumerable<ObservedLife> groups = lives.Where(life =>
            life.Died && life.End.MaxAge > life.End.MinAge + 1 && double.IsFinite(life.End.MaxAge)
        );
        foreach (ObservedLife group in groups.OrderBy(life => life.End.MinAge))
        {
            double start = starts.GetValueOrDefault(CommonEntry.CohortOf(group), firstAge);
            if (group.End.MinAge < start && start < group.End.MaxAge)
            {
                starts[CommonEntry.CohortOf(group)] = group.End.MaxAge;
            }
        }

        return starts;
    }
}
