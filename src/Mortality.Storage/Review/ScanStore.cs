using System.Security.Cryptography;
using Microsoft.EntityFrameworkCore;
using Mortality.Domain.Review;
using Mortality.Storage.Schema;

namespace Mortality.Storage.Review;

/// <summary>The bytes of a scan, kept once however many decisions show it.</summary>
internal sealed record StoredScan(string Sha256, byte[] Content)
{
    public static StoredScan Of(byte[] content) => new(Convert.ToHexStringLower(SHA256.HashData(content)), content);
}

/// <summary>Scans are in the database, so that whatever copies the decisions copies them too.</summary>
internal sealed class ScanStore(StudyDatabase database)
{
    /// <exception cref="StorageException">It is missing, or is not what was stored.</exception>
    public byte[] Read(string sha256)
    {
        byte[]? content = database.Use(db =>
            db.Set<StoredScan>().Where(scan => scan.Sha256 == sha256).Select(scan => scan.Content).SingleOrDefault()
        );
        if (content is null || StoredScan.Of(content).Sha256 != sha256)
        {
            throw new StorageException(
                $"The scan {sha256} is missing from the database, or damaged. A backup may have it."
            );
        }

        return content;
    }

    public static void Add(StudyContext db, IEnumerable<StoredScan> scans)
    {
        foreach (StoredScan scan in scans.DistinctBy(scan => scan.Sha256))
        {
            if (!db.Set<StoredScan>().Any(stored => stored.Sha256 == scan.Sha256))
            {
                db.Add(scan);
            }
        }
    }

    /// <summary>Deletes those that no decision shows any longer.</summary>
    public static void DeleteUnused(StudyContext db)
    {
        string[] used =
        [
            .. db.Set<Decision>()
                .Select(decision => decision.Scans)
                .AsEnumerable()
                .SelectMany(scans => scans ?? [])
                .Select(scan => scan.Sha256),
        ];
        db.Set<StoredScan>().Where(scan => !used.Contains(scan.Sha256)).ExecuteDelete();
    }
}
