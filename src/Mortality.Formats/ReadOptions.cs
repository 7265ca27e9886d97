using Mortality.Domain.Documents;
using Mortality.Formats.Xlsx;

namespace Mortality.Formats;

internal enum DateOrder
{
    DayFirst,
    MonthFirst,
}

internal sealed record ReadOptions
{
    /// <summary>Null for whatever the content shows. A file that is plainly of another kind is refused.</summary>
    public RecordKind? Kind { get; init; }

    /// <summary>
    /// Without its folder. Asked only for what the content cannot show, such as the sex of a Kannisto-Thatcher file.
    /// </summary>
    public string? FileName { get; init; }

    /// <summary>What the table is said to hold. Counts, rates, couples and a <c>kind</c> column overrule it.</summary>
    public ActType? Holds { get; init; }

    /// <summary>The header that a mapping gives for <c>kind</c>, which the table must have.</summary>
    public string? KindHeader { get; init; }

    public SheetName? Sheet { get; init; }

    public ColumnAliases Aliases { get; init; } = ColumnAliases.None;

    /// <summary>How to read 07/03/1895 in a file whose own dates do not show the order.</summary>
    public DateOrder? DateOrder { get; init; }
}
