using System.Globalization;
using System.Security.Cryptography;
using Microsoft.Data.Sqlite;
using Mortality.Storage.Sqlite;

namespace Mortality.Storage.Backup;

internal sealed record BackupSummary(string File, long Bytes, string Sha256, int Decisions, int Accounts);

/// <summary>
/// A backup of either database: one SQLite file, and beside it its SHA-256, which finds the changed byte that SQLite's
/// own check cannot.
/// </summary>
internal static class BackupFile
{
    private const string Prefix = "mortality-";
    private const string PartialEnding = ".partial-backup";

    /// <summary>Where Mortality puts the copies that it makes unasked.</summary>
    public static string FolderIn(string dataFolder) => Path.Combine(dataFolder, "backups");

    /// <summary>A path that is not taken. Such names sort by age.</summary>
    public static string NewPath(string folder, DateTimeOffset now, string prefix = Prefix) =>
        Enumerable
            .Range(0, int.MaxValue)
            .Select(later =>
                now.UtcDateTime.AddSeconds(later).ToString("yyyy-MM-dd'T'HHmmss'Z'", CultureInfo.InvariantCulture)
            )
            .Select(stamp => Path.Combine(folder, $"{prefix}{stamp}.db"))
            .First(path => !Path.Exists(path));

    public static string? NewestIn(string folder) =>
        Directory.EnumerateFiles(folder, $"{Prefix}????-??-??T??????Z.db").Max(StringComparer.Ordinal);

    /// <summary>A study's own database is in WAL mode, and a backup never is.</summary>
    public static bool IsOne(string path)
    {
        try
        {
            using DatabaseFile file = new(path);
            return file.Query("PRAGMA journal_mode") is not ["wal"] && file.Migrations().Count > 0;
        }
        catch (SqliteException)
        {
            return false;
        }
    }

    /// <summary>The file appears whole and checked, or not at all.</summary>
    /// <param name="database">Where the copy is from, for messages.</param>
    /// <param name="fill">Copies the database into an empty file.</param>
    /// <exception cref="StorageException">The database is damaged or locked, or the copy does not fit.</exception>
    public static BackupSummary Write(string path, string database, Action<string> fill, CancellationToken cancellation)
    {
        path = Path.GetFullPath(path);
        string partial = StartPartial(path);
        try
        {
            BackupSummary summary = Copy(database, fill, partial, path, cancellation);

            // In this order, a kill leaves a backup without a checksum, never one with another's.
            File.Delete(ChecksumOf(path));
            File.Move(partial, path, overwrite: true);
            File.WriteAllText(partial, $"{summary.Sha256}  {Path.GetFileName(path)}\n");
            File.Move(partial, ChecksumOf(path), overwrite: true);
            return summary;
        }
        finally
        {
            File.Delete(partial);
        }
    }

    /// <summary>True also when there is no checksum beside it.</summary>
    public static bool MatchesChecksum(string path) =>
        !File.Exists(ChecksumOf(path))
        || File.ReadAllText(ChecksumOf(path)).StartsWith(Hash(path), StringComparison.OrdinalIgnoreCase);

    public static string ChecksumOf(string path) => path + ".sha256";

    private static BackupSummary Copy(
        string database,
        Action<string> fill,
        string partial,
        string path,
        CancellationToken cancellation
    )
    {
        ManualWork work;
        try
        {
            fill(partial);
            using DatabaseFile copy = new(partial);

            // Out of WAL mode it is one file, which can be read from a medium that cannot be written.
            copy.Query("PRAGMA journal_mode = DELETE");
            copy.Check(cancellation);
            work = copy.ManualWork();
        }
        catch (SqliteException error)
        {
            string lead = SqliteFaults.IsDamage(error)
                ? $"No backup was made: the database {database}"
                : $"The backup {path}";
            throw new StorageException($"{lead} {SqliteFaults.Explain(error)}", error);
        }

        return new BackupSummary(
            path,
            new FileInfo(partial).Length,
            Hash(partial),
            work.Decisions.Count,
            work.Accounts.Count
        );
    }

    // Clears away what killed backups left: those of this name, and any that nothing has written to for a day.
    private static string StartPartial(string path)
    {
        DirectoryInfo folder = new(PrivateFiles.CreateFolder(Path.GetDirectoryName(path) ?? path));
        string start = $".{Path.GetFileName(path)}.";
        foreach (FileInfo left in folder.GetFiles($".*{PartialEnding}*"))
        {
            if (
                left.Name.StartsWith(start, StringComparison.Ordinal)
                || left.LastWriteTimeUtc < DateTime.UtcNow.AddDays(-1)
            )
            {
                left.Delete();
            }
        }

        string partial = Path.Combine(folder.FullName, $"{start}{Guid.NewGuid():N}{PartialEnding}");
        PrivateFiles.CreateEmpty(partial);
        return partial;
    }

    private static string Hash(string path)
    {
        using FileStream stream = new(path, FileMode.Open, FileAccess.Read, FileShare.Read, 1 << 20);
        return Convert.ToHexStringLower(SHA256.HashData(stream));
    }
}
