namespace Mortality.Estimation.LifeTables;

/// <summary>The death rate of one age or age group in one year. Null is a figure that the source lacks.</summary>
/// <param name="Year">The calendar year, or the year of birth in a surface of cohorts.</param>
/// <param name="Rate">Deaths per person-year.</param>
public sealed record RateCell(int Year, int Age, double? Rate)
{
    public double? Deaths { get; init; }

    /// <summary>Person-years lived.</summary>
    public double? Exposure { get; init; }

    /// <summary>The number of ages that the cell holds: 5 for <c>80-84</c>, and 1 for an open group.</summary>
    public int AgeWidth { get; init; } = 1;

    /// <summary>The cell holds every age from <see cref="Age"/> up, as in <c>110+</c>.</summary>
    public bool IsOpenAge { get; init; }

    /// <summary>From a published life table: the probability of dying before the end of the cell's ages.</summary>
    public double? Qx { get; init; }

    /// <summary>From a published life table: the mean time lived at this age by those who die at it.</summary>
    public double? Ax { get; init; }

    /// <summary>The first age after a closed cell.</summary>
    internal int EndAge => Age + AgeWidth;

    /// <summary>Derives the rate from deaths and exposure, or either of them from the other and the rate.</summary>
    internal RateCell Completed()
    {
        if (
            Age is < 0 or > AgeRates.OldestAge
            || !(IsValid(Rate) && IsValid(Deaths) && IsValid(Exposure) && IsValid(Ax) && IsValid(Qx))
            || Qx > 1
        )
        {
            throw new LifeTableException(
                $"Ages must be from 0 to {AgeRates.OldestAge}, figures finite and not negative, and qx at most 1; "
                    + $"see age {Age}{(Year == RateSurface.NoYear ? "" : $" in {Year}")}."
            );
        }

        if (AgeWidth < 1 || AgeWidth > AgeRates.OldestAge + 1 - Age || (IsOpenAge && AgeWidth > 1))
        {
            throw new LifeTableException(
                $"An age group must end by {AgeRates.OldestAge}, and an open one have a width of 1; see age {Age}."
            );
        }

        return this switch
        {
            { Rate: null, Deaths: not null, Exposure: > 0 } => this with { Rate = Deaths / Exposure },
            { Rate: not null, Deaths: null, Exposure: not null } => this with { Deaths = Rate * Exposure },
            { Rate: > 0, Deaths: not null, Exposure: null } => this with { Exposure = Deaths / Rate },
            _ => this,
        };
    }

    private static bool IsValid(double? figure) => figure is null or (>= 0 and < double.PositiveInfinity);
}
