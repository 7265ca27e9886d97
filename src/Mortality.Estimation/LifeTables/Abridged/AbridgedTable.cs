using Mortality.Domain;

namespace Mortality.Estimation.LifeTables.Abridged;

/// <summary>
/// The age groups of one year, checked, and divided into the closed ones with a figure and what follows.
/// </summary>
internal sealed class AbridgedTable
{
    /// <summary>From this age a group may be empty, a table may stop, and a law may stand for the rest.</summary>
    private const int OldAge = 80;

    private const int YoungestOpenAge = 60;

    // Single ages cannot average much more, since nobody survives a rate of 2.
    private const double HighestClosedRate = 1.5;

    /// <param name="cells">By rising age, and such that <see cref="IsAbridged"/>.</param>
    /// <exception cref="LifeTableException">The groups leave a gap, stop too early, or start with 0-4.</exception>
    public AbridgedTable(IReadOnlyList<RateCell> cells, LifeTableSex sex, A0Rule a0)
    {
        HasInferredWidths = !cells.Any(cell => cell.AgeWidth > 1);
        RateCell[] groups = [.. (HasInferredWidths ? WithWidths(cells) : cells).SkipWhile(cell => !HasFigure(cell))];
        List<RateCell> closed = [];
        foreach (RateCell group in groups)
        {
            if (!IsUsableClosedGroup(group) || (closed.Count > 0 && group.Age != closed[^1].EndAge))
            {
                break;
            }

            closed.Add(Decrement.WithRate(group, sex, a0));
        }

        if (closed.Count(HasDeaths) < 2)
        {
            throw new LifeTableException(
                "An abridged table needs two or more closed age groups with deaths, in a row."
            );
        }

        Closed = closed;
        RateCell? next = groups.ElementAtOrDefault(closed.Count);
        bool holdsAllTheRest = next is { IsOpenAge: true } or { Qx: 1 } && next.Age == EndAge;
        Open = holdsAllTheRest && next!.Rate > 0 ? next : null;
        IsComplete = holdsAllTheRest;
        Check(groups);
    }

    /// <summary>Without a gap. Each has a rate or a qx.</summary>
    public IReadOnlyList<RateCell> Closed { get; }

    /// <summary>The group of all ages from <see cref="EndAge"/>. Null unless the table has it, with a rate.</summary>
    public RateCell? Open { get; }

    /// <summary>An open group follows the closed ones, with a rate or without.</summary>
    public bool IsComplete { get; }

    public int FirstAge => Closed[0].Age;

    /// <summary>The first age after the closed groups.</summary>
    public int EndAge => Closed[^1].EndAge;

    /// <summary>The groups were written by their first age alone.</summary>
    public bool HasInferredWidths { get; }

    public static bool IsAbridged(IReadOnlyList<RateCell> cells) =>
        cells.Any(cell => cell.AgeWidth > 1) || AgeGroupStarts.Match([.. cells.Select(cell => cell.Age)]);

    public static bool HasDeaths(RateCell group) => (group.Qx ?? group.Rate) > 0;

    private static bool HasFigure(RateCell group) => (group.Qx ?? group.Rate) is not null;

    private static bool IsUsableClosedGroup(RateCell group) =>
        HasFigure(group)
        && !group.IsOpenAge
        && (group.Age < OldAge || HasDeaths(group))
        && (group.Qx is { } qx ? qx < 1 : group.Rate < HighestClosedRate);

    // Each group runs to the start of the next. The last is open, unless its qx shows that some outlive it.
    private static IEnumerable<RateCell> WithWidths(IReadOnlyList<RateCell> cells)
    {
        int usualWidth = cells[^1].Age - cells[^2].Age;
        for (int i = 0; i < cells.Count - 1; i++)
        {
            int width = cells[i + 1].Age - cells[i].Age;
            if (width > usualWidth)
            {
                throw new LifeTableException(
                    $"The ages seem to be the starts of groups, but one is missing between {cells[i].Age} and "
                        + $"{cells[i + 1].Age}. If the groups are of unequal width, write them as 5-14, 15-19."
                );
            }

            yield return cells[i] with
            {
                AgeWidth = width,
            };
        }

        RateCell last = cells[^1];
        if (last.Age < OldAge && !last.IsOpenAge)
        {
            throw new LifeTableException(
                $"The age groups stop at {last.Age}, too early to close the table. "
                    + $"If that is an open group, write it {last.Age}+."
            );
        }

        yield return last is { IsOpenAge: false, Qx: < 1 }
            ? last with
            {
                AgeWidth = usualWidth,
            }
            : last with
            {
                IsOpenAge = true,
            };
    }

    private void Check(RateCell[] groups)
    {
        if (Closed[0] is { Age: 0, AgeWidth: > 1 } infants)
        {
            throw new LifeTableException(
                $"The group 0-{infants.EndAge - 1} does not tell how many of its deaths are of infants. "
                    + $"Give age 0 apart, or leave the group out to start the table at {infants.EndAge}."
            );
        }

        if (EndAge >= (Open is null ? OldAge : YoungestOpenAge))
        {
            return;
        }

        bool goesOn = !IsComplete && groups.Any(group => group.Age >= EndAge && HasFigure(group));
        throw new LifeTableException(
            goesOn
                ? $"The age group that starts at {EndAge} is missing, or has no usable rate or qx."
                : $"The closed age groups stop at {EndAge - 1}, too early to close the table. They must reach "
                    + $"{OldAge - 1}, or else {YoungestOpenAge - 1} with an open group that has a rate."
        );
    }
}
