using Mortality.Domain.Documents;
using Mortality.Formats.Tables;
using Mortality.Formats.Text;

namespace Mortality.Formats.Insee;

/// <summary>The fixed-width edition, which has no header.</summary>
internal sealed class InseeFixedWidthLayout(int firstLine) : Layout
{
    private readonly Column[] _columns =
    [
        .. InseeFields.Names.Select((name, field) => new Column(field, name, InseeFields.RoleOf(field))),
    ];

    public override RecordKind Kind => RecordKind.Deaths;

    public override string Format => "INSEE deaths (fixed width)";

    public override IReadOnlyList<Column> Columns => _columns;

    public static Layout? Recognise(List<(int Number, string Text)> head)
    {
        if (
            !head.Exists(line =>
                line.Text.Contains('*') && InseeFixedWidthCursor.FaultOf(line.Text.AsSpan().TrimStart()) is null
            )
        )
        {
            return null;
        }

        // Lines above the records are a title, unless they could be damaged records.
        return new InseeFixedWidthLayout(
            head.Find(line => line.Text.Contains('*') || line.Text.Count(char.IsAsciiDigit) >= 16).Number
        );
    }

    public override RowCursor Open(TextSource source) => new InseeFixedWidthCursor(source.OpenLines(), firstLine);

    public override Row Read(Cells cells) => cells.Keep(InseeFields.Read(cells, _columns));
}
