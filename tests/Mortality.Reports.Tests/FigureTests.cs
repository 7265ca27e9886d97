using System.Text;
using System.Xml.Linq;
using AngleSharp.Dom;
using AngleSharp.Html.Dom;
using AngleSharp.Html.Parser;
using Mortality.Domain;
using Mortality.Reports.Charts;
using Mortality.Reports.Language;

namespace Mortality.Reports.Tests;

public sealed class FigureTests
{
    private const string Title = "Rates <of> \"women\" & men";

    [Fact]
    public void A_figure_downloads_as_an_SVG_file_with_its_title_and_caption()
    {
        IHtmlDocument page = Figure();

        IElement link = page.QuerySelector("figure a.download[download='p1-rates.svg']");
        string[] address = link.GetAttribute("href").Split(',');
        var file = XElement.Parse(Encoding.UTF8.GetString(Convert.FromBase64String(address[1])));
        XNamespace svg = "http://www.w3.org/2000/svg";
        Assert.Equal(("data:image/svg+xml;base64", svg + "svg"), (address[0], file.Name));
        Assert.Equal("How to read it.", file.Element(svg + "desc").Value);
        Assert.Equal([Title, .. page.Each("svg text")], file.Descendants(svg + "text").Select(text => text.Value));
    }

    [Theory]
    [InlineData("en", "Before validation", "Age", "0.5")]
    [InlineData("fr", "Avant validation", "Âge", "0,5")]
    public async Task A_chart_has_the_words_and_numbers_of_the_language(
        string code,
        string legend,
        string axis,
        string tick
    )
    {
        IHtmlDocument page = await ReportLanguage.InAsync(
            ReportLanguage.All.Single(language => language.Code == code),
            () => Task.FromResult(Figure())
        );

        Assert.Superset(new HashSet<string> { legend, axis, tick }, page.Each("svg text").ToHashSet());
    }

    private static IHtmlDocument Figure()
    {
        AgeRate[] rates = [new(100, 40, 100), new(101, 30, 50)];
        Chart chart = new("rates", Title, "How to read it.", new ValidationChart(rates, rates, null).ToPlot());
        return new HtmlParser().ParseDocument(ChartFiles.Figure(chart, "p1").Value);
    }
}
