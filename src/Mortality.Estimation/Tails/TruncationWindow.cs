using Mortality.Domain.Dates;

namespace Mortality.Estimation.Tails;

/// <summary>The days on which a death had to fall to be on the list, both included.</summary>
/// <param name="From">Null if no early death is missed.</param>
/// <param name="To">Null if no one outlives the list.</param>
/// <param name="Second">Takes the place of this window from some age on.</param>
public sealed record TruncationWindow(DateOnly? From = null, DateOnly? To = null, SecondWindow? Second = null)
{
    internal bool IsReversed => From > To || Second?.From > Second?.To;

    /// <summary>The exact ages at which someone born on this day would be listed.</summary>
    internal AgeWindow For(DateOnly birth)
    {
        double Start(DateOnly? first) => first > birth ? Age.Between(birth, first.Value).Exact : 0;
        double End(DateOnly? last) => last < birth ? 0 : last < DateOnly.MaxValue ? Age.Between(birth, last.Value.AddDays(1)).Exact : double.PositiveInfinity;

        return Second is { } second
            ? AgeWindow.Of(Start(From), Math.Min(End(To), second.Age), Math.Max(Start(second.From), second.Age), End(second.To))
            : AgeWindow.Of(Start(From), End(To), 0, 0);
    }
}

/// <summary>The days on which deaths at <paramref name="Age"/> or over were listed, both included. A null end is open.</summary>
public sealed record SecondWindow(int Age, DateOnly? From, DateOnly? To);
