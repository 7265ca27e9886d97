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
    public bool IsPresent => Index >= 0;
}
