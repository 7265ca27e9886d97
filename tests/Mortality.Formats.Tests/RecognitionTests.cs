using CsCheck;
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
    [InlineData("sex,age,birth_year,deaths\nF,90,1890,3\n", "lacks death_year")]
    [InlineData("id,birth_date,Birth Date\n1,1893,1894\n", "columns 2 ('birth_date') and 3 ('Birth Date')")]
    [InlineData("d1,Quérel,1893-04-24\nid,surname,birth_date\nd2,Brévanne,1890-01-02\n", "line 1 looks like data")]
    public void A_file_that_cannot_be_read_is_refused_with_its_cause(string text, string cause) => Assert.Contains(cause, Extract.Refusal(text));

    [Theory]
    [InlineData("id,surname,death_date", null, "Deaths")]
    [InlineData("id,surname,birth_date", null, "Births")]
    [InlineData("id,surname,birth_date", "Deaths", "Deaths")]
    [InlineData("surname,baptism_date,death_date", "Births", "Births")]
    [InlineData("kind,date,surname", null, "Evidence")]
    [InlineData("sex,age,birth_year,death_year,deaths", null, "Counts")]
    public void The_columns_show_the_kind_and_the_caller_settles_what_they_leave_open(string header, string? wanted, string kind) =>
        Assert.Equal(kind, Extract.Read(header, new ReadOptions { Kind = wanted is null ? null : Enum.Parse<RecordKind>(wanted) }).Kind.ToString());

    [Fact]
    public void A_file_of_another_kind_is_refused() => Assert.All(
        Samples.All, sample => Assert.EndsWith("not births", Extract.Refusal(sample, new ReadOptions { Kind = RecordKind.Births })));

    [Fact]
    public void A_stream_is_read_from_its_position_and_left_open()
    {
        using var stream = new MemoryStream(Extract.Utf8("\0\0" + Samples.Deaths)) { Position = 2 };
        using (var reader = ExtractReader.Open(stream, new ReadOptions()))
        {
            Assert.Equal([2, 3], reader.Rows().Select(row => row.Line));
        }

        Assert.True(stream.CanRead);
    }

    [Fact]
    public void A_missing_file_is_an_IO_error_and_not_a_refusal()
    {
        using var folder = new TempFolder();
        Assert.Throws<FileNotFoundException>(() => ExtractReader.Open(folder.PathOf("absent.csv"), new ReadOptions()));
    }

    [Fact]
    public void Mangled_bytes_give_records_or_reasons()
    {
        byte[][] files = [.. Samples.All.Select(Extract.Utf8), Extract.Gzip(Extract.Utf8(Samples.Deaths)), System.Text.Encoding.Unicode.GetBytes(Samples.Deaths)];
        Gen<byte> junk = Gen.OneOf(Gen.Byte, Gen.OneOf("\"\",;\t\r\n -+./09*'"u8.ToArray()));
        int rows = 0;
        foreach (var (file, edits) in Gen.Select(Gen.OneOf(files), Gen.Select(Gen.Int[0, 9999], Gen.Int[0, 3], junk.Array[0, 3]).Array[1, 6]).Values(1500))
        {
            List<byte> bytes = [.. file];
            foreach ((int place, int removed, byte[] added) in edits)
            {
                int at = place % bytes.Count;
                bytes.RemoveRange(at, Math.Min(removed, bytes.Count - at));
                bytes.InsertRange(at, added);
            }

            try
            {
                List<Row> read = Extract.Read([.. bytes]).Rows;
                Assert.All(read, row => Assert.NotEqual(row.Records.Count > 0, row.Rejection is { Length: > 0 }));
                Assert.Equal(read.Select(row => row.Line).Distinct().Order(), read.Select(row => row.Line));
                rows += read.Count;
            }
            catch (UnreadableFileException refusal)
            {
                Assert.NotEmpty(refusal.Message);
            }
        }

        Assert.True(rows > 750, "Most of the mangled files should still reach the row readers.");
    }
}
