using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.EntityFrameworkCore.Storage;
using Mortality.Storage.Locks;
using Mortality.Storage.Schema;
using Npgsql;

namespace Mortality.Storage.PostgreSql;

/// <summary>The locks of a study on a server. See <see cref="ServerLock"/>.</summary>
/// <param name="fence">Gets the token of each lock for as long as that is held.</param>
/// <param name="timeout">How long this process may be silent before others end its sessions.</param>
internal sealed class ServerLocks(PostgreSqlDatabase database, string connectionString, Fence? fence, TimeSpan timeout)
    : IStudyLocks
{
    private bool _hasTable;

    public IDisposable? TryTake(string name, CancellationToken cancellation)
    {
        if (!_hasTable)
        {
            database.Use(MakeTable, cancellation);
            _hasTable = true;
        }

        ServerLock wanted = new(connectionString, name, fence, timeout);
        bool isOurs = false;
        try
        {
            isOurs = database.Retry(wanted.TryTake, cancellation);
            return isOurs ? wanted : null;
        }
        finally
        {
            if (!isOurs)
            {
                wanted.Dispose();
            }
        }
    }

    /// <remarks>A lock whose holder has been silent for too long is not counted.</remarks>
    public int CountHeld(string prefix) =>
        database.Use(db =>
        {
            try
            {
                return db
                    .Database.SqlQuery<int>(
                        $"""
                        SELECT count(*)::int AS "Value" FROM "Locks"
                        JOIN pg_stat_activity ON pid = "Session" AND application_name = "Process"
                        WHERE starts_with("Name", {prefix}) AND state_change > clock_timestamp() - "Timeout"
                        """
                    )
                    .Single();
            }
            catch (PostgresException error)
                when (error.SqlState is PostgresErrorCodes.UndefinedTable or PostgresErrorCodes.InvalidCatalogName)
            {
                return 0;
            }
        });

    /// <summary>Within a transaction, it also keeps anyone from taking those locks over until that ends.</summary>
    /// <exception cref="StorageException">One of the fence's locks has been lost.</exception>
    public void Confirm(StudyContext db)
    {
        while (fence?.Tokens is { Count: > 0 } held)
        {
            Guid[] tokens = [.. held];
            int found = db
                .Database.SqlQuery<Guid>($"""SELECT "Token" FROM "Locks" WHERE "Token" = ANY({tokens}) FOR SHARE""")
                .AsEnumerable()
                .Count();
            if (found == tokens.Length)
            {
                return;
            }

            // Otherwise another thread has just given one up, and the rest are asked for again.
            if (fence.Tokens == held)
            {
                throw Fence.Breach();
            }
        }
    }

    // It is in no migration, since migrations run under a lock.
    private static void MakeTable(StudyContext db)
    {
        IRelationalDatabaseCreator creator = db.GetService<IRelationalDatabaseCreator>();
        if (!creator.Exists())
        {
            creator.Create();
        }

        using IDbContextTransaction transaction = db.Database.BeginTransaction();
        db.Database.ExecuteSql($"SELECT pg_advisory_xact_lock({ServerLock.KeyOf("the table of locks")})");
        db.Database.ExecuteSqlRaw(
            """
            CREATE TABLE IF NOT EXISTS "Locks" (
                "Name" text PRIMARY KEY, "Token" uuid NOT NULL, "Process" text NOT NULL,
                "Session" integer NOT NULL, "Timeout" interval NOT NULL)
            """
        );
        transaction.Commit();
    }
}
