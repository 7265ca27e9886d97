using Mortality.Storage.Plain;
using Npgsql;

namespace Mortality.Storage.PostgreSql;

internal sealed class PostgreSqlQuery(string connectionString) : PlainQuery(new NpgsqlConnection(connectionString))
{
    public override string IsAmong(string column, string[] texts) =>
        $"{column} = ANY ({Value(Array.ConvertAll(texts, Stored))})";

    public override string Contains(string column, string text) => $"strpos({column}, {Value(text)}) > 0";

    protected override string Stored(string text) => TextConverter.Escape(text);

    protected override string Original(string stored) => TextConverter.Unescape(stored);
}
