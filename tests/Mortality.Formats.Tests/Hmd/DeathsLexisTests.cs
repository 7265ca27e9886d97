using Mortality.Domain;
using Mortality.Domain.Documents;

namespace Mortality.Formats.Tests.Hmd;

public class DeathsLexisTests
{
    [Fact]
    public void A_line_gives_one_count_for_each_sex() =>
        Assert.Equal(
            [
                (4, "F", 90, false, 1890, 4321.5),
                (4, "M", 90, false, 1890, 1000.25),
                (5, "F", 90, false, 1889, 4000),
                (5, "M", 90, false, 1889, 900),
                (6, "F", 110, true, null, 0.75),
                (6, "M", 110, true, null, 0),
            ],
            Extract
                .Read(Samples.Lexis)
                .Records.Cast<DeathCount>()
                .Select(c => (c.Line, c.Sex.Code(), c.Age, c.IsOpenAge, c.BirthYear, c.Deaths))
        );

    [Fact]
    public void A_copy_from_a_spreadsheet_gives_the_same_counts() =>
        Assert.Equal(
            Extract.Read(Samples.Lexis).Unnumbered,
            Extract
                .Read(
                    "Year;Age;Cohort;Female;Male\n1980;90;1890;4321,5;1000,25\n1980;90;1889;4000;900\n1980;110;.;0,75;0\n"
                )
                .Unnumbered
        );

    [Fact]
    public void Exposures_in_the_same_layout_are_not_counts() =>
        Assert.Contains(
            "Exposures_lexis",
            Extract.Refusal(
                Samples.Lexis.Replace("Deaths", "Exposure to risk"),
                new ReadOptions { Kind = RecordKind.Counts }
            )
        );

    [Theory]
    [InlineData("1914+ 90 1824 1.00 2.00 3.00", "Year '1914+' is not a single year of four digits")]
    [InlineData("1980 91 1889 . 2.00 2.00", "Female is missing")]
    [InlineData("1980 91 1889 2.00 3.00", "the row has 5 fields where the header has 6")]
    public void A_line_that_cannot_be_counted_is_rejected(string line, string reason) =>
        Assert.Equal(reason, Extract.Read(Samples.Lexis + line).Rows[^1].Rejection);

    [Fact]
    public void A_total_that_is_not_the_sum_is_reported() =>
        Assert.Equal(
            ["Total '49.00' is not the sum of the sexes, 4900"],
            Extract.Read(Samples.Lexis.Replace("4900.00", "49.00")).Complaints
        );
}
