using System.Linq.Expressions;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Storage;

namespace Mortality.Storage.Review;

/// <summary>The cases as the last run left them.</summary>
internal sealed class CaseStore(StudyDatabase database)
{
    // Small enough that a reviewer's decision never waits long for the lock.
    private const int BatchCases = 5000;

    public void Replace(string population, IEnumerable<(StoredCase Case, StoredCaseDetail Detail)> cases, CancellationToken cancellation)
    {
        Dictionary<string, string> stale = database.Use(
            db => db.Set<StoredCase>().Where(c => c.Population == population).Select(c => new { c.CaseId, c.Digest }).ToDictionary(c => c.CaseId, c => c.Digest), cancellation);
        foreach (var batch in cases.Where(c => !stale.Remove(c.Case.CaseId, out string? digest) || digest != c.Case.Digest).Chunk(BatchCases))
        {
            Write([.. batch.Select(c => c.Case.CaseId)], batch, cancellation);
        }

        foreach (string[] gone in stale.Keys.Chunk(BatchCases))
        {
            Write(gone, [], cancellation);
        }
    }

    /// <summary>The id and digest of each of a population's cases, which are sixteen hex digits each, as numbers. In order of id.</summary>
    public List<(ulong CaseId, ulong Digest)> Digests(string population, CancellationToken cancellation) => database.Use(
        db => db.Set<StoredCase>().Where(c => c.Population == population).Select(c => new { c.CaseId, c.Digest }).AsEnumerable()
            .Select(c => (Convert.ToUInt64(c.CaseId, 16), Convert.ToUInt64(c.Digest, 16))).Order().ToList(),
        cancellation);

    /// <summary>Stores cases that come in order of id, each in place of any that has its id.</summary>
    public void Put(IEnumerable<(StoredCase Case, StoredCaseDetail Detail)> cases, CancellationToken cancellation)
    {
        foreach (var batch in cases.Chunk(BatchCases))
        {
            Write([.. batch.Select(c => c.Case.CaseId)], batch, cancellation);
        }
    }

    public void Remove(IEnumerable<string> caseIds, CancellationToken cancellation)
    {
        foreach (string[] gone in caseIds.Chunk(BatchCases))
        {
            Write(gone, [], cancellation);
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

    private void Write(string[] removed, (StoredCase Case, StoredCaseDetail Detail)[] added, CancellationToken cancellation) => database.Use(db =>
    {
        using IDbContextTransaction transaction = db.Database.BeginTransaction();
        db.Set<StoredCase>().Where(c => EF.Parameter(removed).Contains(c.CaseId)).ExecuteDelete();
        BulkLoader.Insert(db, typeof(StoredCase), added.Select(c => c.Case));
        BulkLoader.Insert(db, typeof(StoredCaseDetail), added.Select(c => c.Detail));
        transaction.Commit();
    }, cancellation);
}
