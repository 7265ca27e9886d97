using System.Text;
using Mortality.Domain.Documents;
using Mortality.Formats.Archives;

namespace Mortality.Formats.Tests.Archives;

/// <summary>A member of a file, read to its end or refused.</summary>
internal sealed record Packed(string Name, List<Row> Rows, IReadOnlyList<string> Notes, string Refusal = null)
{
    public List<SourceRecord> Records => [.. Rows.SelectMany(row => row.Records)];

    public List<string> Warnings => [.. Rows.SelectMany(row => row.Warnings)];

    public static List<Packed> Read(byte[] file, string mapping = null) =>
        [
            .. Members
                .Of(
                    new MemoryStream(file),
                    ColumnAliases.None,
                    mapping is null ? null : ColumnMapping.Read(() => new MemoryStream(Encoding.UTF8.GetBytes(mapping)))
                )
                .Select(Of),
        ];

    /// <summary>Of the whole file, or of its only member.</summary>
    public static string RefusalOf(byte[] file, string mapping = null)
    {
        try
        {
            return Read(file, mapping)[0].Refusal;
        }
        catch (UnreadableFileException refusal)
        {
            return refusal.Message;
        }
    }

    private static Packed Of(Member member)
    {
        try
        {
            using ExtractReader reader = ExtractReader.Open(member, new ReadOptions());
            List<Row> rows = [.. reader.Rows()];
            return new Packed(member.Name, rows, reader.Notes);
        }
        catch (UnreadableFileException refusal)
        {
            return new Packed(member.Name, [], [], refusal.Message);
        }
    }
}
