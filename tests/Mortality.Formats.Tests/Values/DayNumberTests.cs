using System.Globalization;
using CsCheck;

namespace Mortality.Formats.Tests.Values;

public class DayNumberTests
{
    [Fact]
    public void A_column_saved_by_Excel_gives_the_right_day_or_a_warning()
    {
        DateTime[] days = [.. Gen.Int[0, 25_000].Select(days => new DateTime(1880, 1, 1).AddDays(days)).Values(3000)];
        Extract read = Births([
            .. days.Select(day =>
                day.Year < 1900
                    ? day.ToString("dd/MM/yyyy", CultureInfo.InvariantCulture)
                    : (day.ToOADate() - (day < new DateTime(1900, 3, 1) ? 1 : 0)).ToString(CultureInfo.InvariantCulture)
            ),
        ]);
        Assert.Equal(
            days.Select(day =>
                day.ToOADate() is (>= 1500 and < 2200) or 99 or 999 or 9999
                    ? ""
                    : day.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture)
            ),
            read.Deaths.Select(death => death.BirthDate.ToString())
        );
        Assert.Equal(read.Deaths.Count(death => !death.BirthDate.IsKnown), read.Complaints.Count);
    }

    [Theory]
    [InlineData("36466", "1999-11-02")]
    [InlineData("36466.75 36466,0", "1999-11-02 1999-11-02")]
    [InlineData("59 60 61 400 401 402", "1900-02-28 1900-02 1900-03-01 1901-02-03 1901-02-04 1901-02-05")]
    [InlineData("93 95 36466", "? ? 1999-11-02")]
    [InlineData(
        "1890 1891 1892 1893 1894 1895 1896 1897 1898 1899 1900 19011",
        "1890 1891 1892 1893 1894 1895 1896 1897 1898 1899 1900 ?"
    )]
    [InlineData("18930424 1225 101 314", "1893-04-24 ? ? ?", 5)]
    public void A_bare_number_is_judged_by_its_column(string column, string dates, int repeats = 0)
    {
        string[] values = column.Split(' ');
        Extract read = Births([.. values, .. Enumerable.Repeat(values[0], repeats)]);
        Assert.Equal(
            dates.Split(' '),
            read.Deaths.Take(values.Length).Select(death => death.BirthDate.IsKnown ? death.BirthDate.ToString() : "?")
        );
    }

    [Fact]
    public void Years_of_birth_stay_years_beside_deaths_in_day_numbers()
    {
        var read = Extract.Read("birth_date,death_date\n1893,36466\n1894,36467\n1895,36468\n");
        Assert.Equal(
            ["1893 1999-11-02", "1894 1999-11-03", "1895 1999-11-04"],
            read.Deaths.Select(death => $"{death.BirthDate} {death.DeathDate}")
        );
    }

    private static Extract Births(string[] dates) =>
        Extract.Read("birth_date;death_date\n" + string.Concat(dates.Select(date => $"{date};2020-01-01\n")));
}
