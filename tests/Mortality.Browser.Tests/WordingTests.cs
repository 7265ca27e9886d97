using Microsoft.AspNetCore.Http;
using Mortality.Web.Desk.Cases;
using Mortality.Web.Desk.Language;

namespace Mortality.Browser.Tests;

public sealed class WordingTests
{
    [Fact]
    public void Every_code_has_plain_words_in_both_languages()
    {
        IEnumerable<Enum> codes = Vocabulary
            .Terms.Keys.Select(term => term.GetType())
            .Distinct()
            .SelectMany(type => Enum.GetValues(type).Cast<Enum>());

        Assert.All(codes.Where(code => code.ToString() != "None"), code =>
        {
            string english = Words.English[Assert.Contains(code, Vocabulary.Terms)];
            Assert.NotEmpty(english);
            Assert.NotEqual(english, Words.Named("fr").Of(code));
        });
    }

    [Fact]
    public void The_French_file_has_every_text_of_the_desk_and_no_other() =>
        Assert.Equal(
            "",
            string.Join(
                '\n',
                ResourceTexts.Faults(
                    "src/Mortality.Web/Desk/Language/Desk.fr.resx",
                    "Mortality.Web",
                    "Mortality.Reports/Language/Translation.cs"
                )
            )
        );

    [Theory]
    [InlineData("", "en")]
    [InlineData("fr-BE", "fr")]
    [InlineData("nl, en;q=0.5, fr;q=0.8", "fr")]
    [InlineData("fr;q=0, de", "en")]
    [InlineData(";;=", "en")]
    public void The_language_is_the_one_the_browser_likes_best(string header, string code)
    {
        DefaultHttpContext context = new() { Request = { Headers = { AcceptLanguage = header } } };

        Assert.Equal(code, Words.For(context).Code);
    }

    [Theory]
    [InlineData("Marie-Zélie Orvel", "ZELIE ORVEL", "[Marie]-Zélie Orvel")]
    [InlineData("14 Mar 1890", "14 Mar 1880", "14 Mar [1890]")]
    [InlineData("Orvel", null, "Orvel")]
    public void Only_the_words_that_the_other_record_lacks_are_marked(string text, string other, string marked) =>
        Assert.Equal(
            marked,
            string.Concat(
                Differences.Between(text, other).Select(piece => piece.Differs ? $"[{piece.Text}]" : piece.Text)
            )
        );
}
