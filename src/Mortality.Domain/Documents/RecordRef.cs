namespace Mortality.Domain.Documents;

/// <summary>Points at a person's record without holding it in memory.</summary>
internal readonly record struct RecordRef(string Id, int ExtractId, int Line)
{
    public static RecordRef To(PersonRecord record) => new(record.SourceId, record.ExtractId, record.Line);
}
