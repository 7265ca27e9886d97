using System.Globalization;
using CsCheck;
using Mortality.Domain.Dates;
using Mortality.Formats.Values;

namespace Mortality.Formats.Tests.Values;

public class CalendarTests
{
    [Fact]
    public void Julian_days_agree_with_the_calendar_of_dotnet()
    {
        var julian = new JulianCalendar();
        Assert.All(Gen.Int[0, 200_000].Select(days => new DateTime(1500, 1, 1).AddDays(days)).Values(2000), day =>
            Assert.Equal(
                PartialDate.Of(DateOnly.FromDateTime(day)),
                Calendars.Julian(julian.GetYear(day), julian.GetMonth(day), julian.GetDayOfMonth(day))
            )
        );
    }

    [Fact]
    public void Republican_years_start_on_their_recorded_days_and_leave_no_gap()
    {
        int[] september = [22, 22, 22, 23, 22, 22, 22, 23, 23, 23, 23, 24, 23, 23];
        Assert.Equal(
            september.Select((day, index) => new DateOnly(1792 + index, 9, day)),
            Enumerable.Range(1, 14).Select(year => Calendars.Republican(year, 0, 0).Earliest)
        );
        Assert.All(Enumerable.Range(1, 13), year =>
            Assert.Equal(new DateOnly(1792 + year, 9, september[year] - 1), Calendars.Republican(year, 13, 0).Latest)
        );
    }

    [Fact]
    public void A_day_that_never_was_is_unknown() =>
        Assert.All(
            [
                Calendars.Republican(4, 13, 6),
                Calendars.Republican(4, 1, 31),
                Calendars.Republican(0, 1, 1),
                Calendars.Julian(1701, 2, 29),
                Calendars.Julian(1700, 13, 1),
            ],
            date => Assert.False(date.IsKnown)
        );

    [Fact]
    public void A_bound_includes_its_date_only_when_asked()
    {
        Assert.Equal("1880-01-01/1889-12-31", Calendars.Before(PartialDate.Of(1890), inclusive: false).ToString());
        Assert.Equal("1880-01-01/1890-12-31", Calendars.Before(PartialDate.Of(1890), inclusive: true).ToString());
        Assert.Equal("1891-01-01/1900-12-31", Calendars.After(PartialDate.Of(1890), inclusive: false).ToString());
        Assert.Equal("1890-01-01/1900-12-31", Calendars.After(PartialDate.Of(1890), inclusive: true).ToString());
    }
}
