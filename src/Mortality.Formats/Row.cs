using Mortality.Domain.Documents;

namespace Mortality.Formats;

/// <summary>What became of one data row: records, or else a rejection.</summary>
/// <param name="Line">The physical line on which the row starts, from 1.</param>
/// <param name="Warnings">Values of a kept row that were dropped or cut back.</param>
internal sealed record Row(
    int Line,
    IReadOnlyList<SourceRecord> Records,
    string? Rejection,
    IReadOnlyList<string> Warnings
)
{
    /// <summary>Why a sound row gives no record, as when it is a total or of another kind; otherwise null.</summary>
    public string? Skipped { get; init; }

    public static Row Rejected(int line, string reason) => new(line, [], reason, []);
}
