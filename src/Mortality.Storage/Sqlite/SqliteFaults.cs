using Microsoft.Data.Sqlite;
using SQLitePCL;

namespace Mortality.Storage.Sqlite;

/// <summary>SQLite's errors in words that an operator can act on.</summary>
internal static class SqliteFaults
{
    public static bool IsBusy(SqliteException? error) => error?.SqliteErrorCode is raw.SQLITE_BUSY or raw.SQLITE_LOCKED;

    public static bool IsDamage(SqliteException? error) =>
        error?.SqliteErrorCode is raw.SQLITE_CORRUPT or raw.SQLITE_NOTADB;

    /// <summary>The rest of a sentence that starts with the file's name.</summary>
    public static string Explain(SqliteException error) =>
        error.SqliteErrorCode switch
        {
            _ when IsBusy(error) => "is locked. Another program holds it; close that program and run again.",
            _ when IsDamage(error) => $"is damaged, or is not a database. "
                + $"Bring back a backup with 'mortality restore', which keeps the damaged file. {error.Message}",
            raw.SQLITE_FULL =>
                "cannot be written: the disk is full, or the one for temporary files is. Nothing stored is lost. "
                    + "Free some space and run again.",
            raw.SQLITE_IOERR =>
                "cannot be read or written: the disk is full, a quota or a limit on file size is reached, "
                    + $"or the disk is failing. Mend that and run again. {error.Message}",
            raw.SQLITE_READONLY or raw.SQLITE_CANTOPEN or raw.SQLITE_PERM =>
                "cannot be opened for writing. Check that this user may write to it and to its folder. "
                    + $"{error.Message}",
            _ => $"cannot be used. {error.Message}",
        };
}
