using Microsoft.EntityFrameworkCore;
using Mortality.Domain.Documents;
using Mortality.Storage.Bulk;
using Mortality.Storage.Review;
using Mortality.Storage.Schema;

namespace Mortality.Storage.PostgreSql;

/// <summary>Writes by binary COPY. Any number of loads can run beside each other, and beside reviewers.</summary>
internal sealed class PostgreSqlLoader(PostgreSqlDatabase database, CancellationToken cancellation) : IBulkLoader
{
    // Fewer do not mislead the planner for the minute until the server's own statistics catch up.
    private const int FewestToAnalyse = 50_000;

    private long _casesPut;

    public void Append(int extractId, IReadOnlyList<SourceRecord> rows) =>
        database.Commit(
            db =>
            {
                foreach (IGrouping<Type, SourceRecord> table in rows.GroupBy(row => row.GetType()))
                {
                    BinaryCopy.Write(db, table.Key, table, extractId);
                }

                return true;
            },
            cancellation
        );

    public void DeleteRows(Type table, int extractId) =>
        database.Commit(
            db =>
            {
                string delete = $"DELETE FROM {TableMap.Of(db.Model, table).Name} WHERE \"ExtractId\" = {extractId}";
                return db.Database.ExecuteSqlRaw(delete);
            },
            cancellation
        );

    public void PutCases((StoredCase Case, StoredCaseDetail Detail)[] cases)
    {
        database.Commit(
            db =>
            {
                Delete(db, Array.ConvertAll(cases, c => c.Case.CaseId));
                BinaryCopy.Write(db, typeof(StoredCase), cases.Select(c => c.Case));
                BinaryCopy.Write(db, typeof(StoredCaseDetail), cases.Select(c => c.Detail));
                return true;
            },
            cancellation
        );
        _casesPut += cases.Length;
    }

    public void DeleteCases(string[] caseIds) => database.Commit(db => Delete(db, caseIds), cancellation);

    public void FinishCases()
    {
        if (_casesPut >= FewestToAnalyse)
        {
            database.Use(
                db => db.Database.ExecuteSqlRaw("""ANALYZE (SKIP_LOCKED) "Cases", "CaseDetails" """),
                cancellation
            );
        }
    }

    public void Dispose()
    {
        // Each batch borrows a connection from the pool, so nothing is held.
    }

    // Statistics from before a load would have the planner scan the whole table for each batch.
    private static int Delete(StudyContext db, string[] caseIds) =>
        db.Database.ExecuteSql(
            $"""SET LOCAL enable_seqscan = off; DELETE FROM "CaseDetails" WHERE "CaseId" = ANY({caseIds}); DELETE FROM "Cases" WHERE "CaseId" = ANY({caseIds})"""
        );
}
