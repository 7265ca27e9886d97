namespace Mortality.Domain.Documents;

/// <summary>One line of a stored extract.</summary>
internal readonly record struct ExtractLine(int ExtractId, int Line) : IComparable<ExtractLine>
{
    public static ExtractLine Of(SourceRecord record) => new(record.ExtractId, record.Line);

    public int CompareTo(ExtractLine other) =>
        ExtractId == other.ExtractId ? Line.CompareTo(other.Line) : ExtractId.CompareTo(other.ExtractId);
}
