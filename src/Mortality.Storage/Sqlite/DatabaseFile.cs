using Microsoft.Data.Sqlite;
using Mortality.Storage.Backup;
using SQLitePCL;

namespace Mortality.Storage.Sqlite;

/// <summary>A database of any schema version, handled whole and without the model.</summary>
internal sealed class DatabaseFile : IDisposable
{
    private const int PagesAtOnce = 4096;
    private const int TimeoutSeconds = 30;

    private readonly SqliteConnection _connection;

    public DatabaseFile(string path, SqliteOpenMode mode = SqliteOpenMode.ReadWrite)
    {
        _connection = new SqliteConnection(
            new SqliteConnectionStringBuilder
            {
                DataSource = path,
                Mode = mode,
                DefaultTimeout = TimeoutSeconds,
                Pooling = false,
            }.ToString()
        );
        _connection.Open();
        raw.sqlite3_busy_timeout(_connection.Handle, 1000 * TimeoutSeconds);
    }

    /// <summary>Empty for a database that is not Mortality's.</summary>
    public List<string> Migrations() =>
        HasTable("__EFMigrationsHistory") ? Query("SELECT MigrationId FROM __EFMigrationsHistory ORDER BY 1") : [];

    public ManualWork ManualWork() => new(_connection, HasTable);

    public List<string> Query(string sql)
    {
        using SqliteCommand command = new(sql, _connection);
        using SqliteDataReader reader = command.ExecuteReader();
        List<string> rows = [];
        while (reader.Read())
        {
            rows.Add(reader.GetString(0));
        }

        return rows;
    }

    /// <summary>Reads every page.</summary>
    /// <exception cref="SqliteException">It is damaged.</exception>
    public void Check(CancellationToken cancellation)
    {
        using CancellationTokenRegistration stop = cancellation.Register(() =>
            raw.sqlite3_interrupt(_connection.Handle)
        );
        try
        {
            if (Query("PRAGMA quick_check(1)") is not ["ok"])
            {
                throw new SqliteException("Its pages do not fit together.", raw.SQLITE_CORRUPT);
            }
        }
        finally
        {
            cancellation.ThrowIfCancellationRequested();
        }
    }

    /// <summary>
    /// Replaces all of <paramref name="target"/> in one transaction with this database as it is now. Others may go on
    /// writing to this one.
    /// </summary>
    /// <param name="onceLocked">
    /// Runs when nobody else can write to the target, and nothing has been written. May throw to call it off.
    /// </param>
    public void CopyTo(DatabaseFile target, CancellationToken cancellation, Action? onceLocked = null)
    {
        // Without a snapshot, each write by another process would start the copy again.
        using SqliteTransaction snapshot = _connection.BeginTransaction(deferred: true);
        using (SqliteCommand first = new("SELECT count(*) FROM sqlite_schema", _connection, snapshot))
        {
            first.ExecuteScalar();
        }

        using sqlite3_backup copy = raw.sqlite3_backup_init(
            target._connection.Handle,
            "main",
            _connection.Handle,
            "main"
        );
        if (copy.IsInvalid)
        {
            throw Failure(raw.sqlite3_errcode(target._connection.Handle));
        }

        bool done = Step(copy, 0);
        onceLocked?.Invoke();
        while (!done)
        {
            cancellation.ThrowIfCancellationRequested();
            done = Step(copy, PagesAtOnce);
        }
    }

    public void Dispose() => _connection.Dispose();

    private static bool Step(sqlite3_backup copy, int pages) =>
        raw.sqlite3_backup_step(copy, pages) switch
        {
            raw.SQLITE_OK => false,
            raw.SQLITE_DONE => true,
            int code => throw Failure(code),
        };

    private static SqliteException Failure(int code) =>
        new($"SQLite Error {code & 0xFF}: '{raw.sqlite3_errstr(code).utf8_to_string()}'.", code & 0xFF, code);

    private bool HasTable(string table) => Query($"SELECT name FROM sqlite_schema WHERE name = '{table}'").Count > 0;
}
