using System.Text.Json;
using Microsoft.Data.Sqlite;
using Mortality.Storage.Plain;

namespace Mortality.Storage.Sqlite;

internal sealed class SqliteQuery(string connectionString) : PlainQuery(new SqliteConnection(connectionString))
{
    public override string IsAmong(string column, string[] texts) =>
        $"{column} IN (SELECT value FROM json_each({Value(JsonSerializer.Serialize(texts))}))";

    public override string Contains(string column, string text) => $"instr({column}, {Value(text)}) > 0";
}
