using Mortality.Storage.PostgreSql;
using Mortality.Storage.Sqlite;

namespace Mortality.Storage;

/// <summary>Which database a study has.</summary>
internal sealed record StorageSettings
{
    public const string ConnectionName = "Mortality";

    private const string Sqlite = "Sqlite";
    private const string PostgreSql = "PostgreSql";

    // No property, which the record would print.
    private string? _connectionString;

    public string Provider { get; init; } = Sqlite;

    public string? Problem =>
        Is(Sqlite) ? null
        : Is(PostgreSql) ? ServerProblem
        : $"Storage:Provider is '{Provider}', but must be {Sqlite} or {PostgreSql}.";

    /// <summary>What is wrong with the connection string, whichever provider is chosen.</summary>
    public string? ServerProblem => ConnectionString.Problem(_connectionString);

    public StorageSettings With(string? connectionString) => this with { _connectionString = connectionString };

    /// <summary>Nothing is opened or created until it is used.</summary>
    /// <exception cref="StorageException">SQLite is chosen for a folder whose study is on a server.</exception>
    public StudyDatabase Open(string dataFolder, DatabaseOptions? options = null)
    {
        if (Is(PostgreSql))
        {
            return Server(dataFolder, options);
        }

        new FolderMark(dataFolder).RefuseSqlite();
        return new SqliteDatabase(dataFolder, options);
    }

    /// <summary>Copies the data folder's own database to the server. The caller holds the run lock.</summary>
    /// <exception cref="StorageException">Nothing was copied.</exception>
    public IReadOnlyDictionary<string, long> MoveToServer(
        string dataFolder,
        DatabaseOptions options,
        CancellationToken cancellation
    ) => Server(dataFolder, options).TakeOver(new SqliteDatabase(dataFolder, options), cancellation);

    private PostgreSqlDatabase Server(string dataFolder, DatabaseOptions? options) =>
        new(_connectionString ?? "", dataFolder, options);

    private bool Is(string provider) => provider.Equals(Provider, StringComparison.OrdinalIgnoreCase);
}
