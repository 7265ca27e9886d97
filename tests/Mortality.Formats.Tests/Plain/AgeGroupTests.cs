using Mortality.Domain.Documents;
using Mortality.Formats.Plain;
using Mortality.Formats.Tests.Archives;
using Mortality.Formats.Tests.Xlsx;

namespace Mortality.Formats.Tests.Plain;

public class AgeGroupTests
{
    private const string Counts = "sex,age,birth_year,death_year,deaths\n";
    private const string ByCohort = "sex,age,birth_year,deaths\nF,95-99,1890,40\nF,104,1890,7\nF,105+,1890,3\n";

    [Theory]
    [InlineData("80-84", 80, 5, false)]
    [InlineData("80 – 84", 80, 5, false)]
    [InlineData("80 à 84 ans", 80, 5, false)]
    [InlineData("80 to 84", 80, 5, false)]
    [InlineData("[80,85)", 80, 5, false)]
    [InlineData("[80;85[", 80, 5, false)]
    [InlineData("[80, 84]", 80, 5, false)]
    [InlineData("01-04", 1, 4, false)]
    [InlineData("<1", 0, 1, false)]
    [InlineData("85 ans et plus", 85, 1, true)]
    [InlineData("85 and over", 85, 1, true)]
    [InlineData("[85,Inf)", 85, 1, true)]
    public void A_group_is_read_in_any_usual_spelling(string label, int age, int width, bool isOpen)
    {
        var rate = (RateRecord)Assert.Single(Extract.Read($"age,rate\n\"{label}\",0.1").Records);
        Assert.Equal((age, width, isOpen), (rate.Age, rate.AgeWidth, rate.IsOpenAge));
    }

    [Theory]
    [InlineData("F,84-80,,1980,3", "is not an age")]
    [InlineData("F,80-999,,1980,3", "is not an age")]
    [InlineData("F,2026-01-04,,1980,3", "format the column as text")]
    [InlineData("F,80-84,1901,1980,3", "a death at 80-84 in 1980 means a birth from 1895 to 1900")]
    [InlineData("F,80-84,1894,1980,3", "a death at 80-84 in 1980 means a birth from 1895 to 1900")]
    [InlineData("F,80-84,,,3", "death_year is missing")]
    [InlineData("F,80-84,1900,,3\nF,90,1890,1980,1", "death_year is missing")]
    [InlineData("F,105+,,,3\nF,90,1890,,1", "birth_year is missing")]
    [InlineData("F,80-84,,1980,3\nF,81,1899,1980,1", "may be their sum")]
    [InlineData("F,80-84,,1980,3\nF,80-84,1899,1980,1", "may be their sum")]
    [InlineData("F,80-89,1900,,3\nF,80-84,1900,,1", "may be their sum")]
    public void A_row_that_cannot_be_placed_is_rejected(string rows, string reason) =>
        Assert.Contains(reason, Extract.Read(Counts + rows).Rows[0].Rejection);

    [Fact]
    public void The_years_of_a_rate_must_go_with_its_group() =>
        Assert.Contains(
            "1895 to 1900",
            Extract.Read("year,age,birth_year,rate\n1980,80-84,1905,0.1").Rows[0].Rejection
        );

    [Fact]
    public void Counts_by_age_and_cohort_need_no_year_of_death()
    {
        var read = Extract.Read(ByCohort);
        Assert.Equal(RecordKind.Counts, read.Kind);
        Assert.Equal(Counts + "F,95-99,1890,,40\nF,104,1890,,7\nF,105+,1890,,3\n", Printed(read));
        Assert.Equal(read.Records, Assert.Single(Packed.Read(Book.Of(Book.Rows(ByCohort)))).Records);
    }

    [Theory]
    [InlineData(Counts + "F,95-99,1890,,40\nF,104,1890,,7\nF,105+,1890,,3\n")]
    [InlineData(Counts + "F,80-84,,1980,9\nM,80-84,1895,1980,2\nF,85,1895,1980,4\nF,90+,,1980,1\n")]
    [InlineData(Counts + "F,80-84,,1980,9\nF,85-89,,1980,5\nF,90+,,1980,1\n")]
    [InlineData(Counts + "F,100+,,1980,9\nF,105+,,1981,5\nF,110+,,1982,1\n")]
    public void Coarse_counts_are_printed_as_they_were_read(string csv) =>
        Assert.Equal(csv, Printed(Extract.Read(csv)));

    [Fact]
    public void Printed_groups_of_the_input_database_read_back_the_same()
    {
        var read = Extract.Reference("real/hmd_belgium/BELdeath.txt.gz");
        Assert.Contains(read.Records, record => record is DeathCount { AgeWidth: 5 });
        Assert.Equal(read.Unnumbered, Extract.Read(Printed(read)).Unnumbered);
    }

    [Theory]
    [InlineData("sex,age,year,deaths", "F,80,1980,9 F,85,1980,5 F,90,1980,1")]
    [InlineData("sex,age,year,deaths", "F,0,1980,9 F,1,1980,5 F,5,1980,1 F,10+,1980,1")]
    [InlineData("sex,age,birth_year,deaths", "F,80,1900,9 F,85,1900,5 F,90+,1900,1")]
    [InlineData("sex,age,birth_year,death_year,deaths", "F,80,1900,1980,9 F,85,1900,1985,5 F,90,1900,1990,1")]
    public void Counts_at_the_bare_starts_of_groups_are_refused(string header, string rows) =>
        Assert.Matches("^line 3: .*write the groups as 80-84", Extract.Refusal($"{header}\n{rows.Replace(' ', '\n')}"));

    [Theory]
    [InlineData("age,rate\n80-85,0.1\n85-90,0.2")]
    [InlineData("sex,age,year,deaths\nF,80-85,1980,9\nF,85-90,1980,5")]
    public void Groups_that_share_an_age_are_refused(string csv) =>
        Assert.StartsWith("line 3: the groups 80-85 and 85-90 both hold age 85", Extract.Refusal(csv));

    [Theory]
    [InlineData("Deaths", "HMD Deaths_5x1")]
    [InlineData("Exposure to risk", "HMD Exposures_5x1")]
    [InlineData("Death rates", "HMD Mx_5x1")]
    public void An_abridged_HMD_table_keeps_its_groups(string title, string format)
    {
        var read = Extract.Read(
            $"{title} (period 5x1)\nYear Age Female Male\n1980 1-4 5 5\n1980 5-9 5 5\n1980 110 5 5"
        );
        Assert.Equal(format, read.Format);
        Assert.Equal(
            ["1-4", "5-9", "110+"],
            Printed(read).Split('\n')[1..^1].Select(row => row.Split(',')[1]).Distinct()
        );
    }

    [Fact]
    public void HMD_deaths_at_the_bare_starts_of_groups_are_refused() =>
        Assert.Contains(
            "starts of groups",
            Extract.Refusal("Deaths\nYear Age Female Male\n1980 0 5 5\n1980 1 5 5\n1980 5 5 5")
        );

    private static string Printed(Extract read)
    {
        using StringWriter text = new();
        using (PlainCsvWriter writer = new(text, read.Kind))
        {
            read.Records.ForEach(writer.Write);
        }

        return text.ToString();
    }
}
