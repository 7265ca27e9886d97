using Microsoft.EntityFrameworkCore;
using Mortality.Domain.Review;
using Mortality.Storage.Schema;

namespace Mortality.Storage.Review;

/// <summary>The reviewers' decisions, oldest first. The database itself refuses to change or delete one.</summary>
internal sealed class DecisionStore(StudyDatabase database)
{
    public List<Decision> All() => database.Use(db => db.Set<Decision>().AsNoTracking().OrderBy(d => d.Id).ToList());

    public List<Decision> Of(IReadOnlyList<string> caseKeys) => database.Use(db => Of(db, caseKeys));

    /// <summary>The whole history of each case that has a decision which no run has applied.</summary>
    public ILookup<string, Decision> AwaitingRun() =>
        database.Use(db =>
        {
            IQueryable<string> awaiting = db.Set<Decision>()
                .Where(d => db.Set<StoredCase>().Any(c => c.CaseId == d.CaseId && c.AppliedDecision < d.Id))
                .Select(d => d.CaseId);
            return db.Set<Decision>()
                .AsNoTracking()
                .Where(d => awaiting.Contains(d.CaseId))
                .OrderBy(d => d.Id)
                .AsEnumerable()
                .ToLookup(d => d.CaseId);
        });

    /// <summary>
    /// Reads a case's history and adds to it under one write lock, so that no other decision can come between.
    /// </summary>
    /// <param name="decide">May throw to refuse.</param>
    public Decision Append(IReadOnlyList<string> caseKeys, Func<List<Decision>, Decision> decide) =>
        database.Write(db => db.Add(decide(Of(db, caseKeys))).Entity);

    private static List<Decision> Of(StudyContext db, IReadOnlyList<string> caseKeys) =>
        [
            .. db.Set<Decision>()
                .AsNoTracking()
                .Where(d => d.CaseKeys.Any(key => caseKeys.Contains(key)))
                .OrderBy(d => d.Id),
        ];
}
