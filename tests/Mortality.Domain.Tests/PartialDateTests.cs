using Mortality.Domain.Dates;

namespace Mortality.Domain.Tests;

public class PartialDateTests
{
    [Theory]
    [InlineData("")]
    [InlineData("1893")]
    [InlineData("1893-04")]
    [InlineData("1893-04-24")]
    [InlineData("0001-01-01")]
    [InlineData("1798-09-22/1799-09-21")]
    public void Text_keeps_the_precision(string text) => Assert.Equal(text, PartialDate.Parse(text).ToString());

    [Theory]
    [InlineData(1900, 2, 29, "1900-02")]
    [InlineData(1896, 2, 29, "1896-02-29")]
    [InlineData(1918, 0, 0, "1918")]
    [InlineData(1900, 0, 1, "1900")]
    [InlineData(1900, 13, 5, "1900")]
    [InlineData(0, 5, 5, "")]
    public void Parts_that_cannot_exist_are_dropped(int year, int month, int day, string kept) =>
        Assert.Equal(kept, PartialDate.FromParts(year, month, day).ToString());

    [Theory]
    [InlineData("1893", "2000-12-15", null, null, "1893-07-02", "2000-12-15")]
    [InlineData("1893", "2000-03-01", 106, null, "1893-08-01", "2000-03-01")]
    [InlineData("1893", "2000-03-01", 90, null, "1893-07-02", "2000-03-01")]
    [InlineData("1893", "2000-03-01", 107, 10, "1893-02-20", "2000-03-01")]
    [InlineData("1893", "1893-01-31", null, null, "1893-01-16", "1893-01-31")]
    public void A_partial_date_stands_at_the_middle_of_its_possible_days(
        string birth,
        string death,
        int? years,
        int? days,
        string born,
        string died
    )
    {
        var life = Lifespan
            .Of(PartialDate.Parse(birth), PartialDate.Parse(death), years is { } y ? new StatedAge(y, days) : null)
            .Value;

        Assert.Equal((born, died), ($"{life.Birth:O}", $"{life.Death:O}"));
    }

    [Fact]
    public void Two_bare_years_and_a_stated_age_give_that_age()
    {
        for (int days = 0; days < 364; days++)
        {
            foreach (int deathYear in new[] { 1995, 1996 })
            {
                // With no days past the birthday, the death cannot fall in the next calendar year.
                if (deathYear == 1995 || days > 0)
                {
                    var age = Lifespan
                        .Of(PartialDate.Of(1885), PartialDate.Of(deathYear), new StatedAge(110, days))
                        .Value.Age;
                    Assert.Equal((110, days), (age.Years, age.Days));
                }
            }
        }
    }

    [Fact]
    public void A_death_before_the_birth_has_no_lifespan() =>
        Assert.Null(Lifespan.Of(PartialDate.Of(1989), PartialDate.Of(1983, 10, 14)));

    [Fact]
    public void An_age_on_a_day_allows_one_year_of_births() =>
        Assert.Equal("1892-04-01/1893-03-31", new StatedAge(8).BirthDates(PartialDate.Of(1901, 3, 31)).ToString());
}
