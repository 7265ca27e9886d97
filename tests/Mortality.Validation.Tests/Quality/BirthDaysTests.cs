using Mortality.Domain.Dates;
using Mortality.Validation.Quality;

namespace Mortality.Validation.Tests.Quality;

public sealed class BirthDaysTests
{
    private static IEnumerable<PartialDate> FourYears =>
        Enumerable.Range(0, 1461).Select(i => PartialDate.Of(new DateOnly(1889, 1, 1).AddDays(i)));

    [Fact]
    public void One_birth_a_day_is_just_what_the_calendar_expects()
    {
        BirthDays days = new(FourYears.Append(PartialDate.Of(1890)).Append(PartialDate.Of(1890, 1)));

        Assert.Equal(
            [4, 48, 284],
            new[] { days.NewYear, days.FirstOfMonth, days.MultiplesOfFive }.Select(heap => Math.Round(heap.Expected, 9))
        );
        Assert.Equal(0, days.DaysOfMonth().Value.ChiSquare, 1e-9);
    }

    [Fact]
    public void Unknown_days_written_as_the_fifteenth_are_found()
    {
        BirthDays days = new(FourYears.Concat(Enumerable.Repeat(PartialDate.Of(1890, 6, 15), 80)));

        Assert.Equal(15, days.DaysOfMonth().Value.Day);
        Assert.True(Chance.IsUnlikely(days.DaysOfMonth().Value.P));
        Assert.False(Chance.IsUnlikely(days.NewYear.P));
    }

    [Fact]
    public void One_birth_on_new_years_day_is_no_alarm()
    {
        BirthDays days = new([PartialDate.Of(1890, 1, 1)]);

        Assert.Equal(4 / 1461.0, days.NewYear.P, 1e-12);
        Assert.Null(days.DaysOfMonth());
    }
}
