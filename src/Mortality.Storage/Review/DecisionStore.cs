using Microsoft.EntityFrameworkCore;
using Mortality.Domain.Review;
using Mortality.Storage.Schema;

namespace Mortality.Storage.Review;

/// <summary>The decisions on one case, oldest first, undone ones included.</summary>
/// <param name="InDoubt">The ids of those that the last run did not apply. See <see cref="DecisionPlacement"/>.</param>
internal sealed record CaseHistory(List<Decision> Decisions, HashSet<int> InDoubt)
{
    public int LastId => Decisions is [.., var last] ? last.Id : 0;

    /// <summary>Those that stand and are not in doubt.</summary>
    public List<Decision> Holding() => Decision.Standing(Decisions).FindAll(decision => !InDoubt.Contains(decision.Id));
}

/// <summary>The reviewers' decisions, oldest first. The database itself refuses to change or delete one.</summary>
internal sealed class DecisionStore(StudyDatabase database)
{
    public List<Decision> All() => database.Use(db => db.Set<Decision>().AsNoTracking().OrderBy(d => d.Id).ToList());

    public Decision? Find(int id) => database.Use(db => db.Find<Decision>(id));

    public List<Decision> Splits() =>
        database.Use(db => db.Set<Decision>().AsNoTracking().Where(d => d.Kind == DecisionKind.Split).ToList());

    public List<DecisionPlacement> Placements() =>
        database.Use(db => db.Set<DecisionPlacement>().AsNoTracking().ToList());

    /// <param name="caseKeys">The case's id comes first.</param>
    public CaseHistory Of(IReadOnlyList<string> caseKeys) => database.Use(db => Of(db, caseKeys));

    /// <summary>By case id, the whole history of each case that has a decision which no run has applied.</summary>
    public Dictionary<string, CaseHistory> AwaitingRun()
    {
        const string Sql = """
            SELECT DISTINCT d."CaseId" FROM "Decisions" d
            WHERE NOT EXISTS (SELECT 1 FROM "DecisionPlacements" p WHERE p."DecisionId" = d."Id")
            AND EXISTS (SELECT 1 FROM "Cases" c WHERE c."CaseId" = d."CaseId" AND c."AppliedDecision" < d."Id")
            """;
        List<string> ids = database.Query(query => query.Rows(Sql, row => row.Text("CaseId")));
        return ids.Count == 0 ? [] : HistoriesOf(ids);
    }

    /// <summary>Those in force for which the last run found no case.</summary>
    public List<Decision> WithoutCase()
    {
        HashSet<int> ids = database.Use(db =>
            db.Set<DecisionPlacement>().Where(p => p.CaseId == "").Select(p => p.DecisionId).ToHashSet()
        );
        return ids.Count == 0 ? [] : Decision.InForce(All()).FindAll(decision => ids.Contains(decision.Id));
    }

    /// <summary>
    /// Where a reissue has taken the decisions that were made under a case id; null if that is not clear.
    /// </summary>
    public string? CaseFormerlyCalled(string caseId) =>
        database.Use(db =>
            db.Set<DecisionPlacement>()
                .Where(p => p.CaseId != "" && db.Set<Decision>().Any(d => d.Id == p.DecisionId && d.CaseId == caseId))
                .Select(p => p.CaseId)
                .Distinct()
                .ToList()
        )
            is [var only]
            ? only
            : null;

    /// <summary>
    /// Reads a case's history and adds to it under one write lock, so that no other decision can come between.
    /// </summary>
    /// <param name="decide">May throw to refuse.</param>
    /// <param name="scans">The bytes of the scans that it shows, unless they are stored already.</param>
    public Decision Append(
        IReadOnlyList<string> caseKeys,
        Func<List<Decision>, Decision> decide,
        IEnumerable<StoredScan>? scans = null
    ) =>
        database.Write(db =>
        {
            Decision added = Add(db, decide(Of(db, caseKeys).Decisions));
            ScanStore.Add(db, scans ?? []);
            if (added.IsCertificate)
            {
                db.SaveChanges();
                MarkReceived(db, added);
            }

            return added;
        });

    /// <summary>Stores where a run has put these decisions, in place of where they were.</summary>
    public void Place(IReadOnlyCollection<DecisionPlacement> placements, CancellationToken cancellation)
    {
        if (placements.Count == 0)
        {
            return;
        }

        HashSet<int> ids = [.. placements.Select(placement => placement.DecisionId)];
        database.Write(
            db =>
            {
                List<DecisionPlacement> stored =
                [
                    .. db.Set<DecisionPlacement>()
                        .AsEnumerable()
                        .Where(placement => ids.Contains(placement.DecisionId)),
                ];
                db.RemoveRange(stored.Except(placements));
                db.SaveChanges();
                db.AddRange(placements.Except(stored));
            },
            cancellation
        );
    }

    /// <summary>See <see cref="StudyDatabase.AmendDecisions"/>.</summary>
    public void Amend(IEnumerable<Decision> amended, StudyChange? change, CancellationToken cancellation = default) =>
        database.AmendDecisions(
            db =>
            {
                db.UpdateRange(amended);
                db.SaveChanges();
                ScanStore.DeleteUnused(db);
                if (change is not null)
                {
                    db.Add(change);
                }
            },
            cancellation
        );

    private Dictionary<string, CaseHistory> HistoriesOf(List<string> ids) =>
        database.Use(db =>
        {
            var placed = db.Set<DecisionPlacement>()
                .Where(p => EF.Parameter(ids).Contains(p.CaseId))
                .Join(
                    db.Set<Decision>(),
                    p => p.DecisionId,
                    d => d.Id,
                    (p, d) =>
                        new
                        {
                            p.CaseId,
                            p.IsInDoubt,
                            Decision = d,
                        }
                )
                .AsNoTracking()
                .ToList();
            var unplaced = Unplaced(db)
                .Where(d => EF.Parameter(ids).Contains(d.CaseId))
                .AsEnumerable()
                .Select(d => new
                {
                    d.CaseId,
                    IsInDoubt = false,
                    Decision = d,
                });
            return placed
                .Concat(unplaced)
                .GroupBy(row => row.CaseId)
                .ToDictionary(
                    rows => rows.Key,
                    rows => new CaseHistory(
                        [.. rows.Select(row => row.Decision).OrderBy(d => d.Id)],
                        [.. rows.Where(row => row.IsInDoubt).Select(row => row.Decision.Id)]
                    )
                );
        });

    private static Decision Add(StudyContext db, Decision decision)
    {
        // Earlier decisions under this id may have followed their person to another case.
        int last = db.Set<Decision>().Where(d => d.CaseId == decision.CaseId).Max(d => (int?)d.Id) ?? 0;
        return db.Add(decision with { Follows = Math.Max(decision.Follows, last) }).Entity;
    }

    private static void MarkReceived(StudyContext db, Decision certificate) =>
        db.Add(
            new RequestMark
            {
                Population = certificate.Population,
                CaseId = certificate.CaseId,
                State = RequestState.Received,
                By = certificate.By,
                At = certificate.At,
                DecisionId = certificate.Id,
                Subject = certificate.Subject,
            }
        );

    private static IQueryable<Decision> Unplaced(StudyContext db) =>
        db.Set<Decision>().AsNoTracking().Where(d => !db.Set<DecisionPlacement>().Any(p => p.DecisionId == d.Id));

    private static CaseHistory Of(StudyContext db, IReadOnlyList<string> caseKeys)
    {
        string caseId = caseKeys is [var first, ..] ? first : "none";
        IQueryable<DecisionPlacement> placed = db.Set<DecisionPlacement>().Where(p => p.CaseId == caseId);
        List<Decision> decisions =
        [
            .. db.Set<Decision>()
                .AsNoTracking()
                .Where(d =>
                    placed.Any(p => p.DecisionId == d.Id)
                    || (
                        !db.Set<DecisionPlacement>().Any(p => p.DecisionId == d.Id)
                        && d.CaseKeys.Any(key => caseKeys.Contains(key))
                    )
                )
                .OrderBy(d => d.Id),
        ];
        return new CaseHistory(decisions, [.. placed.Where(p => p.IsInDoubt).Select(p => p.DecisionId)]);
    }
}
