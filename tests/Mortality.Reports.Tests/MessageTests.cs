using System.Text.RegularExpressions;
using Mortality.Reports.Inputs;
using Mortality.Reports.Language;

namespace Mortality.Reports.Tests;

public sealed class MessageTests
{
    private static readonly Translation French = ReportLanguage.All.Single(language => language.Code == "fr");

    [Fact]
    public void The_English_of_every_template_is_still_in_the_source()
    {
        string[] projects =
        [
            "Domain",
            "Formats",
            "Cohorts",
            "Estimation",
            "Storage",
            "Reports",
            "Review",
            "Pipeline",
            "Simulation",
        ];
        string source = Letters(
            string.Concat(
                projects
                    .SelectMany(project =>
                        Directory.EnumerateFiles(
                            Repository.PathOf($"src/Mortality.{project}"),
                            "*.cs",
                            SearchOption.AllDirectories
                        )
                    )
                    .Where(path => !path.Split(Path.DirectorySeparatorChar).Contains("obj"))
                    .SelectMany(File.ReadLines)
                    .Where(line => !line.TrimStart().StartsWith("//", StringComparison.Ordinal))
                    .Concat(File.ReadLines(Repository.PathOf("config/territories.json")))
            )
        );

        // By clause, since the source may add one to another.
        IEnumerable<string> lost = MessageTemplate
            .AllIn(French)
            .SelectMany(kind => kind)
            .SelectMany(template => template.Pieces)
            .SelectMany(piece => Regex.Split(piece, "[.,;()]"))
            .Distinct()
            .Where(clause => !source.Contains(Letters(clause), StringComparison.Ordinal));

        Assert.Equal("", string.Join('\n', lost));
    }

    [Fact]
    public void Every_gap_is_numbered_in_order_and_of_a_kind_that_something_fills()
    {
        string[] kinds = ["", "date", "figures", "text", .. MessageTemplate.AllIn(French).Select(kind => kind.Key)];

        Assert.All(French.Texts.Keys.Where(name => name.EndsWith("|message", StringComparison.Ordinal)), name =>
            Assert.All(Regex.Matches(name, @"\{(\d):?(\w*)\}"), (gap, place) =>
            {
                Assert.Equal($"{place}", gap.Groups[1].Value);
                Assert.Contains(gap.Groups[2].Value, kinds);
            })
        );
    }

    [Theory]
    [InlineData("The fits rest on only 1,234 deaths.", "Les ajustements ne reposent que sur 1 234 décès.")]
    [InlineData(
        "Higher thresholds give 120.5 to 131.0, and none from 108, 109.",
        "Les seuils plus élevés donnent de 120,5 à 131,0 ans, et aucune limite à partir de 108, 109 ans."
    )]
    [InlineData(
        "not extinct: someone was still alive on 2020-12-31",
        "non éteinte : une personne était encore en vie le 31/12/2020"
    )]
    [InlineData("0.05%", "0,05 %")]
    [InlineData("Gamma-log-quadratic", "Gamma-log-quadratique")]
    [InlineData(
        "Pays Bas: Check 1,234.5 deaths.csv: no row gives a sex, nor a surname.",
        "Pays Bas : Vérifiez 1,234.5 deaths.csv : aucune ligne ne donne un sexe, ni un nom de famille."
    )]
    [InlineData(
        "sex 'a total; 1.5' is not a known code for a sex; cohort is missing",
        "sex 'a total; 1.5' n’est pas un code de sexe connu ; cohort manque"
    )]
    [InlineData(
        "born '31/02/1890' does not exist; kept as 1890-02",
        "born '31/02/1890' n’existe pas ; valeur retenue : 1890-02"
    )]
    [InlineData(
        "plain CSV, gzipped; read with its mapping",
        "CSV simple, compressé par gzip ; lu avec son fichier de correspondance"
    )]
    public void A_message_is_translated_with_its_values_and_the_users_text_is_kept(string english, string french)
    {
        Assert.Equal(french, Regex.Replace(French.Message(english), @"\s", " "));
        Assert.Equal(english, Translation.English.Message(english));
    }

    [Theory]
    [InlineData("")]
    [InlineData("The fits rest on only a few deaths.")]
    [InlineData("The fits rest on only 3 deaths. Something new.")]
    [InlineData("Something new. The fits rest on only 3 deaths.")]
    [InlineData("age 'x' is odd; sex 'y' is not a known code for a sex")]
    [InlineData("Check a.csv: something new.")]
    [InlineData("something new: the file is empty")]
    public void A_message_with_an_unknown_part_stays_English(string english) =>
        Assert.Equal(english, French.Message(english));

    [Fact]
    public void A_quoted_value_can_still_be_withheld_after_translation() =>
        Assert.DoesNotContain(
            "orvel",
            QuotedValues.Withhold(French.Message("sex 'd'orvel' is not a known code for a sex"))
        );

    // An enumeration's member is spelled with underscores in a message.
    private static string Letters(string text) => string.Concat(text.Where(char.IsLetterOrDigit)).ToUpperInvariant();
}
