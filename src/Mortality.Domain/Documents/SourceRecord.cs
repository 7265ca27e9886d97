namespace Mortality.Domain.Documents;

/// <summary>A fact read from an extract. Its text is trimmed, and null where the source is blank.</summary>
internal abstract record SourceRecord
{
    /// <summary>The line of the file on which the record starts, from 1.</summary>
    public int Line { get; init; }

    /// <summary>
    /// Its place among the records of that line, from 0: a marriage gives two, and a line of counts several.
    /// </summary>
    public int Part { get; init; }

    /// <summary>The stored extract that holds it; zero for a record that is not stored.</summary>
    public int ExtractId { get; init; }
}
