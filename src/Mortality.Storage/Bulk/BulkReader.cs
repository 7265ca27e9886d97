using System.Globalization;
using Mortality.Domain.Documents;

namespace Mortality.Storage.Bulk;

/// <summary>Reads many rows, and holds no snapshot of the database between calls.</summary>
internal sealed class BulkReader(StudyDatabase database, CancellationToken cancellation) : IDisposable
{
    private readonly BulkConnection _connection = new(database, cancellation);

    /// <summary>The records of an extract that follow one, in order; its first ones if <paramref name="last"/> is null.</summary>
    public List<T> After<T>(int extractId, T? last, int most)
        where T : SourceRecord => _connection.Use(() =>
    {
        TableMap table = _connection.Table(typeof(T));
        Statement select = _connection.Prepared(
            $"SELECT {string.Join(", ", table.Columns)} FROM {table.Name} WHERE ExtractId = ? AND (Line, Part) > (?, ?) ORDER BY Line, Part");
        select.BindInteger(1, extractId);
        select.BindInteger(2, last?.Line ?? -1);
        select.BindInteger(3, last?.Part ?? -1);
        List<T> records = [];
        while (records.Count < most && select.Step())
        {
            records.Add((T)table.Read(select));
        }

        return records;
    });

    /// <summary>The records on those lines of an extract.</summary>
    public List<T> At<T>(int extractId, int[] lines)
        where T : SourceRecord => _connection.Use(() =>
    {
        TableMap table = _connection.Table(typeof(T));
        Statement select = _connection.Prepared(
            $"SELECT {string.Join(", ", table.Columns)} FROM {table.Name} WHERE ExtractId = ? AND Line IN (SELECT value FROM json_each(?)) ORDER BY Line, Part");
        select.BindInteger(1, extractId);
        select.BindText(2, $"[{string.Join(',', lines)}]");
        List<T> records = [];
        while (select.Step())
        {
            records.Add((T)table.Read(select));
        }

        return records;
    });

    /// <summary>In order of id, since ids are lower-case hex digits of one length.</summary>
    public List<(ulong CaseId, ulong Digest)> CaseDigests(string population) => _connection.Use(() =>
    {
        Statement select = _connection.Prepared("SELECT CaseId || Digest FROM Cases WHERE Population = ? ORDER BY CaseId");
        select.BindText(1, population);
        List<(ulong, ulong)> digests = [];
        while (select.Step())
        {
            ReadOnlySpan<byte> both = select.ReadUtf8(0);
            digests.Add((Hex(both[..16]), Hex(both[16..])));
        }

        return digests;
    });

    public void Dispose() => _connection.Dispose();

    private static ulong Hex(ReadOnlySpan<byte> digits) => ulong.Parse(digits, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture);
}
