using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata;
using Mortality.Storage.Bulk;
using SQLitePCL;

namespace Mortality.Storage.Sqlite;

/// <summary>
/// A connection that outlives many short units of work, and so keeps its cache and its prepared statements.
/// </summary>
internal sealed class BulkConnection : IDisposable
{
    private readonly StudyDatabase _database;
    private readonly CancellationToken _cancellation;
    private readonly SqliteConnection _connection;
    private readonly IModel _model;
    private readonly Dictionary<string, Statement> _statements = [];

    public BulkConnection(StudyDatabase database, CancellationToken cancellation)
    {
        _database = database;
        _cancellation = cancellation;
        _model = database.Use(db => db.Model, cancellation);
        _connection = new SqliteConnection(database.Use(db => db.Database.GetConnectionString(), cancellation));
    }

    /// <summary>
    /// Runs work that can be run again, with the database's retries and messages. The other members are for use inside
    /// it.
    /// </summary>
    public T Use<T>(Func<T> work) =>
        _database.Retry(
            () =>
            {
                _connection.Open();

                // A prepared statement would otherwise fail at once on the brief lock of a connection that is closing.
                raw.sqlite3_busy_timeout(_connection.Handle, 1000 * _connection.DefaultTimeout);
                try
                {
                    return work();
                }
                finally
                {
                    // A statement left on a row would keep the log from being emptied.
                    foreach (Statement statement in _statements.Values)
                    {
                        statement.Reset();
                    }
                }
            },
            _cancellation
        );

    public TableMap Table(Type type) => TableMap.Of(_model, type);

    public SqliteTransaction Begin() => _connection.BeginTransaction();

    public Statement Prepared(string sql)
    {
        if (!_statements.TryGetValue(sql, out Statement? statement))
        {
            statement = new Statement(_connection, sql);
            _statements[sql] = statement;
        }

        return statement;
    }

    /// <returns>The first value of the first row, if there is one.</returns>
    public object? Execute(string sql)
    {
        using SqliteCommand command = _connection.CreateCommand();
        command.CommandText = sql;
        return command.ExecuteScalar();
    }

    public void Dispose()
    {
        foreach (Statement statement in _statements.Values)
        {
            statement.Dispose();
        }

        _connection.Dispose();
    }
}
