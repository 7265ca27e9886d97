using Mortality.Domain.Documents;
using Mortality.Formats.Tables;

namespace Mortality.Formats.Plain;

/// <summary>
/// A table whose rows each say what act they are. Those of one kind are read as a plain table of their type would be,
/// and the others are skipped.
/// </summary>
internal abstract class MixedActsLayout : HeadedLayout
{
    private readonly Dictionary<ActType, PlainLayout> _layouts;

    /// <param name="layouts">All of one kind.</param>
    /// <param name="map">That of one of them, whose columns are those reported.</param>
    protected MixedActsLayout(Dictionary<ActType, PlainLayout> layouts, ColumnMap map, Column type)
        : base(map)
    {
        _layouts = layouts;
        Kind = layouts.Keys.First().Kind();
        TypeColumn = type;
    }

    public override RecordKind Kind { get; }

    protected Column TypeColumn { get; }

    public override Row Read(Cells cells) =>
        TypeOf(cells[TypeColumn]) is { } type && _layouts.TryGetValue(type, out PlainLayout? layout)
            ? layout.Read(cells)
            : new Row(cells.Line, [], null, []) { Skipped = "an event of another kind" };

    protected abstract ActType? TypeOf(ReadOnlySpan<char> text);
}
