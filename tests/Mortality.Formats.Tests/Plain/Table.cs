using Mortality.Domain.Documents;
using Mortality.Formats.Archives;
using Mortality.Formats.Tests.Xlsx;

namespace Mortality.Formats.Tests.Plain;

/// <summary>A table or a sheet, read with the shipped aliases.</summary>
internal sealed record Table(List<Row> Rows, string Concerns)
{
    public static ReadOptions Options { get; } =
        new() { Aliases = ColumnAliases.Parse(File.ReadAllText(Repository.PathOf("config/column-aliases.json"))) };

    public List<string> Warnings => [.. Rows.SelectMany(row => row.Warnings)];

    public List<T> Records<T>() => [.. Rows.SelectMany(row => row.Records).Cast<T>()];

    public static Table Read(string text, string mapping = null, RecordKind? kind = null) =>
        Read(Extract.Utf8(text), mapping, kind).Single();

    /// <param name="sheets">Each with its rows as CSV.</param>
    public static List<Table> Sheets(string mapping, params (string Name, string Rows)[] sheets) =>
        Read(
            Zipped.Texts(Book.Parts("", [.. sheets.Select(sheet => (sheet.Name, Book.Rows(sheet.Rows)))])),
            mapping,
            null
        );

    public static List<Table> Read(byte[] file, string mapping, RecordKind? kind) =>
        [
            .. Members
                .Of(
                    new MemoryStream(file),
                    Options.Aliases,
                    mapping is null ? null : ColumnMapping.Read(() => new MemoryStream(Extract.Utf8(mapping)))
                )
                .Select(member =>
                {
                    using ExtractReader reader = ExtractReader.Open(
                        member,
                        Options with
                        {
                            Kind = member.OwnKind ?? kind,
                        }
                    );
                    List<Row> rows = [.. reader.Rows()];
                    return new Table(rows, string.Join('\n', reader.Concerns));
                }),
        ];
}
