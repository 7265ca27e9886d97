using Microsoft.EntityFrameworkCore;
using Mortality.Domain.Review;
using Mortality.Storage.Schema;

namespace Mortality.Storage.Review;

/// <summary>As much of a <see cref="StoredCase"/> as the index of sought cases holds.</summary>
internal sealed record SoughtCase(
    string CaseId,
    string Population,
    int Need,
    int DocumentStatus,
    int HighestAge,
    double Priority,
    string? BirthPlaceCode,
    string? BirthPlaceLabel
);

/// <summary>As much of a <see cref="RequestMark"/> as its index holds.</summary>
internal sealed record BriefMark(string CaseId, int Id, RequestState State, DateTime At, int? DecisionId);

internal sealed record SoughtCount(string Population, int Need, int HighestAge, int Count);

/// <summary>The cases whose birth record is sought, and the marks that say where each request stands.</summary>
internal sealed class RequestStore(StudyDatabase database)
{
    /// <summary>The cases that need their record, but for those of one status.</summary>
    public List<SoughtCase> Sought(int exceptStatus) =>
        database.Use(db => Brief(db.Set<StoredCase>().Where(c => c.Need > 0 && c.DocumentStatus != exceptStatus)));

    public List<SoughtCase> Cases(string[] caseIds) =>
        database.Use(db => Brief(db.Set<StoredCase>().Where(c => caseIds.Contains(c.CaseId))));

    /// <summary>The ids of the decisions that no run has seen.</summary>
    public HashSet<int> UnplacedDecisions() =>
        database.Use(db =>
            db.Set<Decision>()
                .Select(d => d.Id)
                .Where(id => !db.Set<DecisionPlacement>().Any(p => p.DecisionId == id))
                .ToHashSet()
        );

    public List<SoughtCount> CountSought(int status) =>
        database.Use(db =>
            db.Set<StoredCase>()
                .Where(c => c.Need > 0 && c.DocumentStatus == status)
                .GroupBy(c => new
                {
                    c.Need,
                    c.DocumentStatus,
                    c.Population,
                    c.HighestAge,
                })
                .Select(same => new SoughtCount(same.Key.Population, same.Key.Need, same.Key.HighestAge, same.Count()))
                .ToList()
        );

    /// <summary>By case id, the latest mark that counts.</summary>
    /// <param name="caseIds">Null for all.</param>
    public Dictionary<string, BriefMark> Latest(string[]? caseIds) =>
        database.Use(db =>
        {
            HashSet<int?> undone = [.. Undone(db)];
            Dictionary<string, BriefMark> latest = [];
            foreach (RequestMark mark in OfUnmarkedCertificates(db, caseIds))
            {
                latest[mark.CaseId] = new BriefMark(mark.CaseId, mark.Id, mark.State, mark.At, mark.DecisionId);
            }

            IQueryable<BriefMark> marks = Of(db, caseIds)
                .OrderBy(m => m.CaseId)
                .ThenBy(m => m.Id)
                .Select(m => new BriefMark(m.CaseId, m.Id, m.State, m.At, m.DecisionId));
            foreach (BriefMark mark in marks.AsEnumerable().Where(mark => !undone.Contains(mark.DecisionId)))
            {
                latest[mark.CaseId] = mark;
            }

            return latest;
        });

    /// <summary>The marks that count, oldest first, without their subjects.</summary>
    public List<RequestMark> History(string[] caseIds) =>
        database.Use<List<RequestMark>>(db =>
        {
            IQueryable<RequestMark> marks = Of(db, caseIds)
                .Where(m => m.DecisionId == null || !db.Set<Decision>().Any(d => d.Undoes == m.DecisionId.Value))
                .OrderBy(m => m.Id)
                .Select(m => new RequestMark
                {
                    Id = m.Id,
                    Population = m.Population,
                    CaseId = m.CaseId,
                    State = m.State,
                    By = m.By,
                    At = m.At,
                    Note = m.Note,
                    DecisionId = m.DecisionId,
                    Subject = null,
                });
            return [.. OfUnmarkedCertificates(db, caseIds), .. marks];
        });

    /// <summary>All of a population's, with their subjects.</summary>
    public List<RequestMark> OfPopulation(string population) =>
        database.Use(db => db.Set<RequestMark>().AsNoTracking().Where(m => m.Population == population).ToList());

    public void Add(IReadOnlyList<RequestMark> marks) =>
        database.Write(db => db.AddRange(marks.Select(mark => mark with { Id = 0 })));

    /// <param name="caseIds">By the id of each mark that has moved.</param>
    public void Move(IReadOnlyDictionary<int, string> caseIds, CancellationToken cancellation) =>
        database.Write(
            db =>
            {
                foreach ((int id, string caseId) in caseIds)
                {
                    db.Set<RequestMark>()
                        .Where(m => m.Id == id)
                        .ExecuteUpdate(set => set.SetProperty(m => m.CaseId, caseId));
                }
            },
            cancellation
        );

    /// <summary>A mark holds names, which must not outlive an erasure.</summary>
    public void DeleteWithoutCase(CancellationToken cancellation) =>
        database.Write(
            db =>
                db.Set<RequestMark>().Where(m => !db.Set<StoredCase>().Any(c => c.CaseId == m.CaseId)).ExecuteDelete(),
            cancellation
        );

    private static List<SoughtCase> Brief(IQueryable<StoredCase> cases) =>
        [
            .. cases.Select(c => new SoughtCase(
                c.CaseId,
                c.Population,
                c.Need,
                c.DocumentStatus,
                c.HighestAge,
                c.Priority,
                c.BirthPlaceCode,
                c.BirthPlaceLabel
            )),
        ];

    private static IQueryable<int?> Undone(StudyContext db) =>
        db.Set<Decision>().Where(d => d.Undoes != null).Select(d => d.Undoes);

    private static IQueryable<RequestMark> Of(StudyContext db, string[]? caseIds) =>
        caseIds is null
            ? db.Set<RequestMark>().Where(m => m.CaseId != "")
            : db.Set<RequestMark>().Where(m => caseIds.Contains(m.CaseId));

    // The first release entered certificates without marking them. Each stands for a mark older than any other.
    private static IEnumerable<RequestMark> OfUnmarkedCertificates(StudyContext db, string[]? caseIds)
    {
        var documents =
            from decision in db.Set<Decision>()
            where decision.Kind == DecisionKind.AddDocument
            join placement in db.Set<DecisionPlacement>() on decision.Id equals placement.DecisionId into placements
            from placement in placements.DefaultIfEmpty()
            where placement == null || !placement.IsInDoubt
            select new { decision.Id, CaseId = placement == null ? decision.CaseId : placement.CaseId };
        Dictionary<int, string> cases = documents
            .AsEnumerable()
            .Where(document => document.CaseId != "")
            .DistinctBy(document => document.Id)
            .ToDictionary(document => document.Id, document => document.CaseId);
        if (cases.Count == 0)
        {
            return [];
        }

        HashSet<string>? wanted = caseIds?.ToHashSet();
        HashSet<int?> dealtWith =
        [
            .. Undone(db),
            .. Of(db, caseIds).Where(m => m.DecisionId != null).Select(m => m.DecisionId),
        ];
        int[] ids = [.. cases.Keys.Where(id => !dealtWith.Contains(id) && wanted?.Contains(cases[id]) != false)];
        return db.Set<Decision>()
            .AsNoTracking()
            .Where(d => ids.Contains(d.Id))
            .OrderBy(d => d.Id)
            .ToList()
            .Where(decision => decision.IsCertificate)
            .Select(certificate => new RequestMark
            {
                Population = certificate.Population,
                CaseId = cases[certificate.Id],
                State = RequestState.Received,
                By = certificate.By,
                At = certificate.At,
                DecisionId = certificate.Id,
                Subject = null,
            });
    }
}
