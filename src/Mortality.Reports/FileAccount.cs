using Mortality.Cohorts;
using Mortality.Domain.Documents;

namespace Mortality.Reports;

/// <summary>What became of every row of one extract: rows = rejected + duplicates + excluded + included.</summary>
/// <param name="Copies">Other paths with the same content, which were not read again.</param>
/// <param name="Problems">The rejected rows, and those kept with a warning, by line.</param>
internal sealed record FileAccount(
    string Path,
    IReadOnlyList<string> Copies,
    RecordKind Kind,
    string Format,
    string Encoding,
    string Sha256,
    IReadOnlyList<string> IgnoredColumns,
    int Rows,
    int Rejected,
    int Duplicates,
    IReadOnlyDictionary<Exclusion, int> Excluded,
    int Included,
    IReadOnlyList<RowNote> Problems
)
{
    /// <summary>What its records carry in <see cref="SourceRecord.ExtractId"/>.</summary>
    public int ExtractId { get; init; }

    /// <summary>Signs that the study has lost an unusual part of it.</summary>
    public IReadOnlyList<string> Concerns { get; init; } = [];
}

internal sealed record RowNote(int Line, bool IsRejection, string Reason);
