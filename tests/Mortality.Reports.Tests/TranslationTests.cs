using Mortality.Reports.Language;

namespace Mortality.Reports.Tests;

public sealed class TranslationTests
{
    private static readonly Translation French = ReportLanguage.All.Single(language => language.Code == "fr");

    [Fact]
    public void The_French_file_has_every_text_of_the_report_and_no_other() =>
        Assert.Equal(
            "",
            string.Join(
                '\n',
                ResourceTexts.Faults(
                    "src/Mortality.Reports/Language/Report.fr.resx",
                    "Mortality.Reports",
                    "Mortality.Pipeline"
                )
            )
        );

    [Fact]
    public void Each_language_has_its_own_numbers_and_plurals()
    {
        Assert.Equal(
            ("−1,234.5", "−1\u202f234,5"),
            (Translation.English.Number(-1234.5, 1), French.Number(-1234.5, 1))
        );
        Assert.Equal((false, true), (Translation.English.IsSingular(0), French.IsSingular(0)));
    }

    [Fact]
    public void A_value_within_markup_stays_text() =>
        Assert.Equal("<b>&lt;i&gt;</b>", Translation.English.Markup("<b>{0}</b>|a hint", "<i>").Value);
}
