using System.Globalization;
using Mortality.Domain;
using Mortality.Domain.Documents;
using Mortality.Storage.Bulk;
using Mortality.Storage.Review;

namespace Mortality.Storage.Sqlite;

internal sealed class SqliteReader(StudyDatabase database, CancellationToken cancellation) : IBulkReader
{
    private readonly BulkConnection _connection = new(database, cancellation);

    public List<T> After<T>(int extractId, T? last, int most)
        where T : SourceRecord =>
        _connection.Use(() =>
        {
            TableMap table = _connection.Table(typeof(T));
            Statement select = _connection.Prepared(
                $"SELECT {table.ColumnList} FROM {table.Name} WHERE ExtractId = ? AND (Line, Part) > (?, "
                    + "?) ORDER BY Line, Part"
            );
            select.BindInteger(1, extractId);
            select.BindInteger(2, last?.Line ?? -1);
            select.BindInteger(3, last?.Part ?? -1);
            Func<Statement, object> read = RowReaders.For(table);
            List<T> records = [];
            while (records.Count < most && select.Step())
            {
                records.Add((T)read(select));
            }

            return records;
        });

    public List<T> At<T>(int extractId, int[] lines)
        where T : SourceRecord =>
        _connection.Use(() =>
        {
            TableMap table = _connection.Table(typeof(T));
            Statement select = _connection.Prepared(
                $"SELECT {table.ColumnList} FROM {table.Name} WHERE ExtractId = ? AND Line IN (SELECT value FROM "
                    + "json_each(?)) ORDER BY Line, Part"
            );
            select.BindInteger(1, extractId);
            select.BindText(2, $"[{string.Join(',', lines)}]");
            Func<Statement, object> read = RowReaders.For(table);
            List<T> records = [];
            while (select.Step())
            {
                records.Add((T)read(select));
            }

            return records;
        });

    public List<(CaseKey Id, CaseVersion Version)> CaseVersions(string population) =>
        _connection.Use(() =>
        {
            Statement select = _connection.Prepared(
                "SELECT CaseId || Digest FROM Cases WHERE Population = ? ORDER BY CaseId"
            );
            select.BindText(1, population);
            List<(CaseKey, CaseVersion)> versions = [];
            while (select.Step())
            {
                ReadOnlySpan<byte> both = select.ReadUtf8(0);
                versions.Add((new CaseKey(Hex(both[..16])), new CaseVersion(Hex(both[16..]))));
            }

            return versions;
        });

    public void Dispose() => _connection.Dispose();

    private static ulong Hex(ReadOnlySpan<byte> digits) =>
        ulong.Parse(digits, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture);
}
