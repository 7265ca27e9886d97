using Microsoft.Extensions.Logging;
using Mortality.Domain.Documents;
using Mortality.Formats;
using Mortality.Storage;

namespace Mortality.Pipeline.Ingest;

/// <summary>Keeps a copy that stopped early from taking the place of the whole file.</summary>
internal static class Truncation
{
    /// <param name="whole">The id of the extract that stands. Unlike a path, it is safe to paste into a shell.</param>
    public static string HowToAccept(int whole) =>
        "Copy it again or, to accept it, withdraw the earlier version ('mortality extracts "
        + $"withdraw {whole}') and run again";

    /// <summary>
    /// One that ends with a whole line may be meant, as when a source takes back its last records, so it is a reissue
    /// like any other.
    /// </summary>
    /// <exception cref="UnreadableFileException">
    /// The extract is only the start of the one that it would replace, and stops within a line.
    /// </exception>
    public static void CheckPrefix(
        ExtractStore store,
        string path,
        Extract extract,
        bool endsInMidLine,
        ILogger logger,
        CancellationToken cancellation
    )
    {
        if (store.Deliveries.WouldReplace(path, extract) is not { } whole || extract.Rows >= whole.Rows)
        {
            return;
        }

        IEnumerable<SourceRecord> Records(Extract of) =>
            store.Records(of, cancellation).Select(record => record with { ExtractId = 0 });

        if (!IsPrefix(Records(extract), Records(whole), endsInMidLine))
        {
            return;
        }

        if (endsInMidLine)
        {
            throw new UnreadableFileException(
                $"it holds only the first {extract.Rows:N0} of the {whole.Rows:N0} rows read earlier, "
                    + $"as if it were cut short. {HowToAccept(whole.Id)}"
            );
        }

        logger.Shortened(path, extract.Rows, whole.Rows);
    }

    /// <param name="lastMayDiffer">
    /// A line that is cut within its last field can still be read, as another record.
    /// </param>
    private static bool IsPrefix(IEnumerable<SourceRecord> start, IEnumerable<SourceRecord> whole, bool lastMayDiffer)
    {
        using IEnumerator<SourceRecord> rest = whole.GetEnumerator();
        bool anyAgreed = false;
        bool differed = false;
        foreach (SourceRecord record in start)
        {
            if (differed || !rest.MoveNext())
            {
                return false;
            }

            differed = record != rest.Current;
            anyAgreed |= !differed;
        }

        return anyAgreed && (lastMayDiffer || !differed) && rest.MoveNext();
    }
}
