using System.Globalization;
using CsCheck;
using Mortality.Domain.Dates;

namespace Mortality.Domain.Tests;

public class AgeTests
{
    [Fact]
    public void Every_published_age_comes_out_right()
    {
        var rows = File.ReadLines(Repository.Reference("expected/ages.csv"))
            .Skip(1)
            .Select(line => line.Split(','))
            .ToList();

        Assert.Equal(1563, rows.Count);
        Assert.All(rows, row =>
        {
            var age = Age.Between(Day(row[0]), Day(row[1]));
            Assert.Equal((row[2], row[3]), ($"{age.Years}", $"{age.Days}"));
        });
    }

    [Theory]
    [InlineData("1896-02-29", "2006-02-28", 109, 364)]
    [InlineData("1896-02-29", "2006-03-01", 110, 0)]
    [InlineData("1896-02-29", "2004-02-29", 108, 0)]
    [InlineData("1896-02-29", "1900-02-28", 3, 364)]
    [InlineData("1890-06-15", "1995-06-15", 105, 0)]
    [InlineData("1890-06-15", "1890-06-15", 0, 0)]
    [InlineData("1890-06-15", "9999-12-31", 8109, 199)]
    public void Years_are_counted_by_birthdays(string birth, string on, int years, int days)
    {
        var age = Age.Between(Day(birth), Day(on));

        Assert.Equal((years, days), (age.Years, age.Days));
    }

    [Fact]
    public void Age_agrees_with_walking_the_calendar_day_by_day() =>
        Gen.Select(Gen.Int[0, 366 * 12], Gen.Int[0, 366 * 9])
            .Sample(
                (offset, length) =>
                {
                    var birth = new DateOnly(1892, 1, 1).AddDays(offset);
                    var (years, days) = (0, 0);
                    for (var day = birth.AddDays(1); day <= birth.AddDays(length); day = day.AddDays(1))
                    {
                        bool leapling = birth is { Month: 2, Day: 29 } && !DateTime.IsLeapYear(day.Year);
                        bool birthday = leapling
                            ? day is { Month: 3, Day: 1 }
                            : (day.Month, day.Day) == (birth.Month, birth.Day);
                        (years, days) = birthday ? (years + 1, 0) : (years, days + 1);
                    }

                    var age = Age.Between(birth, birth.AddDays(length));
                    Assert.Equal((years, days), (age.Years, age.Days));
                },
                seed: "0000000000a1",
                iter: 300,
                threads: 1
            );

    [Fact]
    public void Exact_age_divides_by_the_length_of_that_year_of_life() =>
        Assert.Equal(105 + (183.0 / 366), Age.Between(Day("1894-07-01"), Day("1999-12-31")).Exact);

    private static DateOnly Day(string iso) => DateOnly.Parse(iso, CultureInfo.InvariantCulture);
}
