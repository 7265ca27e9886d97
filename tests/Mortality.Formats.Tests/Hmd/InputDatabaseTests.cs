using Mortality.Domain;
using Mortality.Domain.Documents;
using static System.FormattableString;

namespace Mortality.Formats.Tests.Hmd;

public class InputDatabaseTests
{
    [Fact]
    public void Triangles_are_kept_and_the_total_is_skipped()
    {
        var read = Extract.Read(Demography.Input);
        Assert.Equal(
            [("F", 104, false, 1875, 1980, 31), ("F", 105, false, 1875, 1980, 12.5), ("F", 105, true, null, 1980, 40)],
            read.Counts()
        );
        Assert.Equal("a total", read.Rows[^1].Skipped);
    }

    [Theory]
    [InlineData("TU")]
    [InlineData("TL")]
    [InlineData("VV")]
    [InlineData("RR")]
    public void An_open_age_is_not_one_triangle(string shape) =>
        Assert.Equal([("M", 105, true, null, 1980, 60)], Read($"105,+,{shape}").Counts());

    [Theory]
    [InlineData("70,1,RR", "70/1910=30 70/1909=30", 0)]
    [InlineData("100,1,VV", "100/1879=30 101/1879=30", 0)]
    [InlineData("0,1,RV", "0/1980=20 0/1979=20 1/1979=20", 0)]
    [InlineData("70,2,VV", "70/1909=15 71/1909=15 71/1908=15 72/1908=15", 1)]
    public void A_shape_is_shared_among_the_triangles_that_it_covers(string shape, string triangles, int warnings)
    {
        var read = Read(shape);
        Assert.Equal(
            triangles,
            string.Join(' ', read.Counts().Select(count => Invariant($"{count.Age}/{count.Born}={count.Deaths}")))
        );
        Assert.Equal(warnings, read.Complaints.Count);
        Assert.Contains("estimates", Extract.Read(Demography.InputHeader + Row(shape)).Notes);
    }

    [Fact]
    public void A_rectangle_of_several_ages_is_kept_whole()
    {
        var read = Read("70,5,RR");
        DeathCount expected = new()
        {
            Sex = Sex.Male,
            Age = 70,
            AgeWidth = 5,
            BirthYear = null,
            DeathYear = 1980,
            Deaths = 60,
        };
        Assert.Equal([expected], read.Unnumbered);
        Assert.Empty(read.Complaints);
        Assert.Empty(read.Notes);
    }

    [Theory]
    [InlineData("90,1,VH", "Lexis 'VH' is not TL")]
    [InlineData("90,1,RV", "Lexis 'RV' is not TL")]
    [InlineData("90,5,TL", "AgeInterval '5' is not")]
    [InlineData("90,2000000000,RR", "AgeInterval '2000000000' is not")]
    [InlineData("90,.,RR", "AgeInterval is missing")]
    public void A_shape_that_cannot_be_placed_is_rejected(string shape, string reason) =>
        Assert.StartsWith(reason, Read(shape).Rows.Single().Rejection);

    [Fact]
    public void Unknown_ages_and_unused_rows_are_skipped() =>
        Assert.Equal(
            ["deaths at an unknown age", "a row that HMD does not use (LDB 0)"],
            Extract
                .Read(Demography.InputHeader + Row("UNK,.,.") + Row("90,1,TL", used: 0))
                .Rows.Select(row => row.Skipped)
        );

    [Fact]
    public void Areas_add_up_but_populations_and_years_do_not()
    {
        string row = Row("90,1,TL");
        string text =
            Demography.InputHeader
            + row
            + row.Replace(",01,", ",02,")
            + row.Replace("NWH", "ELS")
            + row.Replace("1980,1,", "1980,5,");
        Assert.Equal([true, true, false, false], Extract.Read(text).Rows.Select(each => each.Rejection is null));
        Assert.Contains("Several areas", Extract.Read(text).Notes);
    }

    [Fact]
    public void Triangles_read_back_as_written()
    {
        List<DeathCount> counts = [.. Demography.AnyTriangle.Values(500)];
        Assert.Equal(
            counts,
            Extract
                .Read(
                    Demography.InputHeader
                        + string.Concat(
                            counts.Select(c =>
                                Invariant(
                                    $"NWH,1,{c.DeathYear},.,1,{c.Sex.Code()},{c.Age},1,{(c.BirthYear + c.Age == c.DeathYear ? "TL" : "TU")},1,O,{c.Deaths},.,.,.,1\r\n"
                                )
                            )
                        )
                )
                .Unnumbered
        );
    }

    private static string Row(string shape, int used = 1) =>
        Invariant($"NWH,01,1980,1980,1,m,{shape},7,O,60,.,.,.,{used}\n");

    private static Extract Read(string shape) => Extract.Read(Demography.InputHeader + Row(shape));
}
