using System.Diagnostics;
using Microsoft.Data.Sqlite;

namespace Mortality.Storage.Bulk;

/// <summary>Writes many rows, in short transactions. With <see cref="BulkReader"/>, it is all that the stores know of SQLite.</summary>
internal sealed class BulkLoader(StudyDatabase database, CancellationToken cancellation) : IDisposable
{
    // These hold for this connection alone, so a decision is still flushed as it is made. Here the log is flushed every 32 MB, outside the lock.
    // A power cut can lose only the last batches, whole, and the next ordinary commit flushes them. Callers write parents first, and delete them last.
    private const string Tuning = "PRAGMA synchronous = NORMAL; PRAGMA wal_autocheckpoint = 8192; PRAGMA cache_size = -65536; PRAGMA foreign_keys = OFF";

    // Several rows to a statement share the cost of opening the table and its indexes.
    private const int RowsAtOnce = 16;

    // SQLite has no queue for its lock: those who wait look again every 150 ms, so a long load must stand back for longer than that.
    private static readonly TimeSpan Turn = TimeSpan.FromSeconds(3);
    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(160);

    private readonly BulkConnection _connection = new(database, cancellation);
    private readonly Stopwatch _turn = new();

    /// <summary>One transaction, which is run again if another program holds the lock. The other methods are for use inside it.</summary>
    public T Write<T>(Func<T> work)
    {
        if (_turn.Elapsed > Turn)
        {
            Thread.Sleep(Pause);
            _turn.Restart();
        }

        return _connection.Use(() =>
        {
            if (!_turn.IsRunning)
            {
                _connection.Execute(Tuning);
                _turn.Start();
            }

            using SqliteTransaction transaction = _connection.Begin();
            T result = work();
            transaction.Commit();
            return result;
        });
    }

    public void Write(Action work) => Write(() =>
    {
        work();
        return 0;
    });

    /// <param name="extractId">Stored in place of the rows' own, which saves a copy of each.</param>
    public void Insert(Type type, IReadOnlyList<object> rows, int extractId) => Insert(_connection.Table(type), rows, extractId, onConflict: "");

    /// <summary>Each row takes the place of any that has its key.</summary>
    public void Upsert<T>(IReadOnlyList<T> rows)
        where T : class
    {
        TableMap table = _connection.Table(typeof(T));
        string changes = string.Join(", ", table.Columns.Except(table.Key).Select(column => $"{column} = excluded.{column}"));
        Insert(table, rows, extractId: 0, $"ON CONFLICT ({string.Join(", ", table.Key)}) DO UPDATE SET {changes}");
    }

    public void Delete<T>(IEnumerable<string> keys)
    {
        TableMap table = _connection.Table(typeof(T));
        Statement delete = _connection.Prepared($"DELETE FROM {table.Name} WHERE {table.Key.Single()} = ?");
        foreach (string key in keys)
        {
            delete.BindText(1, key);
            delete.Step();
            delete.Reset();
        }
    }

    /// <returns>Whether the extract may have more rows of that type.</returns>
    public bool DeleteSome(Type type, int extractId, int most)
    {
        string table = _connection.Table(type).Name;
        return (long?)_connection.Execute($"DELETE FROM {table} WHERE rowid IN (SELECT rowid FROM {table} WHERE ExtractId = {extractId} LIMIT {most}); SELECT changes()") == most;
    }

    /// <summary>Found without a scan. It is too high if rows were deleted.</summary>
    public long RoughCount<T>() => (long)_connection.Execute($"SELECT coalesce(max(rowid), 0) FROM {_connection.Table(typeof(T)).Name}")!;

    /// <summary>Drops an index, and keeps its definition as a <see cref="DeferredIndex"/>, which outlives a killed process.</summary>
    public void Defer(string index) =>
        _connection.Execute($"INSERT INTO DeferredIndexes (Name, Definition) SELECT name, sql FROM sqlite_master WHERE name = '{index}'; DROP INDEX IF EXISTS \"{index}\"");

    /// <summary>Builds every deferred index, each in a transaction of its own. Call it outside <see cref="Write(Action)"/>.</summary>
    public void BuildDeferred()
    {
        const string First = "FROM DeferredIndexes WHERE Name = (SELECT min(Name) FROM DeferredIndexes)";
        while (_connection.Use(() => _connection.Execute($"SELECT Definition {First}")) is string definition)
        {
            Write(() => _connection.Execute($"{definition}; DELETE {First}"));
        }
    }

    public void Dispose() => _connection.Dispose();

    private void Insert(TableMap table, IReadOnlyList<object> rows, int extractId, string onConflict)
    {
        RowBinder bind = table.Bind;
        int width = table.Columns.Count;
        int next = 0;
        foreach (int size in (int[])[RowsAtOnce, 1])
        {
            // OR FAIL spares SQLite a journal for each statement. The transaction is rolled back whole anyway.
            string values = string.Join(", ", Enumerable.Repeat($"({string.Join(", ", Enumerable.Repeat('?', width))})", size));
            Statement insert = _connection.Prepared($"INSERT OR FAIL INTO {table.Name} ({string.Join(", ", table.Columns)}) VALUES {values} {onConflict}");
            while (rows.Count - next >= size)
            {
                for (int row = 0; row < size; row++)
                {
                    bind(insert, 1 + (row * width), rows[next++], extractId);
                }

                insert.Step();
                insert.Reset();
            }
        }
    }
}

/// <summary>An index that was dropped for a large load, and is still to be built again.</summary>
internal sealed record DeferredIndex(string Name, string Definition);
