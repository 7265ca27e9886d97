using Microsoft.EntityFrameworkCore;
using Mortality.Domain.Review;
using Mortality.Storage.Review;
using Mortality.Storage.Schema;

namespace Mortality.Storage;

/// <summary>
/// Gives a population another name in every table, in one transaction. Its case ids stay as they are.
/// </summary>
internal static class PopulationRename
{
    /// <summary>Whether people have worked on it.</summary>
    public static bool HasManualWork(StudyDatabase database, string name) =>
        database.Use(db =>
            db.Set<Decision>().Any(d => d.Population == name)
            || db.Set<RequestMark>().Any(m => m.Population == name)
            || db.Set<ExtractAction>().Any(a => db.Set<Extract>().Any(e => e.Id == a.ExtractId && e.Population == name))
        );

    /// <summary>
    /// The caller holds the run lock. Whatever was stored under the new name is dropped, so it must have no manual
    /// work.
    /// </summary>
    public static void Apply(
        StudyDatabase database,
        string from,
        string to,
        StudyChange change,
        CancellationToken cancellation
    )
    {
        List<int> dropped = database.Use(
            db => db.Set<Extract>().Where(e => e.Population == to).Select(e => e.Id).ToList(),
            cancellation
        );
        database.AmendDecisions(
            db =>
            {
                Drop(db, to, dropped);
                Rename(db, from, to);
                db.Add(change);
            },
            cancellation
        );
    }

    private static void Drop(StudyContext db, string name, List<int> extracts)
    {
        IQueryable<StoredCase> cases = db.Set<StoredCase>().Where(c => c.Population == name);
        db.Set<StoredCaseDetail>().Where(detail => cases.Any(c => c.CaseId == detail.CaseId)).ExecuteDelete();
        cases.ExecuteDelete();
        db.Set<Delivery>().Where(d => extracts.Contains(d.ExtractId)).ExecuteDelete();

        // The next run deletes incomplete extracts with their rows.
        foreach (int id in extracts)
        {
            string mark = $"dropped {id}";
            db.Set<Extract>()
                .Where(e => e.Id == id)
                .ExecuteUpdate(set => set.SetProperty(e => e.IsComplete, false).SetProperty(e => e.ReadWith, mark));
        }

        db.Set<StoredLinkageModel>().Where(model => model.Population == name).ExecuteDelete();
        db.Set<StoredPopulation>().Where(population => population.Name == name).ExecuteDelete();
    }

    private static void Rename(StudyContext db, string from, string to)
    {
        IQueryable<int> extracts = db.Set<Extract>().Where(e => e.Population == from).Select(e => e.Id);
        string Moved(string path) => to + path[from.Length..];
        foreach (Delivery delivery in db.Set<Delivery>().Where(d => extracts.Contains(d.ExtractId)).ToList())
        {
            db.Entry(delivery).Property(d => d.Path).CurrentValue = Moved(delivery.Path);
        }

        foreach (ExtractAction action in db.Set<ExtractAction>().Where(a => extracts.Contains(a.ExtractId)).ToList())
        {
            db.Entry(action).Property(a => a.Path).CurrentValue = Moved(action.Path);
        }

        db.Set<StoredPopulation>()
            .Where(p => p.Name == from)
            .ExecuteUpdate(set => set.SetProperty(p => p.IdSeed, p => p.IdSeed ?? p.Name).SetProperty(p => p.Name, to));
        db.Set<StoredLinkageModel>()
            .Where(m => m.Population == from)
            .ExecuteUpdate(set => set.SetProperty(m => m.Population, to));
        db.Set<Extract>().Where(e => e.Population == from).ExecuteUpdate(set => set.SetProperty(e => e.Population, to));
        db.Set<StoredCase>()
            .Where(c => c.Population == from)
            .ExecuteUpdate(set => set.SetProperty(c => c.Population, to));
        db.Set<Decision>()
            .Where(d => d.Population == from)
            .ExecuteUpdate(set => set.SetProperty(d => d.Population, to));
        db.Set<RequestMark>()
            .Where(m => m.Population == from)
            .ExecuteUpdate(set => set.SetProperty(m => m.Population, to));
    }
}
