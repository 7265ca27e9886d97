using System.IO.Compression;
using System.Text;
using Mortality.Formats.Archives;

namespace Mortality.Formats.Tests.Text;

public class TextSourceTests
{
    private static readonly Dictionary<string, Func<string, byte[]>> Savings = new()
    {
        ["byte-order mark"] = text => Extract.Utf8("\uFEFF" + text),
        ["UTF-16"] = text => Encoding.Unicode.GetBytes("\uFEFF" + text),
        ["UTF-16, big-endian and unmarked"] = Encoding.BigEndianUnicode.GetBytes,
        ["UTF-32"] = text => Encoding.UTF32.GetBytes("\uFEFF" + text),
        ["Windows-1252"] = Extract.Windows1252.GetBytes,
        ["CRLF and Ctrl-Z"] = text => Extract.Utf8(text.ReplaceLineEndings("\r\n") + "\u001A"),
        ["CR"] = text => Extract.Utf8(text.ReplaceLineEndings("\r")),
        ["no last line end"] = text => Extract.Utf8(text.TrimEnd()),
        ["gzip"] = text => Extract.Gzip(Extract.Utf8(text)),
        ["gzipped UTF-16"] = text => Extract.Gzip(Encoding.Unicode.GetBytes("\uFEFF" + text)),
        ["two gzip members"] = text =>
            [.. Extract.Gzip(Extract.Utf8(text[..50])), .. Extract.Gzip(Extract.Utf8(text[50..]))],
    };

    public static TheoryData<string> Ways => [.. Savings.Keys];

    [Theory]
    [MemberData(nameof(Ways))]
    public void Every_format_gives_the_same_records_and_lines_however_it_is_saved(string way) =>
        Assert.All(Samples.All, sample =>
            Assert.Equal(Extract.Read(sample).Records, Extract.Read(Savings[way](sample)).Records)
        );

    [Fact]
    public void The_encoding_is_decided_for_each_line_and_each_stray_byte()
    {
        var read = Extract.Read([
            .. "surname,given_names,death_date\nQuérel,Noël,1999\n"u8,
            .. Extract.Windows1252.GetBytes("Lœuillard,ZOÉ’S,1999\n"),
            .. "Brévanne,Z"u8,
            0xE9,
            .. "lie,1999\n"u8,
        ]);
        Assert.Equal(
            ["Quérel Noël", "Lœuillard ZOÉ’S", "Brévanne Zélie"],
            read.Deaths.Select(death => $"{death.Surname} {death.GivenNames}")
        );
        Assert.Equal("UTF-8 and Windows-1252", read.Encoding);
    }

    [Theory]
    [InlineData(850)]
    [InlineData(10_000)]
    public void A_DOS_or_Mac_code_page_is_reported(int codePage) =>
        Assert.Contains(
            "accents may be wrong",
            Extract
                .Read(CodePagesEncodingProvider.Instance.GetEncoding(codePage).GetBytes(Samples.Deaths))
                .Rows[0]
                .Warnings.Single()
        );

    [Theory]
    [InlineData(CompressionLevel.Optimal)]
    [InlineData(CompressionLevel.NoCompression)]
    public void Gzip_cut_at_any_byte_is_refused(CompressionLevel level)
    {
        byte[] packed = Extract.Gzip(Extract.Utf8(Samples.Deaths), level);
        Assert.All(Enumerable.Range(2, packed.Length - 2), length =>
            Assert.Contains("truncated", Extract.Refusal(packed[..length]))
        );
    }

    [Fact]
    public void Gzip_with_a_wrong_checksum_is_refused()
    {
        byte[] packed = Extract.Gzip(Extract.Utf8(Samples.Deaths));
        packed[^6] ^= 1;
        Assert.Contains("corrupt", Extract.Refusal(packed));
    }

    [Fact]
    public void UTF16_cut_inside_a_letter_is_refused() =>
        Assert.Contains("UTF-16", Extract.Refusal(Encoding.Unicode.GetBytes(Samples.Deaths)[..^3]));

    [Fact]
    public void An_endless_line_is_refused_before_it_is_read_whole()
    {
        using var stream = new MemoryStream(Extract.Utf8(Samples.Deaths + new string('x', 2_000_000)));
        var refusal = Assert.Throws<UnreadableFileException>(() =>
            ExtractReader.Open(Members.Of(stream, ColumnAliases.None).First(), new ReadOptions())
        );
        Assert.StartsWith("line 4 is over 65,536 bytes", refusal.Message);
        Assert.InRange(stream.Position, 0, 300_000);
    }

    [Fact]
    public void Line_numbers_hold_wherever_a_buffer_cuts_a_CRLF() => Assert.All(Enumerable.Range(0, 8), padding =>
        {
            string text =
                "sex,birth_date"
                + new string(' ', padding)
                + "\r\n"
                + string.Concat(Enumerable.Repeat("F,1893\r\n", 17_000));
            Assert.Equal(Enumerable.Range(2, 17_000), Extract.Read(text).Rows.Select(row => row.Line));
        });
}
