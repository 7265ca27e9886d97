using Mortality.Domain;
using Mortality.Domain.Documents;
using Mortality.Formats.Tests.Hmd;
using static System.FormattableString;

namespace Mortality.Formats.Tests.KannistoThatcher;

public class KannistoThatcherTests
{
    [Theory]
    [InlineData("fNWH.txt", "F")]
    [InlineData("mfrance.txt", "M")]
    [InlineData("mFRATNP.txt.gz", "M")]
    [InlineData("f_island.csv", "F")]
    [InlineData("france-males.txt", "M")]
    [InlineData("mortality_female.txt", "F")]
    public void The_name_gives_the_sex(string name, string sex)
    {
        var read = Extract.Read(Demography.Triangles, Demography.Named(name));
        Assert.Equal([(sex, 90, false, 1890, 1980, 81), (sex, 90, false, 1889, 1980, 77)], read.Counts());
        Assert.NotNull(read.Rows[^1].Skipped);
    }

    [Theory]
    [InlineData("france.txt")]
    [InlineData("FRATNP.txt")]
    [InlineData("finland.txt")]
    [InlineData("mortality.csv")]
    [InlineData("f_males.txt")]
    [InlineData(null)]
    public void A_name_that_does_not_tell_is_refused(string? name) =>
        Assert.Contains("does not tell which", Extract.Refusal(Demography.Triangles, Demography.Named(name)));

    [Fact]
    public void A_file_on_disk_is_known_by_its_name_and_not_its_folder()
    {
        using var folder = new TempFolder();
        string path = Path.Combine(Directory.CreateDirectory(folder.PathOf("females")).FullName, "mNWH.txt");
        File.WriteAllText(path, Demography.Triangles);
        using var reader = ExtractReader.Open(path, new ReadOptions());
        Assert.Equal(Sex.Male, ((DeathCount)reader.Rows().First().Records[0]).Sex);
    }

    [Fact]
    public void LexisDB_has_no_header_and_marks_a_gap_with_minus_one()
    {
        var read = Extract.Read(
            "1980,90,1,1890,900.00,81.25\n1981,90,2,1890,819.00,-1.00\n",
            Demography.Named("fNWH.txt")
        );
        Assert.Equal([("F", 90, false, 1890, 1980, 81.25)], read.Counts());
        Assert.Equal(("HMD LexisDB", 1, true), (read.Format, read.Rows[0].Line, read.Rows[1].Skipped is not null));
    }

    [Theory]
    [InlineData("sep=,\n1980,90,1,1890,900,81.25\n")]
    [InlineData("1980;90;1;1890;900;81,25;\n")]
    [InlineData("1980.0,90.0,1.0,1890.0,900.0,81.25\n")]
    public void LexisDB_may_have_been_saved_again(string text)
    {
        var read = Extract.Read(text, Demography.Named("fNWH.txt"));
        Assert.Equal([("F", 90, false, 1890, 1980, 81.25)], read.Counts());
        Assert.Empty(read.Complaints);
    }

    [Theory]
    [InlineData("1980,91,2,1889,5,1", "Triangle '2' disagrees")]
    [InlineData("1980,91,1,1880,5,1", "Cohort '1880' fits no Lexis triangle")]
    [InlineData("1980,91,1,1889,5,-2", "Deaths '-2' is not a number")]
    public void A_row_that_contradicts_itself_is_rejected(string row, string reason) =>
        Assert.StartsWith(
            reason,
            Extract.Read(Demography.Triangles + row, Demography.Named("fNWH.txt")).Rows[^1].Rejection
        );

    [Theory]
    [InlineData("Sex,Year,Age,Triangle,Cohort,Population,Deaths\n")]
    [InlineData("")]
    public void Triangles_with_a_sex_column_read_back_as_written(string header)
    {
        List<DeathCount> counts = [.. Demography.AnyTriangle.Values(500)];
        Assert.Equal(
            counts,
            Extract
                .Read(
                    header
                        + string.Concat(
                            counts.Select(c =>
                                Invariant(
                                    $"{c.Sex.Code()},{c.DeathYear},{c.Age, 4},{(c.BirthYear + c.Age == c.DeathYear ? 1 : 2)},{c.BirthYear},.,{c.Deaths, 10}\n"
                                )
                            )
                        )
                )
                .Unnumbered
        );
    }
}
