using Mortality.Domain.Documents;

namespace Mortality.Formats.Tests.Gedcom;

public class GedcomDateTests
{
    // 18 Brumaire VIII, 9 Thermidor II and the October Revolution are dates known in both calendars.
    [Theory]
    [InlineData("04 apr 1893", "1893-04-04")]
    [InlineData("APR 1893", "1893-04")]
    [InlineData("INT 1893 (the year of the flood)", "1893")]
    [InlineData("(24 avril 1893)", "1893-04-24")]
    [InlineData("|3 PHRASE 24 April 1893", "1893-04-24")]
    [InlineData("(la veille)|1 CHR|2 DATE 1 MAR 1896", "1896-02-29")]
    [InlineData("EST 1890", "1888-01-01/1892-12-31")]
    [InlineData("Abt. 1809", "1807-01-01/1811-12-31")]
    [InlineData("BET 1890 AND MAR 1892", "1890-01-01/1892-03-31")]
    [InlineData("Bet. 1890-1892", "1890-01-01/1892-12-31")]
    [InlineData("FROM 1890 TO 1892", "1890-01-01/1892-12-31")]
    [InlineData("@#DGREGORIAN@ 24 APR 1893", "1893-04-24")]
    [InlineData("@#DJULIAN@ 25 OCT 1917", "1917-11-07")]
    [InlineData("JULIAN 29 FEB 1900", "1900-03-13")]
    [InlineData("@#DFRENCH R@ 18 BRUM 8", "1799-11-09")]
    [InlineData("FRENCH_R 09 THER 2", "1794-07-27")]
    [InlineData("@#DFRENCH R@ 7", "1798-09-22/1799-09-22")]
    [InlineData("FRENCH_R 1", "1792-09-22/1793-09-21")]
    [InlineData("BET @#DFRENCH R@ 18 BRUM 8 AND 1801", "1799-11-09/1801-12-31")]
    [InlineData("27 June 1885", "1885-06-27")]
    [InlineData("21MAR1900", "1900-03-21")]
    [InlineData("7/4/1901|1 DEAT|2 DATE Abt. 12/25/1990", "1901-07-04")]
    [InlineData("Unknown", "")]
    public void A_date_keeps_its_precision(string date, string expected) => Assert.Equal((expected, ""), Birth(date));

    [Theory]
    [InlineData("30 FEB 1893", "1893-02", "does not exist")]
    [InlineData("@#DJULIAN@ 30 FEB 1893", "1893-02-13/1893-03-12", "does not exist")]
    [InlineData("FEB 1701/02", "1701-02-01/1702-02-28", "in doubt")]
    [InlineData("24 APR 93", "", "two-digit year")]
    [InlineData("BET 1892 AND 1890", "", "ends before")]
    [InlineData("@#DHEBREW@ 1 TSH 5650", "", "calendar")]
    [InlineData("@#DFRENCH R@ 1799", "", "no possible year")]
    [InlineData("(chez Quérel en 1893)", "", "BIRT DATE '(... ... ... 1893)' on line 7")]
    public void What_is_lost_is_reported(string date, string expected, string cause)
    {
        (string read, string warning) = Birth(date);
        Assert.Equal(expected, read);
        Assert.Contains(cause, warning);
    }

    [Theory]
    [InlineData("BEF 1890", "5.5.1", "1880-01-01/1889-12-31")]
    [InlineData("BEF 1890", "7.0", "1880-01-01/1890-12-31")]
    [InlineData("AFT 1890", "5.5.1", "1891-01-01/1900-12-31")]
    [InlineData("AFT 1890", "7.0", "1890-01-01/1900-12-31")]
    public void Only_version_7_includes_the_bound(string date, string version, string expected) =>
        Assert.Equal(expected, Birth(date, version).Date);

    [Fact]
    public void An_order_of_day_and_month_that_nothing_settles_gives_a_range()
    {
        string tree = Trees.With("1 DEAT|2 DATE 7/4/1901");
        Assert.Contains("day first or month first", Assert.Single(Extract.Read(tree).Complaints));
        Assert.Equal("1901-04-07/1901-07-04", Extract.Read(tree).Deaths[0].DeathDate.ToString());
        Assert.Equal(
            "1901-04-07",
            Extract.Read(tree, new ReadOptions { DateOrder = DateOrder.DayFirst }).Deaths[0].DeathDate.ToString()
        );
    }

    private static (string Date, string Warnings) Birth(string date, string version = "5.5.1")
    {
        Extract read = Trees.Read(Trees.With($"1 BIRT|2 DATE {date}", version), RecordKind.Births);
        return (((BirthRecord)Assert.Single(read.Records)).BirthDate.ToString(), string.Join("; ", read.Complaints));
    }
}
