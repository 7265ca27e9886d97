using Mortality.Storage.Sqlite;

namespace Mortality.Storage.Tests;

/// <summary>Tests that must hold on both databases. Each class of them has a nested class for each.</summary>
public abstract class StoreTests : IDisposable
{
    private protected static readonly DateTime Noon = new(2024, 5, 6, 12, 0, 0, DateTimeKind.Utc);

    private protected StoreTests(bool onServer)
    {
        Server = onServer ? new ServerDatabase() : null;
        Folder = new TempFolder();
        Database = Open();
        Database.Migrate(Token);
    }

    private protected static CancellationToken Token => TestContext.Current.CancellationToken;

    private protected ServerDatabase Server { get; }

    private protected TempFolder Folder { get; }

    private protected StudyDatabase Database { get; }

    public void Dispose()
    {
        Server?.Dispose();
        Folder.Dispose();
        GC.SuppressFinalize(this);
    }

    private protected StudyDatabase Open(DatabaseOptions options = null) =>
        Server?.Open(Folder.Root, options) ?? new SqliteDatabase(Folder.Root, options);
}
