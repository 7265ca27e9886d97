using System.Linq.Expressions;
using Microsoft.EntityFrameworkCore;
using Mortality.Storage.Bulk;
using Mortality.Storage.Schema;

namespace Mortality.Storage.Review;

/// <summary>The cases as the last run left them.</summary>
internal sealed class CaseStore(StudyDatabase database)
{
    // Small enough that a reviewer's decision never waits long for the lock.
    private const int BatchCases = 5000;

    // The queue's indexes are in no order of id, so for many cases it is cheaper to build them afterwards. That holds the lock,
    // for a second or two for each million cases, so a larger table, on which reviewers may be at work, keeps them.
    private const int FewestToDefer = 50_000;
    private const int LargestToDefer = 2_000_000;

    /// <summary>The id and digest of each of a population's cases, which are sixteen hex digits each, as numbers. In order of id.</summary>
    /// <remarks>It first builds any index that a killed <see cref="Put"/> left unbuilt, since there may be nothing more to put.</remarks>
    public List<(ulong CaseId, ulong Digest)> Digests(string population, CancellationToken cancellation)
    {
        using BulkLoader loader = new(database, cancellation);
        loader.BuildDeferred();
        using BulkReader reader = new(database, cancellation);
        return reader.CaseDigests(population);
    }

    /// <summary>Stores cases that come in order of id, each in place of any that has its id. They are enumerated on another thread.</summary>
    public void Put(IEnumerable<(StoredCase Case, StoredCaseDetail Detail)> cases, CancellationToken cancellation)
    {
        using BulkLoader loader = new(database, cancellation);
        long? before = null;
        long written = 0;
        foreach ((StoredCase Case, StoredCaseDetail Detail)[] batch in cases.ChunkAhead(BatchCases))
        {
            loader.Write(() =>
            {
                before ??= loader.RoughCount<StoredCase>();
                if (before <= LargestToDefer && written >= Math.Max(FewestToDefer, before.Value / 8))
                {
                    loader.Defer(StudyContext.WaitingIndex);
                    loader.Defer(StudyContext.QueueIndex);
                }

                loader.Upsert(Array.ConvertAll(batch, c => c.Case));
                loader.Upsert(Array.ConvertAll(batch, c => c.Detail));
            });
            written += batch.Length;
        }

        loader.BuildDeferred();
    }

    public void Remove(IEnumerable<string> caseIds, CancellationToken cancellation)
    {
        using BulkLoader loader = new(database, cancellation);
        foreach (string[] gone in caseIds.Chunk(BatchCases))
        {
            loader.Write(() =>
            {
                loader.Delete<StoredCaseDetail>(gone);
                loader.Delete<StoredCase>(gone);
            });
        }
    }

    public (StoredCase Case, string Detail)? Find(string caseId) => database.Use(db =>
        db.Set<StoredCase>().AsNoTracking().Where(c => c.CaseId == caseId).Join(db.Set<StoredCaseDetail>(), c => c.CaseId, d => d.CaseId, (c, d) => new { c, d.Json })
            .SingleOrDefault() is { } found ? (found.c, found.Json) : ((StoredCase, string)?)null);

    public int Count(IEnumerable<Expression<Func<StoredCase, bool>>> filters) => database.Use(db => Filtered(db.Set<StoredCase>(), filters).Count());

    /// <summary>In the order of the queue.</summary>
    public List<StoredCase> Page(IEnumerable<Expression<Func<StoredCase, bool>>> filters, int skip, int take) => database.Use(db =>
        Filtered(db.Set<StoredCase>(), filters).OrderByDescending(c => c.Priority).ThenBy(c => c.CaseId).Skip(skip).Take(take).ToList());

    /// <summary>In no order, which lets the scan stop early and read the table straight through.</summary>
    public List<StoredCase> Any(IEnumerable<Expression<Func<StoredCase, bool>>> filters, int take) =>
        database.Use(db => Filtered(db.Set<StoredCase>(), filters).Take(take).ToList());

    private static IQueryable<StoredCase> Filtered(IQueryable<StoredCase> cases, IEnumerable<Expression<Func<StoredCase, bool>>> filters) =>
        filters.Aggregate(cases.AsNoTracking(), (query, filter) => query.Where(filter));
}
