using Mortality.Domain.Documents;

namespace Mortality.Storage;

/// <summary>The content of a file, read once. It never changes afterwards, unless it is purged.</summary>
internal sealed class Extract
{
    public const string PurgedMark = "purged ";

    public int Id { get; set; }

    public required string Population { get; init; }

    public required RecordKind Kind { get; init; }

    public required string Sha256 { get; init; }

    /// <summary>
    /// A hash of the settings under which it was read. The same bytes under other column aliases are another extract.
    /// </summary>
    public required string ReadWith { get; init; }

    /// <summary>
    /// Its rows have been deleted. No settings give that <see cref="ReadWith"/>, so the same bytes would be read anew.
    /// </summary>
    public bool IsPurged => ReadWith.StartsWith(PurgedMark, StringComparison.Ordinal);

    public required long Bytes { get; init; }

    public required DateTime ReadAt { get; init; }

    public string Format { get; set; } = "";

    public string Encoding { get; set; } = "";

    public List<string> IgnoredColumns { get; set; } = [];

    /// <summary>A line for each sign that it was not read whole.</summary>
    public string Concerns { get; set; } = "";

    /// <summary>Every row that is not blank or a heading, rejected ones included.</summary>
    public int Rows { get; set; }

    public int RejectedRows { get; set; }

    /// <summary>Sound rows that give no record of this kind, such as totals.</summary>
    public int SkippedRows { get; set; }

    /// <summary>
    /// False while its rows are being stored, and for good if that was cut short. Such an extract is never used.
    /// </summary>
    public bool IsComplete { get; set; }
}

/// <summary>
/// An extract's stay at a path of the inbox. It ends when other content comes to that path or it is withdrawn, not when
/// the file leaves.
/// </summary>
internal sealed class Delivery
{
    public int Id { get; set; }

    /// <summary>From the inbox, with forward slashes.</summary>
    public required string Path { get; init; }

    public required int ExtractId { get; init; }

    public required DateTime ArrivedAt { get; init; }

    public DateTime? EndedAt { get; set; }

    /// <summary>
    /// It was ended by hand, and keeps its content out of the study. Other content at its path clears this.
    /// </summary>
    public bool IsWithdrawn { get; set; }

    /// <summary>Whether a path is that of the file, or of one of its members or sheets.</summary>
    public static bool IsWithin(string path, string file) =>
        path.StartsWith(file, StringComparison.Ordinal) && (path.Length == file.Length || path[file.Length] == '/');
}

/// <summary>A row that was rejected, skipped, or kept with a warning.</summary>
internal sealed record RowProblem : SourceRecord
{
    public required bool IsRejection { get; init; }

    public bool IsSkipped { get; init; }

    public required string Reason { get; init; }
}

/// <summary>An extract that is part of the study.</summary>
/// <param name="Paths">Where it was delivered, in order. The first names it.</param>
internal sealed record CurrentExtract(Extract Extract, IReadOnlyList<string> Paths)
{
    public string Path => Paths[0];
}
