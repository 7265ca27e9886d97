using Mortality.Formats.Text;

namespace Mortality.Formats.Tables;

/// <summary>A format whose columns are found by name.</summary>
internal abstract class HeadedLayout(ColumnMap map) : Layout
{
    public override IReadOnlyList<Column> Columns => map.Taken;

    public override IReadOnlyList<Column> IgnoredColumns => map.Untaken;

    public override IReadOnlyList<Column> Values => map.Values;

    public override TableLanguage Language => TableLanguages.Of(map.Header);

    public override RowCursor Open(TextSource source) => map.Header.Open(source);
}
