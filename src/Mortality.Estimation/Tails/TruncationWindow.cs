using Mortality.Domain.Dates;
using Mortality.Domain.Lives;

namespace Mortality.Estimation.Tails;

/// <summary>The days on which a death had to fall to be on the list, both included.</summary>
/// <param name="From">Null if no early death is missed.</param>
/// <param name="To">Null if no one outlives the list.</param>
/// <param name="Second">Takes the place of this window from some age on.</param>
public sealed record TruncationWindow(DateOnly? From = null, DateOnly? To = null, SecondWindow? Second = null)
{
    internal bool IsReversed => From > To || Second?.From > Second?.To;

    /// <summary>
    /// The exact ages at which a life with known dates would be listed, within any window of its own.
    /// </summary>
    internal AgeWindow For(ObservedLife life)
    {
        (LexisRegion first, LexisRegion? second) = RegionsFor(life);
        first = first.Intersect(life.Listed);
        second = second?.Intersect(life.Listed);
        return AgeWindow.Of(first.Lowest, first.Highest, second?.Lowest ?? 0, second?.Highest ?? 0);
    }

    internal (LexisRegion First, LexisRegion? Second) RegionsFor(ObservedLife life) =>
        Second is { } second
            ? (
                life.Between(From, To) with
                {
                    MaxAge = second.Age,
                },
                life.Between(second.From, second.To) with
                {
                    MinAge = second.Age,
                }
            )
            : (life.Between(From, To), null);

    /// <summary>False only for a death that surely falls outside both windows.</summary>
    internal bool CanHold(PartialDate death)
    {
        bool IsInside(DateOnly? first, DateOnly? last) => !(death.Latest < first || death.Earliest > last);
        return !death.IsKnown || IsInside(From, To) || (Second is { } second && IsInside(second.From, second.To));
    }
}

/// <summary>
/// The days on which deaths at <paramref name="Age"/> or over were listed, both included. A null end is open.
/// </summary>
public sealed record SecondWindow(int Age, DateOnly? From, DateOnly? To);
