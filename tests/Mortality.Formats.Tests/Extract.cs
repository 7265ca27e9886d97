using System.IO.Compression;
using System.Text;
using Mortality.Domain.Documents;
using Mortality.Formats.Archives;

namespace Mortality.Formats.Tests;

/// <summary>A file read to its end.</summary>
internal sealed record Extract(
    RecordKind Kind,
    string Format,
    string Encoding,
    IReadOnlyList<string> Ignored,
    string Notes,
    List<Row> Rows
)
{
    public static Encoding Windows1252 { get; } = CodePagesEncodingProvider.Instance.GetEncoding(1252);

    public List<SourceRecord> Records => [.. Rows.SelectMany(row => row.Records)];

    public List<DeathRecord> Deaths => [.. Records.Cast<DeathRecord>()];

    /// <summary>For comparing files that hold the same records on different lines.</summary>
    public List<SourceRecord> Unnumbered => [.. Records.Select(record => record with { Line = 0 })];

    public List<string> Complaints =>
        [.. Rows.SelectMany(row => row.Rejection is null ? row.Warnings : [row.Rejection])];

    public static Extract Read(string text, ReadOptions? options = null) => Read(Utf8(text), options);

    public static Extract Read(byte[] bytes, ReadOptions? options = null)
    {
        using var reader = ExtractReader.Open(
            new Member(null, () => new MemoryStream(bytes)),
            options ?? new ReadOptions()
        );
        return Read(reader);
    }

    public static Extract Reference(string path, RecordKind? kind = null)
    {
        using var reader = ExtractReader.Open(Repository.Reference(path), new ReadOptions { Kind = kind });
        return Read(reader);
    }

    public static string Refusal(string text, ReadOptions? options = null) => Refusal(Utf8(text), options);

    public static string Refusal(byte[] bytes, ReadOptions? options = null) =>
        Assert.Throws<UnreadableFileException>(() => Read(bytes, options)).Message;

    public static byte[] Utf8(string text) => System.Text.Encoding.UTF8.GetBytes(text);

    public static byte[] Gzip(byte[] bytes, CompressionLevel level = CompressionLevel.Optimal)
    {
        using var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, level))
        {
            gzip.Write(bytes);
        }

        return packed.ToArray();
    }

    private static Extract Read(ExtractReader reader)
    {
        List<Row> rows = [.. reader.Rows()];
        return new Extract(
            reader.Kind,
            reader.Format,
            reader.Encoding,
            reader.IgnoredColumns,
            string.Join(' ', reader.Notes),
            rows
        );
    }
}
