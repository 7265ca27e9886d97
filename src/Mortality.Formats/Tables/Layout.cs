using Mortality.Domain.Documents;
using Mortality.Formats.Text;

namespace Mortality.Formats.Tables;

/// <summary>A recognised file: how it is cut into rows, and what records a row gives.</summary>
internal abstract class Layout
{
    public abstract RecordKind Kind { get; }

    public abstract string Format { get; }

    /// <summary>Those that the file has and that are read.</summary>
    public abstract IReadOnlyList<Column> Columns { get; }

    /// <summary>The same, with each date that is in several columns as one.</summary>
    public virtual IReadOnlyList<Column> Values => Columns;

    public virtual IReadOnlyList<Column> IgnoredColumns => [];

    public virtual TableLanguage Language => TableLanguage.Unknown;

    /// <summary>
    /// False where the content could be of any kind, and <see cref="Kind"/> is only the one expected.
    /// </summary>
    public virtual bool ShowsKind => true;

    /// <summary>
    /// Its columns are those of a publisher, and the ones that are left out are known to be of no use.
    /// </summary>
    public virtual bool IsPublished => true;

    /// <summary>
    /// What a user should know of how the file was read, such as "squares were split into triangles". Asked for after
    /// the last row.
    /// </summary>
    public virtual IReadOnlyList<string> Notes => [];

    /// <summary>Null unless the layout decodes the file itself.</summary>
    public virtual string? Encoding => null;

    /// <summary>
    /// The order that the format prescribes. It stands in for the setting, so dates that show the other order still
    /// overrule it.
    /// </summary>
    public virtual DateOrder? UsualDateOrder => null;

    public abstract RowCursor Open(TextSource source);

    public abstract Row Read(Cells cells);
}
