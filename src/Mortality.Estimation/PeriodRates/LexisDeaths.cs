using Mortality.Domain.Dates;

namespace Mortality.Estimation.PeriodRates;

/// <summary>
/// The deaths of one sex in one Lexis triangle, or in an open age group. Entries for the same triangle add up.
/// </summary>
/// <param name="Year">The year of death.</param>
/// <param name="Age">In completed years.</param>
/// <param name="BirthYear">
/// The year minus the age in the lower triangle, and one less in the upper. Null makes it an open age group, as in
/// 110+.
/// </param>
/// <param name="Deaths">It need not be whole.</param>
public readonly record struct LexisDeaths(int Year, int Age, int? BirthYear, double Deaths)
{
    /// <summary>One person's death.</summary>
    public static LexisDeaths FromDates(DateOnly birth, DateOnly death) =>
        new(death.Year, new Lifespan(birth, death).Age.Years, birth.Year, 1);
}
