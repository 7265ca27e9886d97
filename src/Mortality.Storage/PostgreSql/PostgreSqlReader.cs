using Microsoft.EntityFrameworkCore;
using Mortality.Domain;
using Mortality.Domain.Documents;
using Mortality.Storage.Bulk;
using Mortality.Storage.Review;

namespace Mortality.Storage.PostgreSql;

internal sealed class PostgreSqlReader(PostgreSqlDatabase database, CancellationToken cancellation) : IBulkReader
{
    public List<T> After<T>(int extractId, T? last, int most)
        where T : SourceRecord
    {
        int line = last?.Line ?? -1;
        int part = last?.Part ?? -1;
        return database.Use(
            db =>
            {
                // Without statistics on a new extract, the planner would sort all that is left of it for each page.
                using IDisposable transaction = db.Database.BeginTransaction();
                db.Database.ExecuteSqlRaw("SET LOCAL enable_sort = off");
                return db.Set<T>()
                    .AsNoTracking()
                    .Where(r =>
                        r.ExtractId == extractId
                        && EF.Functions.GreaterThan(ValueTuple.Create(r.Line, r.Part), ValueTuple.Create(line, part))
                    )
                    .OrderBy(r => r.Line)
                    .ThenBy(r => r.Part)
                    .Take(most)
                    .ToList();
            },
            cancellation
        );
    }

    public List<T> At<T>(int extractId, int[] lines)
        where T : SourceRecord =>
        database.Use(
            db =>
                db.Set<T>()
                    .AsNoTracking()
                    .Where(r => r.ExtractId == extractId && lines.Contains(r.Line))
                    .OrderBy(r => r.Line)
                    .ThenBy(r => r.Part)
                    .ToList(),
            cancellation
        );

    public List<(CaseKey Id, CaseVersion Version)> CaseVersions(string population) =>
        database.Use(
            db =>
                db.Set<StoredCase>()
                    .Where(c => c.Population == population)
                    .OrderBy(c => c.CaseId)
                    .Select(c => new { c.CaseId, c.Digest })
                    .AsEnumerable()
                    .Select(c => (CaseKey.Parse(c.CaseId), CaseVersion.Parse(c.Digest)))
                    .ToList(),
            cancellation
        );

    public void Dispose()
    {
        // Each page borrows a connection from the pool, so nothing is held.
    }
}
