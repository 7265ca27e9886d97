using Mortality.Domain.Documents;

namespace Mortality.Formats.Tests.Plain;

public sealed class DatePartsTests
{
    private const string Three = "birth_day;birth_month;birth_year";
    private const string NoMonth = "birth_day;birth_year";
    private const string Whole = "birth_date;birth_year";

    [Theory]
    [InlineData(Three, "4;V;1893", "1893-05-04", false)]
    [InlineData(Three, "1er;3;1893", "1893-03-01", false)]
    [InlineData(Three, "18;2;an VIII", "1799-11-09", false)]
    [InlineData(Three, "12/13;6;1893", "1893-06", true)]
    [InlineData(Three, "12/13;;1893", "1893", true)]
    [InlineData(Three, "12;jui;1893", "1893", true)]
    [InlineData(Three, ";4/5;1893", "1893", true)]
    [InlineData(Three, "X;X;1893", "1893", false)]
    [InlineData(Three, "4;X;1893", "1893-10-04", false)]
    [InlineData(Three, "12;2;1710/11", "1710-01-01/1711-12-31", true)]
    [InlineData(Three, "12;2;93", "", true)]
    [InlineData(NoMonth, "24-04-1893;1893", "1893-04-24", false)]
    [InlineData(NoMonth, "24-04-1893;", "1893-04-24", false)]
    [InlineData(NoMonth, "24-04-1883;1893", "1893", true)]
    [InlineData(NoMonth, "24 avril;1893", "1893-04-24", false)]
    [InlineData(NoMonth, "24/04;1893", "1893-04-24", false)]
    [InlineData(NoMonth, "4;1893", "1893", false)]
    [InlineData(NoMonth, "lundi 3;1893", "1893", true)]
    [InlineData(Whole, ";1893", "1893", false)]
    [InlineData(Whole, "inconnue;1893", "1893", false)]
    [InlineData(Whole, "25 mai;1893", "1893-05-25", false)]
    [InlineData(Whole, "24/04/93;1893", "1893", true)]
    [InlineData(Whole, "04/05;1905", "1905", true)]
    [InlineData(Whole, "avant 1893;1893", "", true)]
    [InlineData(Whole, "24.IV.1893;", "1893-04-24", false)]
    [InlineData("birth_day", "24-04-1893", "1893-04-24", false)]
    public void A_date_keeps_the_parts_that_can_be_read(string columns, string parts, string date, bool warns)
    {
        Table read = Table.Read($"surname;{columns}\nOrvel;{parts}");

        Assert.Equal((date, warns), ($"{read.Records<BirthRecord>()[0].BirthDate}", read.Warnings.Count > 0));
    }

    [Fact]
    public void A_day_and_month_without_their_year_follow_the_order_of_the_file() =>
        Assert.Equal(
            ["1893-04-05", "1893-04-24"],
            Table
                .Read($"surname;{NoMonth}\nOrvel;04/05;1893\nTassin;04/24;1893")
                .Records<BirthRecord>()
                .Select(birth => $"{birth.BirthDate}")
        );
}
