using System.Globalization;
using CsCheck;
using Mortality.Domain.Dates;
using Mortality.Domain.Documents;

namespace Mortality.Formats.Tests.Values;

public class DateTests
{
    [Theory]
    [InlineData("1893-04", "1893-04")]
    [InlineData("1893", "1893")]
    [InlineData("1893.0", "1893")]
    [InlineData("04/1893", "1893-04")]
    [InlineData("18930400", "1893-04")]
    [InlineData("18930001", "1893")]
    [InlineData("??/??/1893", "1893")]
    [InlineData("1893-04-24T00:00:00+01:00", "1893-04-24")]
    [InlineData("4/24/1893 12:00:00 AM", "1893-04-24")]
    [InlineData("05/05/1893", "1893-05-05")]
    [InlineData("1er 7bre 1890", "1890-09-01")]
    [InlineData("le 9 AOÛT 1880", "1880-08-09")]
    [InlineData("3 févr. 1880", "1880-02-03")]
    [InlineData("June 2nd, 1885", "1885-06-02")]
    [InlineData("21MAR1900", "1900-03-21")]
    [InlineData("maart 1900", "1900-03")]
    [InlineData("1890-1892", "1890-01-01/1892-12-31")]
    [InlineData("4 MAI 1880", "1880-05-04")]
    [InlineData("27 June 1885", "1885-06-27")]
    [InlineData("den 2de mei 1880", "1880-05-02")]
    [InlineData("die 7 Martii anno 1750", "1750-03-07")]
    [InlineData("3 Xbris 1750", "1750-12-03")]
    [InlineData("xx/xx/1780", "1780")]
    [InlineData("vers 1890", "1888-01-01/1892-12-31")]
    [InlineData("Abt. 1809", "1807-01-01/1811-12-31")]
    [InlineData("~1890", "1888-01-01/1892-12-31")]
    [InlineData("mars 1890 (environ)", "1889-03-01/1891-03-31")]
    [InlineData("entre 1890 et mars 1892", "1890-01-01/1892-03-31")]
    [InlineData("1893-04/1893-06", "1893-04-01/1893-06-30")]
    [InlineData("02/04/1893 - 24/04/1893", "1893-04-02/1893-04-24")]
    [InlineData("7 - 7 - 1895", "1895-07-07")]
    [InlineData("25 October 1917 (O.S.)", "1917-11-07")]
    [InlineData("@#DJULIAN@ 29 FEB 1900", "1900-03-13")]
    [InlineData("25/10/1917 julien", "1917-11-07")]
    [InlineData("18 brumaire an VIII", "1799-11-09")]
    [InlineData("le 9 thermidor de l'an 2", "1794-07-27")]
    [InlineData("13/Vend/04", "1795-10-05")]
    [InlineData("6e jour complémentaire an III", "1795-09-22")]
    [InlineData("an VII", "1798-09-22/1799-09-22")]
    [InlineData("@#DFRENCH R@ 7", "1798-09-22/1799-09-22")]
    [InlineData("00000000", "")]
    [InlineData("NA", "")]
    [InlineData("inconnue", "")]
    public void A_date_keeps_its_precision(string text, string date)
    {
        Extract read = Dates(null, text);
        Assert.Equal(date, read.Deaths[0].BirthDate.ToString());
        Assert.Empty(read.Complaints);
    }

    [Theory]
    [InlineData("1893-02-30", "1893-02", "does not exist; kept as 1893-02")]
    [InlineData("19000229", "1900-02", "does not exist")]
    [InlineData("1893-24-04", "1893", "does not exist")]
    [InlineData("2020080", "", "not a readable date")]
    [InlineData("19031895", "", "not in the order")]
    [InlineData("07031895", "", "not in the order")]
    [InlineData("24/04/93", "", "century")]
    [InlineData("24-Apr-93", "", "century")]
    [InlineData("99999", "", "day number")]
    [InlineData("12/03/18??", "", "not a readable date")]
    [InlineData("1892/1890", "", "ends before it starts")]
    [InlineData("vers 90", "", "not a readable date")]
    [InlineData("11 Feb 1731/32", "", "not a readable date")]
    [InlineData("31 brumaire an VIII", "1799-10-23/1799-11-21", "does not exist")]
    [InlineData("an 15", "", "no possible year")]
    [InlineData("4021", "", "day number")]
    [InlineData("9999-12-31", "", "no possible year")]
    [InlineData("<1893", "", "only one end")]
    [InlineData("1893?", "", "not a readable date")]
    [InlineData("avant mars 1893", "", "only one end")]
    [InlineData("1893-04-23T23:00:00Z", "", "has a time zone")]
    [InlineData("１８９３", "", "not a readable date")]
    public void What_cannot_be_read_is_reported_and_the_row_is_kept(string text, string date, string cause)
    {
        Extract read = Dates(null, text);
        Assert.Equal(date, read.Deaths[0].BirthDate.ToString());
        Assert.StartsWith($"birth_date '{text}' ", Assert.Single(read.Complaints));
        Assert.Contains(cause, read.Complaints[0]);
    }

    [Theory]
    [InlineData("yyyy-MM-dd")]
    [InlineData("yyyyMMdd")]
    [InlineData("yyyy/M/d")]
    [InlineData("dd/MM/yyyy")]
    [InlineData("M/d/yyyy")]
    [InlineData("d.M.yyyy 00:00")]
    [InlineData("d-MMM-yyyy")]
    [InlineData("dddd, MMMM d, yyyy")]
    public void Dates_that_dotnet_writes_read_back(string format)
    {
        DateOnly[] days = [.. Gen.Int[0, 60_000].Select(new DateOnly(1860, 1, 1).AddDays).Values(500)];
        Extract read = Dates(
            null,
            [.. days.Select(day => day.ToDateTime(default).ToString(format, CultureInfo.InvariantCulture))]
        );
        Assert.Equal(
            days.Select(day => (day, day)),
            read.Deaths.Select(death => (death.BirthDate.Earliest, death.BirthDate.Latest))
        );
    }

    [Fact]
    public void Any_range_that_is_written_reads_back()
    {
        DateOnly origin = new(1700, 1, 1);
        PartialDate[] ranges =
        [
            .. Gen.Select(Gen.Int[0, 120_000], Gen.Int[0, 4000], (first, width) =>
                    new PartialDate(origin.AddDays(first), origin.AddDays(first + width))
                )
                .Values(500),
        ];
        Assert.Equal(
            ranges,
            Dates(null, [.. ranges.Select(range => range.ToString())]).Deaths.Select(death => death.BirthDate)
        );
    }

    [Fact]
    public void An_ISO_interval_says_nothing_of_the_order() =>
        Assert.Throws<UnreadableFileException>(() => Dates(null, "1893-04-24/1893-05-02", "07/03/1895"));

    [Fact]
    public void Jumbled_words_give_a_date_or_a_reason()
    {
        string[] vocabulary =
        [
            "vers",
            "et",
            "an",
            "VII",
            "julien",
            "nivôse",
            "mars",
            "31",
            "13",
            "1891",
            "9999",
            "/",
            "-",
            "..",
            "36466",
        ];
        Gen<string> word = Gen.Int[0, vocabulary.Length - 1].Select(index => vocabulary[index]);
        string[] texts =
        [
            .. word.Array[1, 6]
                .Select(words => string.Join(' ', words))
                .Where(text => text.Any(char.IsAsciiDigit))
                .Values(2000),
        ];
        Assert.All(Dates(DateOrder.DayFirst, texts).Rows, row =>
            Assert.True(row.Warnings.Count > 0 || row.Records is [PersonRecord { BirthDate.IsKnown: true }])
        );
    }

    [Fact]
    public void One_late_date_in_another_column_settles_the_order_of_a_gzipped_file()
    {
        string text =
            "birth_date,death_date\n"
            + string.Concat(Enumerable.Repeat("07/03/1895,\n", 20_000))
            + "07/03/1895,11/24/1999\n";
        var read = Extract.Read(Extract.Gzip(Extract.Utf8(text)));
        Assert.Equal(Enumerable.Repeat("1895-07-03", 20_001), read.Deaths.Select(death => death.BirthDate.ToString()));
    }

    [Fact]
    public void An_order_that_nothing_settles_refuses_the_file()
    {
        string refusal = Assert.Throws<UnreadableFileException>(() => Dates(null, "1893-04-24", "07/03/1895")).Message;
        Assert.StartsWith("line 3: birth_date '07/03/1895'", refusal);
        Assert.EndsWith("day and month in the population's settings, or pass --date-order", refusal);
    }

    [Fact]
    public void The_setting_settles_what_the_dates_do_not()
    {
        Assert.Equal("1895-03-07", Dates(DateOrder.DayFirst, "07/03/1895").Deaths[0].BirthDate.ToString());
        Assert.Equal("1895-07-03", Dates(DateOrder.MonthFirst, "07/03/1895").Deaths[0].BirthDate.ToString());
    }

    [Fact]
    public void Dates_that_prove_an_order_overrule_the_setting_and_say_so()
    {
        Extract read = Dates(DateOrder.DayFirst, "07/03/1895", "04/24/1893");
        Assert.Equal("1895-07-03", read.Deaths[0].BirthDate.ToString());
        Assert.Contains("against the setting", Assert.Single(read.Complaints));
    }

    [Fact]
    public void Two_orders_refuse_the_file_unless_one_is_a_rare_slip()
    {
        string refusal = Assert.Throws<UnreadableFileException>(() => Dates(null, "24/04/1893", "04/24/1893")).Message;
        Assert.Contains("'24/04/1893' on line 2 is day first, but '04/24/1893' on line 3 is month first", refusal);
        Assert.EndsWith(
            "kept as 1893",
            Assert.Single(Dates(null, [.. Enumerable.Repeat("24/04/1893", 101), "04/24/1893"]).Complaints)
        );
    }

    [Fact]
    public void A_number_among_spreadsheet_day_numbers_is_not_taken_for_a_year()
    {
        var read = Extract.Read("birth_date,death_date\n1893,36466\n4021,37000\n");
        Assert.False(read.Deaths[0].BirthDate.IsKnown);
        Assert.StartsWith("birth_date '1893' may be a year or", read.Complaints[0]);
    }

    [Fact]
    public void A_name_in_a_date_column_is_not_quoted() =>
        Assert.Equal(
            ["the text in birth_date is not a readable date; left unknown"],
            Dates(null, "Brévanne").Complaints
        );

    private static Extract Dates(DateOrder? order, params string[] dates) =>
        Extract.Read(
            "birth_date;death_date\n" + string.Concat(dates.Select(date => $"{date};1999\n")),
            new ReadOptions { DateOrder = order }
        );
}
