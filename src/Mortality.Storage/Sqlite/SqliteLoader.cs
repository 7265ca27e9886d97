using System.Diagnostics;
using Microsoft.Data.Sqlite;
using Mortality.Domain.Documents;
using Mortality.Storage.Bulk;
using Mortality.Storage.Review;
using Mortality.Storage.Schema;

namespace Mortality.Storage.Sqlite;

/// <summary>Writes in short transactions, between which others get their turn at the one lock.</summary>
internal sealed class SqliteLoader(SqliteDatabase database, CancellationToken cancellation) : IBulkLoader
{
    // These hold for this connection alone, so a decision is still flushed as it is made. Here the log is flushed every
    // 32 MB, outside the lock. A power cut can lose only the last batches, whole, and the next ordinary commit flushes
    // them.
    private const string Tuning =
        "PRAGMA synchronous = NORMAL; PRAGMA wal_autocheckpoint = 8192; PRAGMA cache_size = -65536; "
        + "PRAGMA foreign_keys = OFF";

    // Several rows to a statement share the cost of opening the table and its indexes.
    private const int RowsAtOnce = 16;
    private const int DeletedAtOnce = 10_000;

    // The queue's indexes are in no order of id, so for many cases it is cheaper to build them afterwards. That holds
    // the lock, for a second or two for each million cases, so a larger table, on which reviewers may be at work, keeps
    // them.
    private const int FewestToDefer = 50_000;
    private const int LargestToDefer = 2_000_000;

    // SQLite has no queue for its lock: those who wait look again every 150 ms, so a long load must stand back for
    // longer than that.
    private static readonly TimeSpan Turn = TimeSpan.FromSeconds(3);
    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(160);

    private readonly BulkConnection _connection = new(database, cancellation);
    private readonly Stopwatch _turn = new();
    private long? _casesBefore;
    private long _casesPut;

    public void Append(int extractId, IReadOnlyList<SourceRecord> rows) =>
        Write(() =>
        {
            foreach (IGrouping<Type, SourceRecord> table in rows.GroupBy(row => row.GetType()))
            {
                Insert(_connection.Table(table.Key), [.. table], extractId);
            }
        });

    /// <summary>Rows of one table, as they are.</summary>
    public void Copy(object[] rows) => Write(() => Insert(_connection.Table(rows[0].GetType()), rows));

    public void DeleteRows(Type table, int extractId)
    {
        string name = _connection.Table(table).Name;
        string delete =
            $"DELETE FROM {name} WHERE rowid IN (SELECT rowid FROM {name} WHERE ExtractId = {extractId} LIMIT "
            + $"{DeletedAtOnce}); SELECT changes()";
        for (bool more = true; more; )
        {
            Write(() => more = (long?)_connection.Execute(delete) == DeletedAtOnce);
        }
    }

    public void PutCases((StoredCase Case, StoredCaseDetail Detail)[] cases)
    {
        Write(() =>
        {
            // Found without a scan. It is too high if rows were deleted.
            _casesBefore ??= (long)_connection.Execute("SELECT coalesce(max(rowid), 0) FROM Cases")!;
            if (_casesBefore <= LargestToDefer && _casesPut >= Math.Max(FewestToDefer, _casesBefore.Value / 8))
            {
                Defer(StudyContext.WaitingIndex);
                Defer(StudyContext.QueueIndex);
            }

            Upsert(Array.ConvertAll(cases, c => c.Case));
            Upsert(Array.ConvertAll(cases, c => c.Detail));
        });
        _casesPut += cases.Length;
    }

    public void DeleteCases(string[] caseIds) =>
        Write(() =>
        {
            foreach (string table in (string[])["CaseDetails", "Cases"])
            {
                Statement delete = _connection.Prepared($"DELETE FROM {table} WHERE CaseId = ?");
                foreach (string id in caseIds)
                {
                    delete.BindText(1, id);
                    delete.Step();
                    delete.Reset();
                }
            }
        });

    /// <summary>Builds every deferred index, each in a transaction of its own.</summary>
    public void FinishCases()
    {
        const string First = "FROM DeferredIndexes WHERE Name = (SELECT min(Name) FROM DeferredIndexes)";
        while (_connection.Use(() => _connection.Execute($"SELECT Definition {First}")) is string definition)
        {
            Write(() => _connection.Execute($"{definition}; DELETE {First}"));
        }
    }

    public void Dispose() => _connection.Dispose();

    // Its definition is kept as a DeferredIndex, which outlives a killed process.
    private void Defer(string index) =>
        _connection.Execute(
            "INSERT INTO DeferredIndexes (Name, Definition) SELECT name, "
                + $"sql FROM sqlite_master WHERE name = '{index}'; DROP INDEX IF EXISTS \"{index}\""
        );

    // One transaction, which is run again if another program holds the lock.
    private void Write(Action work)
    {
        if (_turn.Elapsed > Turn)
        {
            Thread.Sleep(Pause);
            _turn.Restart();
        }

        _connection.Use(() =>
        {
            if (!_turn.IsRunning)
            {
                _connection.Execute(Tuning);
                _turn.Start();
            }

            using SqliteTransaction transaction = _connection.Begin();
            work();
            transaction.Commit();
            return true;
        });
    }

    private void Upsert<T>(IReadOnlyList<T> rows)
        where T : class
    {
        TableMap table = _connection.Table(typeof(T));
        string changes = string.Join(
            ", ",
            table.Columns.Except(table.Key).Select(column => $"{column} = excluded.{column}")
        );
        Insert(table, rows, onConflict: $"ON CONFLICT ({string.Join(", ", table.Key)}) DO UPDATE SET {changes}");
    }

    private void Insert(TableMap table, IReadOnlyList<object> rows, int extractId = 0, string onConflict = "")
    {
        RowBinder<Statement> bind = RowBinders<Statement>.For(table);
        int width = table.Columns.Count;
        int next = 0;
        foreach (int size in (int[])[RowsAtOnce, 1])
        {
            // OR FAIL spares SQLite a journal for each statement. The transaction is rolled back whole anyway.
            string values = string.Join(
                ", ",
                Enumerable.Repeat($"({string.Join(", ", Enumerable.Repeat('?', width))})", size)
            );
            Statement insert = _connection.Prepared(
                $"INSERT OR FAIL INTO {table.Name} ({table.ColumnList}) VALUES {values} {onConflict}"
            );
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
