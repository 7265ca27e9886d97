using Microsoft.EntityFrameworkCore;
using Mortality.Storage.Schema;

namespace Mortality.Storage;

/// <summary>What came to each path of the inbox, and when.</summary>
internal sealed class DeliveryStore(StudyDatabase database)
{
    /// <summary>
    /// Records that a path now holds an extract, in place of any other. One that is withdrawn stays so, and replaces
    /// nothing.
    /// </summary>
    /// <returns>Whether it replaced another.</returns>
    public bool Deliver(string path, Extract extract, DateTime now) =>
        database.Write(db =>
        {
            List<Delivery> held =
            [
                .. db.Set<Delivery>().Where(d => d.Path == path && (d.EndedAt == null || d.IsWithdrawn)),
            ];
            Delivery? standing = held.Find(d => !d.IsWithdrawn);
            if (
                standing?.ExtractId == extract.Id
                || held.Exists(d => d.IsWithdrawn && db.Find<Extract>(d.ExtractId)?.Sha256 == extract.Sha256)
            )
            {
                return false;
            }

            bool isWithdrawn = db.Set<Delivery>().Any(d => d.ExtractId == extract.Id && d.IsWithdrawn);
            if (!isWithdrawn)
            {
                held.ForEach(delivery => delivery.IsWithdrawn = false);
                standing?.EndedAt = now;
            }

            db.Add(
                new Delivery
                {
                    Path = path,
                    ExtractId = extract.Id,
                    ArrivedAt = now,
                    EndedAt = isWithdrawn ? now : null,
                    IsWithdrawn = isWithdrawn,
                }
            );
            return standing is not null && !isWithdrawn;
        });

    /// <summary>What stands at a path, unless the newcomer was taken in there before.</summary>
    public Extract? WouldReplace(string path, Extract newcomer) =>
        database.Use(db =>
        {
            List<Delivery> there = [.. db.Set<Delivery>().AsNoTracking().Where(d => d.Path == path)];
            return
                there.Exists(d => d.ExtractId == newcomer.Id) || there.Find(d => d.EndedAt is null) is not { } standing
                ? null
                : db.Find<Extract>(standing.ExtractId);
        });

    /// <summary>The ids of all deliveries of a file and its members, in order.</summary>
    public List<int> IdsWithin(string file) => database.Use(db => Within(db, file).Select(d => d.Id).Order().ToList());

    /// <summary>The id of the last withdrawal or reinstatement within a file; zero for none.</summary>
    public int LastAction(string file) =>
        database.Use(db =>
            db.Set<ExtractAction>()
                .AsNoTracking()
                .AsEnumerable()
                .Where(a => Delivery.IsWithin(a.Path, file))
                .Select(a => a.Id)
                .DefaultIfEmpty()
                .Max()
        );

    public SeenFile? Seen(string path) => database.Use(db => db.Find<SeenFile>(path));

    public void Remember(SeenFile file) =>
        database.Write(db => db.Set<SeenFile>().Any(seen => seen.Path == file.Path) ? db.Update(file) : db.Add(file));

    /// <summary>When something last came to each path.</summary>
    public Dictionary<string, DateTime> LastArrivals() =>
        database.Use(db =>
            db.Set<Delivery>()
                .AsNoTracking()
                .AsEnumerable()
                .OrderByDescending(d => d.Id)
                .DistinctBy(d => d.Path)
                .ToDictionary(d => d.Path, d => d.ArrivedAt)
        );

    /// <summary>
    /// Ends what a file held before and holds no longer: the file itself, or members and sheets under its path.
    /// </summary>
    /// <returns>The paths ended.</returns>
    public List<string> EndAllBut(string file, IReadOnlySet<string> held, DateTime now) =>
        database.Write(db =>
        {
            List<Delivery> gone = [.. Within(db, file).Where(d => d.EndedAt is null && !held.Contains(d.Path))];
            gone.ForEach(delivery => delivery.EndedAt = now);
            return gone.ConvertAll(delivery => delivery.Path);
        });

    private static IEnumerable<Delivery> Within(StudyContext db, string file) =>
        db.Set<Delivery>().Where(d => d.Path.Contains(file)).AsEnumerable().Where(d => Delivery.IsWithin(d.Path, file));
}
