using Npgsql;

namespace Mortality.Storage.Tests;

/// <summary>An empty PostgreSQL database of a test's own. The test is skipped where no server is named.</summary>
internal sealed class ServerDatabase : IDisposable
{
    private const string Variable = "MORTALITY_TEST_POSTGRESQL";

    private readonly string _server;
    private readonly string _name = $"mortality_test_{Guid.NewGuid():N}";

    /// <param name="server">In place of the one that all tests share.</param>
    /// <param name="how">
    /// What follows the name in <c>CREATE DATABASE</c>. By default it sorts as French does, and so not as SQLite.
    /// </param>
    public ServerDatabase(string server = null, string how = "LOCALE_PROVIDER icu ICU_LOCALE 'fr-FR'")
    {
        _server = server ?? SharedServer();
        Administer($"CREATE DATABASE {_name} TEMPLATE template0 {how}");
        ConnectionString = new NpgsqlConnectionStringBuilder(_server)
        {
            Database = _name,
            ConnectionIdleLifetime = 2,
            ConnectionPruningInterval = 1,
        }.ConnectionString;
    }

    public string ConnectionString { get; }

    public string Password => new NpgsqlConnectionStringBuilder(_server).Password;

    public static string SharedServer()
    {
        string server = Environment.GetEnvironmentVariable(Variable);
        Assert.SkipWhen(
            string.IsNullOrEmpty(server),
            $"No PostgreSQL server: {Variable} is not set. See docs/development.md."
        );
        return server;
    }

    public StudyDatabase Open(string folder, DatabaseOptions options = null) =>
        new StorageSettings { Provider = "PostgreSql" }
            .With(ConnectionString)
            .Open(folder, options);

    /// <returns>The first value of the first row.</returns>
    public object Execute(string sql) => Execute(ConnectionString, sql);

    public void Dispose() => Administer($"DROP DATABASE IF EXISTS {_name} WITH (FORCE)");

    private static object Execute(string connectionString, string sql)
    {
        using NpgsqlConnection connection = new($"{connectionString};Pooling=false");
        connection.Open();
        using NpgsqlCommand command = new(sql, connection);
        return command.ExecuteScalar();
    }

    private void Administer(string sql) => Execute($"{_server};Database=postgres", sql);
}
