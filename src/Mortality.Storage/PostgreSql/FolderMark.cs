using Mortality.Storage.Backup;
using Mortality.Storage.Sqlite;

namespace Mortality.Storage.PostgreSql;

/// <summary>
/// A file which says that a data folder's study is on a server. Without it, one command typed without the settings
/// would start an empty SQLite study there, and publish a release that has none of the decisions.
/// </summary>
internal sealed class FolderMark(string dataFolder)
{
    private readonly string _path = Path.GetFullPath(Path.Combine(dataFolder, "on-postgresql.txt"));

    /// <exception cref="StorageException">The folder is marked.</exception>
    public void RefuseSqlite()
    {
        if (File.Exists(_path))
        {
            throw new StorageException(
                "The study of this data folder is on PostgreSQL, so give Storage:Provider=PostgreSql and "
                    + $"ConnectionStrings:Mortality. To go back to SQLite, delete {_path} and restore a backup."
            );
        }
    }

    /// <exception cref="StorageException">
    /// The folder's SQLite file holds people's work that the server lacks.
    /// </exception>
    public void Set(PostgreSqlDatabase server)
    {
        if (File.Exists(_path))
        {
            return;
        }

        SqliteDatabase earlier = new(dataFolder);
        if (earlier.Exists() && WouldBeLeftBehind(earlier, server))
        {
            throw new StorageException(
                $"{earlier.FilePath} holds decisions, accounts or withdrawals that the PostgreSQL database lacks. "
                    + "Bring them into an empty database with 'mortality migrate', "
                    + "or move that file away to go on without them."
            );
        }

        Write();
    }

    public void Write()
    {
        File.WriteAllText(
            _path,
            "The study of this folder is in a PostgreSQL database. "
                + "While this file is here, Mortality refuses to use SQLite for it.\n"
        );
    }

    private static bool WouldBeLeftBehind(SqliteDatabase earlier, PostgreSqlDatabase server)
    {
        ManualWork work = earlier.Retry(
            () =>
            {
                using DatabaseFile file = new(earlier.FilePath);
                return file.ManualWork();
            },
            CancellationToken.None
        );
        bool holdsAStudy = server.Exists() && server.Use(StudyTransfer.HoldsAStudy);
        return holdsAStudy ? work.HasReviewsBeyond(ManualWork.OnServer(server)) : !work.IsEmpty;
    }
}
