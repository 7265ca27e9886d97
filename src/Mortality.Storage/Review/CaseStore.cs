using Microsoft.EntityFrameworkCore;
using Mortality.Domain;
using Mortality.Storage.Bulk;
using Mortality.Storage.Plain;

namespace Mortality.Storage.Review;

/// <summary>The cases as the last run left them.</summary>
internal sealed class CaseStore(StudyDatabase database)
{
    // Small enough that a reviewer's decision never waits long for the lock.
    private const int BatchCases = 5000;

    /// <summary>The id and version of each of a population's cases, in order of id.</summary>
    /// <remarks>
    /// It first finishes what a killed <see cref="Put"/> left, since there may be nothing more to put.
    /// </remarks>
    public List<(CaseKey Id, CaseVersion Version)> Versions(string population, CancellationToken cancellation)
    {
        using IBulkLoader loader = database.NewLoader(cancellation);
        loader.FinishCases();
        using IBulkReader reader = database.NewReader(cancellation);
        return reader.CaseVersions(population);
    }

    /// <summary>
    /// Stores cases that come in order of id, each in place of any that has its id. They are enumerated on another
    /// thread.
    /// </summary>
    public void Put(IEnumerable<(StoredCase Case, StoredCaseDetail Detail)> cases, CancellationToken cancellation)
    {
        using IBulkLoader loader = database.NewLoader(cancellation);
        foreach ((StoredCase Case, StoredCaseDetail Detail)[] batch in cases.ChunkAhead(BatchCases))
        {
            loader.PutCases(batch);
        }

        loader.FinishCases();
    }

    public void Remove(IEnumerable<string> caseIds, CancellationToken cancellation)
    {
        using IBulkLoader loader = database.NewLoader(cancellation);
        foreach (string[] gone in caseIds.Chunk(BatchCases))
        {
            loader.DeleteCases(gone);
        }
    }

    public (StoredCase Case, string Detail)? Find(string caseId) =>
        database.Use(db =>
            db.Set<StoredCase>()
                .AsNoTracking()
                .Where(c => c.CaseId == caseId)
                .Join(db.Set<StoredCaseDetail>(), c => c.CaseId, d => d.CaseId, (c, d) => new { c, d.Json })
                .SingleOrDefault()
                is { } found
                ? (found.c, found.Json)
                : ((StoredCase, string)?)null
        );

    /// <summary>In no order, and without the ids that have no case.</summary>
    public List<(StoredCase Case, string Detail)> Find(string[] caseIds) =>
        database.Use(db =>
            db.Set<StoredCase>()
                .AsNoTracking()
                .Where(c => caseIds.Contains(c.CaseId))
                .Join(db.Set<StoredCaseDetail>(), c => c.CaseId, d => d.CaseId, (c, d) => new { c, d.Json })
                .AsEnumerable()
                .Select(found => (found.c, found.Json))
                .ToList()
        );

    public int Count(IEnumerable<CaseCondition> conditions) =>
        database.Query(query =>
            query.Rows($"SELECT count(*) AS total FROM \"Cases\" {Where(query, conditions)}", row =>
                row.Integer("total")
            )[0]
        );

    /// <summary>In the order of the queue.</summary>
    public List<StoredCase> Page(IEnumerable<CaseCondition> conditions, int skip, int take) =>
        database.Query(query =>
            query.Rows(
                $"""
                SELECT * FROM "Cases" {Where(query, conditions)}
                ORDER BY "Priority" DESC, "CaseId" LIMIT {query.Value(take)} OFFSET {query.Value(skip)}
                """,
                StoredCase.From
            )
        );

    /// <summary>In no order, which lets the scan stop early and read the table straight through.</summary>
    public List<StoredCase> Any(IEnumerable<CaseCondition> conditions, int take) =>
        database.Query(query =>
            query.Rows($"SELECT * FROM \"Cases\" {Where(query, conditions)} LIMIT {query.Value(take)}", StoredCase.From)
        );

    private static string Where(PlainQuery query, IEnumerable<CaseCondition> conditions)
    {
        string all = string.Join(" AND ", conditions.Select(condition => condition.Sql(query)));
        return all.Length == 0 ? "" : $"WHERE {all}";
    }
}
