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

    public virtual IReadOnlyList<string> IgnoredColumns => [];

    public abstract RowCursor Open(TextSource source);

    public abstract Row Read(Cells cells);
}
