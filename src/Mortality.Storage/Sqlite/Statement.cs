using System.Text;
using Microsoft.Data.Sqlite;
using Mortality.Storage.Bulk;
using SQLitePCL;

namespace Mortality.Storage.Sqlite;

/// <summary>
/// A prepared statement without ADO.NET's boxing and look-ups by name. Parameters count from 1, and columns from 0.
/// </summary>
internal sealed class Statement : IRowSink, IDisposable
{
    private readonly sqlite3 _database;
    private readonly sqlite3_stmt _statement;
    private byte[] _text = new byte[1024];

    public Statement(SqliteConnection open, string sql)
    {
        _database = open.Handle ?? throw new ArgumentException("The connection is closed.", nameof(open));
        Check(raw.sqlite3_prepare_v2(_database, sql, out _statement));
    }

    public void BindNull(int parameter)
    {
        // Every parameter is null until it is bound.
    }

    public void BindFlag(int parameter, bool value) => BindInteger(parameter, value ? 1 : 0);

    public void BindByte(int parameter, byte value) => BindInteger(parameter, value);

    public void BindInteger(int parameter, int value) => Check(raw.sqlite3_bind_int(_statement, parameter, value));

    public void BindLong(int parameter, long value) => Check(raw.sqlite3_bind_int64(_statement, parameter, value));

    public void BindReal(int parameter, double value) => Check(raw.sqlite3_bind_double(_statement, parameter, value));

    public void BindText(int parameter, string value)
    {
        int most = Encoding.UTF8.GetMaxByteCount(value.Length);
        if (most > _text.Length)
        {
            _text = new byte[2 * most];
        }

        Check(raw.sqlite3_bind_text(_statement, parameter, _text.AsSpan(0, Encoding.UTF8.GetBytes(value, _text))));
    }

    /// <returns>Whether there is a row to read.</returns>
    public bool Step()
    {
        int result = raw.sqlite3_step(_statement);
        Check(result);
        return result == raw.SQLITE_ROW;
    }

    /// <summary>Lets go of its rows, and sets every parameter to null.</summary>
    public void Reset()
    {
        // It can only repeat the error of the last step, which was thrown then.
        _ = raw.sqlite3_reset(_statement);
        Check(raw.sqlite3_clear_bindings(_statement));
    }

    public bool IsNull(int column) => raw.sqlite3_column_type(_statement, column) == raw.SQLITE_NULL;

    public long ReadInteger(int column) => raw.sqlite3_column_int64(_statement, column);

    public double ReadReal(int column) => raw.sqlite3_column_double(_statement, column);

    // By its length, since text may hold a zero.
    public string? ReadText(int column) => IsNull(column) ? null : Encoding.UTF8.GetString(ReadUtf8(column));

    /// <summary>Valid until the next step.</summary>
    public ReadOnlySpan<byte> ReadUtf8(int column) => raw.sqlite3_column_blob(_statement, column);

    public void Dispose() => _statement.Dispose();

    private void Check(int result)
    {
        if (result != raw.SQLITE_OK)
        {
            SqliteException.ThrowExceptionForRC(result, _database);
        }
    }
}
