using Mortality.Domain.Documents;
using Mortality.Formats.Tables;
using Mortality.Formats.Text;

namespace Mortality.Formats.Nimegue;

/// <summary>
/// An export of Nimègue, in which French and Belgian societies transcribe parish and civil registers.
/// </summary>
internal sealed class NimegueLayout(RecordKind kind, int version, int firstLine, char separator) : Layout
{
    private const int SeparatorsInAct = 5;

    public override RecordKind Kind => kind;

    public override string Format => $"Nimègue V{version}";

    public override IReadOnlyList<Column> Columns =>
        [ActShape.CommuneCode, ActShape.Commune, ActShape.Type, ActShape.Date, ActShape.OtherDate];

    /// <summary>The kind is the one wanted if the file has such an act, and otherwise that of its first act.</summary>
    public static Layout? Recognise(List<(int Number, string Text)> head, TextSource source, RecordKind? wanted)
    {
        foreach ((int number, string text) in head)
        {
            int end = text.AsSpan().IndexOfAny(';', '\t');
            if (end > 0 && ActShape.VersionOf(text.AsSpan(0, end).Trim()) is { } version)
            {
                // Lines above are a title, unless they could be damaged acts.
                char separator = text[end];
                int first = head.Find(line =>
                    line.Number == number || line.Text.TrimEnd(separator).Count(c => c == separator) >= SeparatorsInAct
                ).Number;
                using var cursor = new NimegueCursor(source.OpenLines(), first, separator);
                return new NimegueLayout(KindOf(cursor, wanted), version, first, separator);
            }
        }

        if (head.Exists(line => ActShape.VersionOf(line.Text.Split([',', ';', '\t'], 2)[0].Trim('"', ' ')) is not null))
        {
            throw new UnreadableFileException(
                "the Nimègue export was saved again with commas or quotes; use the file as Nimègue wrote it"
            );
        }

        return null;
    }

    public override RowCursor Open(TextSource source) => new NimegueCursor(source.OpenLines(), firstLine, separator);

    public override Row Read(Cells cells)
    {
        char list = NimegueCursor.Letter(cells[ActShape.CommuneCode]);
        if (list is 'C' or 'H')
        {
            return Skip(cells, list == 'C' ? "a commune, not an act" : "a surname variant, not an act");
        }

        return ActShape.Of(
            ActShape.VersionOf(cells[ActShape.Version]) ?? version,
            NimegueCursor.Letter(cells[ActShape.Type])
        ) switch
        {
            null => Skip(cells, "an act other than a birth, a death or a marriage"),
            var shape when shape.Kind == kind => cells.Keep(new Act(cells, shape).Records()),
            { Kind: RecordKind.Births } => Skip(cells, "a birth or a baptism"),
            { Kind: RecordKind.Deaths } => Skip(cells, "a death or a burial"),
            _ => Skip(cells, "a marriage"),
        };
    }

    private static RecordKind KindOf(NimegueCursor cursor, RecordKind? wanted)
    {
        RecordKind? first = null;
        while (cursor.Read())
        {
            if (cursor.Shape?.Kind is { } found && found == (wanted ?? found))
            {
                return found;
            }

            first ??= cursor.Shape?.Kind;
        }

        return first
            ?? throw new UnreadableFileException("the Nimègue export holds no birth (N), death (D) or marriage (M)");
    }

    private static Row Skip(Cells cells, string reason) => new(cells.Line, [], null, []) { Skipped = reason };
}
