using AngleSharp.Html.Dom;
using Mortality.Reports.Downloads;
using Mortality.Reports.Language;
using static Mortality.Reports.Tests.Invented;

namespace Mortality.Reports.Tests;

public sealed class DownloadTests
{
    [Fact]
    public async Task Each_table_downloads_with_the_separators_of_its_language()
    {
        ReleaseContents release = await Release(Result(Halving()));
        IHtmlDocument english = await Reading.Page(release);
        IHtmlDocument french = await Reading.Page(release, "report.fr.html");

        Assert.Equal(english.QuerySelectorAll("table").Length, english.QuerySelectorAll("table + a.download").Length);
        Assert.StartsWith("\"100\",64,76.8,0.833,", Lines(english, ".rates + a")[1]);
        Assert.StartsWith("\"100\";64;76,8;0,833;", Lines(french, ".rates + a")[1]);
        Assert.Equal("\"105\",2,2,0,0,0,0,0", Lines(english, ".verdicts + a")[2]);
    }

    [Theory]
    [InlineData("−1,234.5", "-1234.5")]
    [InlineData("12.3%", "0.123")]
    [InlineData("3.14×10⁻¹⁹", "3.14E-19")]
    [InlineData("0.581 (−0.100 to 0.700)", "0.581,-0.1,0.7")]
    [InlineData("1.20 (0.90 to no bound)", "1.2,0.9")]
    [InlineData("1.0% to 2.5%", "0.01,0.025")]
    [InlineData("b = 0.1000 (0.00042)", "\"b\",0.1,0.00042")]
    [InlineData("< 0.0001", "0.0001,\"<\"")]
    [InlineData("(112.3)", "112.3")]
    [InlineData("–", "")]
    [InlineData("=1+\"2\"", "\"'=1+\"\"2\"\"\"")]
    public void A_cell_becomes_plain_numbers_and_never_a_formula(string shown, string expected) =>
        Assert.Equal(expected, Csv(shown).Split("\r\n")[1]);

    [Fact]
    public async Task A_French_cell_is_taken_apart_as_an_English_one_is()
    {
        string csv = await ReportLanguage.InAsync(ReportLanguage.All.Single(language => language.Code == "fr"), () =>
            Task.FromResult(Csv("1\u202f234,5 (−0,5\u00a0% à 2,0)"))
        );

        Assert.Equal("1234,5;-0,005;2", csv.Split("\r\n")[1]);
    }

    private static string Csv(string cell) =>
        new TableCsv().Of([
            [new("x", false)],
            [new(cell, false)],
        ]);

    private static string[] Lines(IHtmlDocument page, string link) =>
        Uri.UnescapeDataString(page.QuerySelector(link).GetAttribute("href").Split(',', 2)[1]).Split("\r\n");
}
