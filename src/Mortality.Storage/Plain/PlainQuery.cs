using System.Data.Common;

namespace Mortality.Storage.Plain;

/// <summary>
/// One query in SQL, for what a short command must read before it answers. Building EF's model and compiling a first
/// query take longer than all the rest of such a command.
/// </summary>
internal abstract class PlainQuery(DbConnection connection) : IDisposable
{
    private readonly DbCommand _command = connection.CreateCommand();

    /// <returns>The name of a parameter that holds it.</returns>
    public string Value(object value)
    {
        DbParameter parameter = _command.CreateParameter();
        parameter.ParameterName = $"@p{_command.Parameters.Count}";
        parameter.Value = value is string text ? Stored(text) : value;
        _command.Parameters.Add(parameter);
        return parameter.ParameterName;
    }

    /// <summary>The condition that a column is one of any number of texts.</summary>
    public abstract string IsAmong(string column, string[] texts);

    /// <summary>The condition that a column holds this very text, in which no character is a wildcard.</summary>
    public abstract string Contains(string column, string text);

    public List<T> Rows<T>(string sql, Func<PlainRow, T> read)
    {
        connection.Open();
        _command.CommandText = sql;
        using DbDataReader reader = _command.ExecuteReader();
        PlainRow row = new(reader, Original);
        List<T> rows = [];
        while (reader.Read())
        {
            rows.Add(read(row));
        }

        return rows;
    }

    public bool HasRows(string sql) => Rows($"{sql} LIMIT 1", row => row).Count > 0;

    public void Dispose()
    {
        _command.Dispose();
        connection.Dispose();
    }

    protected virtual string Stored(string text) => text;

    protected virtual string Original(string stored) => stored;
}
