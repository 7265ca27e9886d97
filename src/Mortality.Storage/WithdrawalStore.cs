using Microsoft.EntityFrameworkCore;
using Mortality.Storage.Schema;

namespace Mortality.Storage;

/// <param name="Actions">Those on that extract at that path, oldest first.</param>
internal sealed record DeliveredExtract(Delivery Delivery, Extract Extract, IReadOnlyList<ExtractAction> Actions);

/// <summary>Takes extracts out of the study and puts them back. Only a purge touches their rows.</summary>
internal sealed class WithdrawalStore(StudyDatabase database)
{
    /// <summary>By path, and oldest first within one.</summary>
    public List<DeliveredExtract> History() => database.Use(History);

    /// <param name="choose">Picks from the history, under the write lock. It may throw to refuse.</param>
    /// <returns>What it picked.</returns>
    public List<DeliveredExtract> Apply(
        ExtractActionKind kind,
        Func<List<DeliveredExtract>, List<DeliveredExtract>> choose,
        string by,
        string? note,
        DateTime now
    ) =>
        database.Write(db =>
        {
            List<DeliveredExtract> history = History(db);
            List<DeliveredExtract> chosen = choose(history);
            foreach (Delivery delivery in chosen.Select(entry => entry.Delivery))
            {
                // A path holds one extract, so a reinstated one ends any that stood in for it.
                history
                    .Find(other => other.Delivery.Path == delivery.Path && other.Delivery.EndedAt is null)
                    ?.Delivery.EndedAt = now;
                // What was purged has no rows to put back. It is only let in again.
                bool isPurged = chosen.Exists(entry => entry.Delivery == delivery && entry.Extract.IsPurged);
                delivery.IsWithdrawn = kind == ExtractActionKind.Withdrawn;
                delivery.EndedAt = delivery.IsWithdrawn || isPurged ? now : null;
                db.Add(
                    new ExtractAction
                    {
                        ExtractId = delivery.ExtractId,
                        Path = delivery.Path,
                        Kind = kind,
                        By = by,
                        Note = note,
                        At = now,
                    }
                );
            }

            return chosen;
        });

    /// <summary>Marks extracts as purged, so that nothing uses their rows again.</summary>
    /// <inheritdoc cref="Apply" path="/param"/>
    public List<DeliveredExtract> MarkPurged(
        Func<List<DeliveredExtract>, List<DeliveredExtract>> choose,
        string by,
        string? note,
        DateTime now
    ) =>
        database.Write(db =>
        {
            List<DeliveredExtract> chosen = choose(History(db));
            foreach ((Delivery delivery, Extract extract, _) in chosen)
            {
                string mark = $"{Extract.PurgedMark}{extract.Id}";
                db.Set<Extract>()
                    .Where(e => e.Id == extract.Id)
                    .ExecuteUpdate(set => set.SetProperty(e => e.ReadWith, mark));
                db.Add(
                    new ExtractAction
                    {
                        ExtractId = extract.Id,
                        Path = delivery.Path,
                        Kind = ExtractActionKind.Purged,
                        By = by,
                        Note = note,
                        At = now,
                    }
                );
            }

            return chosen;
        });

    private static List<DeliveredExtract> History(StudyContext db)
    {
        Dictionary<int, Extract> extracts = db.Set<Extract>().AsNoTracking().ToDictionary(extract => extract.Id);
        ILookup<(int, string), ExtractAction> actions = db.Set<ExtractAction>()
            .AsNoTracking()
            .OrderBy(a => a.Id)
            .ToLookup(a => (a.ExtractId, a.Path));
        return
        [
            .. db.Set<Delivery>()
                .AsEnumerable()
                .Where(d => extracts.ContainsKey(d.ExtractId))
                .OrderBy(d => d.Path, StringComparer.Ordinal)
                .ThenBy(d => d.Id)
                .Select(d => new DeliveredExtract(d, extracts[d.ExtractId], [.. actions[(d.ExtractId, d.Path)]])),
        ];
    }
}
