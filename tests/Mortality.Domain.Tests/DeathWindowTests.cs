using Mortality.Domain.Dates;
using Mortality.Domain.Lives;

namespace Mortality.Domain.Tests;

public class DeathWindowTests
{
    [Theory]
    [InlineData("1990-01-01", "2020-03-31", 1, "1990-01-01", "2020-03-31")]
    [InlineData("1990-01-01", "2020-03-28", 1, "1990-01-01", "2020-03-31")]
    [InlineData("1990-01-01", "2020-03-10", 1, "1990-01-01", "2020-03-10")]
    [InlineData("1990-10-03", "2020-12-30", 1, "1990-10-01", "2020-12-31")]
    [InlineData("1990-10-03", "1993-10-03", 274, "1990-01-01", "1993-10-31")]
    public void The_window_follows_the_dates(string first, string last, int daysApart, string from, string to)
    {
        DeathWindow window = Of(Every(daysApart, first, last).Append(PartialDate.Parse(last)));

        Assert.Equal(new DeathPeriod(Day(from), Day(to)), Assert.Single(window.Periods));
    }

    [Fact]
    public void One_bare_year_does_not_stretch_a_list_of_days() =>
        Assert.Equal(Day("2020-03-31"), Of(Every(1, "2019-01-01", "2020-03-31").Append(PartialDate.Of(2020))).To);

    [Fact]
    public void A_lone_date_far_from_the_rest_is_a_stray()
    {
        string[] days = ["1944-05-01", "1990-03-01", "1991-03-01", "1993-12-01", "2091-01-01"];

        DeathWindow window = Of(days.Select(day => PartialDate.Parse(day)));

        Assert.Equal(new DeathPeriod(Day("1990-01-01"), Day("1993-12-31")), Assert.Single(window.Periods));
        Assert.Equal(-1, window.PeriodOf(PartialDate.Of(2091, 1, 1)));
    }

    [Theory]
    [InlineData(2002, 7, new[] { 2001 })]
    [InlineData(2008, 100, new[] { 2001, 2002, 2003, 2004, 2005, 2006, 2007 })]
    [InlineData(2003, 100, new int[0])]
    public void Years_without_a_death_are_missing_unless_chance_could_empty_them(
        int resumes,
        int daysApart,
        int[] missing
    ) =>
        Assert.Equal(
            missing,
            Of([
                .. Every(7, "1995-01-01", "2000-12-31"),
                .. Every(daysApart, $"{resumes}-01-01", $"{resumes}-12-31"),
            ]).MissingYears
        );

    [Fact]
    public void A_trickle_at_either_end_is_outside()
    {
        DeathWindow window = Of([.. Every(90, "1990-01-01", "2003-12-31"), .. Every(1, "1995-04-01", "2000-08-31")]);

        Assert.Equal(new DeathPeriod(Day("1995-04-01"), Day("2000-08-31")), Assert.Single(window.Periods));
    }

    [Fact]
    public void A_stated_window_yields_to_a_year_that_is_all_but_empty()
    {
        IEnumerable<PartialDate> dates =
        [
            .. Every(1, "1990-01-01", "1992-12-31"),
            .. Every(60, "1993-01-01", "1993-12-31"),
            .. Every(1, "1994-01-01", "1995-12-31"),
        ];

        var window = DeathWindow.Of(
            dates.Select(date => KeyValuePair.Create(date, 1.0)),
            Day("1980-01-01"),
            Day("2000-12-31")
        );

        Assert.Equal(
            [new(Day("1980-01-01"), Day("1992-12-31")), new(Day("1994-01-01"), Day("2000-12-31"))],
            window.Periods
        );
    }

    private static DateOnly Day(string text) => PartialDate.Parse(text).Earliest;

    private static IEnumerable<PartialDate> Every(int days, string first, string last) =>
        Enumerable
            .Range(0, ((Day(last).DayNumber - Day(first).DayNumber) / days) + 1)
            .Select(i => PartialDate.Of(Day(first).AddDays(i * days)));

    private static DeathWindow Of(IEnumerable<PartialDate> dates) =>
        DeathWindow.Of(dates.Select(date => KeyValuePair.Create(date, 1.0)), null, null);
}
