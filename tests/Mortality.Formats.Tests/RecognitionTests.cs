using Mortality.Domain.Documents;

namespace Mortality.Formats.Tests;

public class RecognitionTests
{
    [Theory]
    [InlineData("", "empty")]
    [InlineData("\uFEFF \r\n\r\n", "empty")]
    [InlineData("PK\u0003\u0004....", "zip")]
    [InlineData("\u0001\u0002\0\0\0\u0007", "binary")]
    [InlineData("0 HEAD\n1 CHAR UTF-8\n", "GEDCOM")]
    [InlineData("<!DOCTYPE html>\n<html>", "web page")]
    [InlineData("Dear colleague,\nthe file follows.\n", "format is unknown")]
    [InlineData("id,sex\n1,F\n", "no column gives a name or a date")]
    [InlineData("sex,age,birth_year\nF,90,1890\n", "lacks deaths")]
    [InlineData("sex,age,deaths\nF,90,3\n", "lacks death_year")]
    [InlineData("id,birth_date,Birth Date\n1,1893,1894\n", "columns 2 ('birth_date') and 3 ('Birth Date')")]
    [InlineData("d1,Quérel,1893-04-24\nid,surname,birth_date\nd2,Brévanne,1890-01-02\n", "line 1 looks like data")]
    public void A_file_that_cannot_be_read_is_refused_with_its_cause(string text, string cause) =>
        Assert.Contains(cause, Extract.Refusal(text));

    [Theory]
    [InlineData("id,surname,death_date", null, "Deaths")]
    [InlineData("id,surname,birth_date", null, "Births")]
    [InlineData("id,surname,birth_date", "Deaths", "Deaths")]
    [InlineData("surname,baptism_date,death_date", "Births", "Births")]
    [InlineData("kind,date,surname", null, "Evidence")]
    [InlineData("sex,age,birth_year,death_year,deaths", null, "Counts")]
    public void The_columns_show_the_kind_and_the_caller_settles_what_they_leave_open(
        string header,
        string? wanted,
        string kind
    ) =>
        Assert.Equal(
            kind,
            Extract
                .Read(header, new ReadOptions { Kind = wanted is null ? null : Enum.Parse<RecordKind>(wanted) })
                .Kind.ToString()
        );

    [Fact]
    public void A_file_of_another_kind_is_refused() =>
        Assert.All(Samples.All, sample =>
            Assert.Matches(
                "not births($|; if its rows are births, )",
                Extract.Refusal(sample, new ReadOptions { Kind = RecordKind.Births })
            )
        );

    [Fact]
    public void A_missing_file_is_an_IO_error_and_not_a_refusal()
    {
        using var folder = new TempFolder();
        Assert.Throws<FileNotFoundException>(() => ExtractReader.Open(folder.PathOf("absent.csv"), new ReadOptions()));
    }

    [Fact]
    public void Mangled_bytes_give_records_or_reasons()
    {
        byte[][] files =
        [
            .. Samples.All.Select(Extract.Utf8),
            Extract.Gzip(Extract.Utf8(Samples.Deaths)),
            System.Text.Encoding.Unicode.GetBytes(Samples.Deaths),
        ];

        int rows = Mangling
            .Of(files, "\"\",;\t\r\n -+./09*'", mostEdits: 6)
            .Values(1500)
            .Sum(file => Mangling.AssertOutcomes(file));

        Assert.True(rows > 750, "Most of the mangled files should still reach the row readers.");
    }
}
