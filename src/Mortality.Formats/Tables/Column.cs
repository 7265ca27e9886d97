namespace Mortality.Formats.Tables;

/// <summary>The columns of one role share a convention, which is worked out once for the file.</summary>
internal enum ColumnRole
{
    Other,
    Date,
    Count,
}

/// <param name="Index">Negative for a column that the file lacks, which reads as blank.</param>
/// <param name="Name">As the file spells it.</param>
internal sealed record Column(int Index, string Name, ColumnRole Role = ColumnRole.Other)
{
    public static Column Absent { get; } = new(-1, "");

    public bool IsPresent => Index >= 0;

    /// <summary>For a field that the file gives in several columns. The index is then that of the first.</summary>
    public Func<Fields, string>? Compose { get; init; }

    /// <summary>For a date in several columns, the one to fall back on where its text cannot be read.</summary>
    public Column? Coarser { get; init; }

    public ReadOnlySpan<char> TextIn(Fields fields)
    {
        if (Compose is not null)
        {
            return Compose(fields);
        }

        return IsPresent ? fields[Index] : [];
    }
}
