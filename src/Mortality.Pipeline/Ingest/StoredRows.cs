using Mortality.Domain.Documents;
using Mortality.Formats;
using Mortality.Formats.Concerns;
using Mortality.Review;
using Mortality.Storage;

namespace Mortality.Pipeline.Ingest;

/// <summary>Turns an extract's rows into what is stored, and accounts for each of them.</summary>
internal static class StoredRows
{
    private const int RememberedSurnames = 200_000;

    /// <param name="onCut">Given the last line, if that is both unfinished and rejected.</param>
    public static IEnumerable<SourceRecord> Of(
        ExtractReader reader,
        Extract extract,
        StableFile file,
        bool replacesRecords,
        Action<int> onCut
    )
    {
        string? firstRejected = null;
        string? firstSkipped = null;
        Dictionary<string, string> sounds = [];
        int? rejectedLine = null;
        LossCheck losses = new();
        foreach (Row row in reader.Rows())
        {
            extract.Rows++;
            rejectedLine = null;
            string? reason = row.Rejection ?? Requirements.Unmet(row);
            losses.Add(row, reason);
            if (reason is not null)
            {
                extract.RejectedRows++;
                rejectedLine = row.Line;
                firstRejected ??= $"line {row.Line}: {reason}";
                yield return new RowProblem
                {
                    Line = row.Line,
                    IsRejection = true,
                    Reason = reason,
                };
                continue;
            }

            if (row.Skipped is not null)
            {
                extract.SkippedRows++;
                firstSkipped ??= $"line {row.Line}: {row.Skipped}";
                yield return new RowProblem
                {
                    Line = row.Line,
                    IsRejection = false,
                    IsSkipped = true,
                    Reason = row.Skipped,
                };
                continue;
            }

            if (row.Warnings.Count > 0)
            {
                yield return new RowProblem
                {
                    Line = row.Line,
                    IsRejection = false,
                    Reason = string.Join("; ", row.Warnings),
                };
            }

            for (int part = 0; part < row.Records.Count; part++)
            {
                SourceRecord record = row.Records[part];
                yield return record is BirthRecord birth
                    ? birth with
                    {
                        Part = part,
                        SearchKey = SearchKey(birth, sounds),
                    }
                : record.Part == part ? record
                : record with { Part = part };
            }
        }

        file.EnsureUnchanged();
        extract.Format = string.Join("; ", [reader.Format, .. reader.Notes]);
        extract.Encoding = reader.Encoding;
        extract.Concerns = string.Join('\n', losses.Concerns().Concat(reader.Concerns));
        extract.IgnoredColumns = [.. reader.IgnoredColumns];

        // Taking it in would let a ruined reissue empty the study.
        if (
            extract.RejectedRows + extract.SkippedRows == extract.Rows
            && (extract.Rows > 1 || extract.SkippedRows > 0 || replacesRecords)
        )
        {
            throw new UnreadableFileException(
                firstRejected is not null ? $"none of its rows can be used ({firstRejected})"
                : firstSkipped is not null ? $"all its rows are skipped ({firstSkipped})"
                : "it has a header and no rows"
            );
        }

        if (rejectedLine is { } line && file.EndsInMidLine())
        {
            onCut(line);
        }
    }

    private static string SearchKey(BirthRecord birth, Dictionary<string, string> sounds)
    {
        if (!sounds.TryGetValue(birth.Surname ?? "", out string? sound))
        {
            if (sounds.Count == RememberedSurnames)
            {
                sounds.Clear();
            }

            sounds[birth.Surname ?? ""] = NameSearch.SurnameSound(birth);
            sound = sounds[birth.Surname ?? ""];
        }

        return NameSearch.KeyOf(sound, NameSearch.YearOf(birth) ?? 0);
    }
}
