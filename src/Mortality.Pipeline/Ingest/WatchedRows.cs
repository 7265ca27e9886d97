using Mortality.Domain.Documents;

namespace Mortality.Pipeline.Ingest;

/// <summary>
/// Tells a failure to read a file from a failure to write what was read, though both are an <see cref="IOException"/>.
/// </summary>
internal sealed class WatchedRows(IEnumerable<SourceRecord> source)
{
    public bool HasFailed { get; private set; }

    public IEnumerable<SourceRecord> Rows()
    {
        using IEnumerator<SourceRecord> rows = source.GetEnumerator();
        while (MoveNext(rows))
        {
            yield return rows.Current;
        }
    }

    private bool MoveNext(IEnumerator<SourceRecord> rows)
    {
        try
        {
            return rows.MoveNext();
        }
        catch
        {
            HasFailed = true;
            throw;
        }
    }
}
