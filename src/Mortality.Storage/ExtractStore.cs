using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Storage;
using Mortality.Domain.Documents;
using Mortality.Storage.Bulk;
using Mortality.Storage.Schema;

namespace Mortality.Storage;

/// <summary>The facts: extracts, where they were delivered, and their records.</summary>
internal sealed class ExtractStore(StudyDatabase database)
{
    // Short transactions let others write while a large file loads, and pages keep memory flat while it is read back.
    private const int BatchRows = 10_000;
    private const int PageRows = 2000;

    public Extract? Find(string population, RecordKind kind, string sha256, string readWith) => database.Use(db => db.Set<Extract>().AsNoTracking()
        .SingleOrDefault(e => e.Population == population && e.Kind == kind && e.Sha256 == sha256 && e.ReadWith == readWith && e.IsComplete));

    /// <summary>Content stays withdrawn whatever the settings, so there is no point in reading it under new ones.</summary>
    public Extract? FindWithdrawn(string population, RecordKind kind, string sha256) => database.Use(db => db.Set<Extract>().AsNoTracking()
        .Where(e => e.Population == population && e.Kind == kind && e.Sha256 == sha256 && db.Set<Delivery>().Any(d => d.ExtractId == e.Id && d.IsWithdrawn))
        .OrderBy(e => e.Id).FirstOrDefault());

    /// <summary>Stores all of an extract or, as far as any reader can tell, none of it.</summary>
    /// <param name="rows">Its records and <see cref="RowProblem"/>s, enumerated on another thread. It may fill in <paramref name="extract"/>'s counts as it goes.</param>
    public void Add(Extract extract, IEnumerable<SourceRecord> rows, CancellationToken cancellation)
    {
        ClearIncomplete(extract.Population, cancellation);
        database.Use(db => db.Add(extract).Context.SaveChanges(), cancellation);

        using BulkLoader loader = new(database, cancellation);
        foreach (SourceRecord[] batch in rows.ChunkAhead(BatchRows))
        {
            loader.Write(() =>
            {
                foreach (IGrouping<Type, SourceRecord> table in batch.GroupBy(row => row.GetType()))
                {
                    loader.Insert(table.Key, [.. table], extract.Id);
                }
            });
        }

        extract.IsComplete = true;
        database.Use(db => db.Update(extract).Context.SaveChanges(), cancellation);
    }

    /// <summary>Deletes what a killed or failed load left behind, a batch at a time.</summary>
    public void ClearIncomplete(string population, CancellationToken cancellation)
    {
        foreach (int id in database.Use(db => db.Set<Extract>().Where(e => e.Population == population && !e.IsComplete).Select(e => e.Id).ToList(), cancellation))
        {
            using BulkLoader loader = new(database, cancellation);
            foreach (Type type in database.Use(db => db.Model.GetEntityTypes().Select(table => table.ClrType).Where(typeof(SourceRecord).IsAssignableFrom).ToList(), cancellation))
            {
                for (bool more = true; more;)
                {
                    more = loader.Write(() => loader.DeleteSome(type, id, BatchRows));
                }
            }

            database.Use(db => db.Set<Extract>().Where(e => e.Id == id).ExecuteDelete(), cancellation);
        }
    }

    /// <summary>Records that a path now holds an extract, in place of any other. One that is withdrawn stays so, and replaces nothing.</summary>
    /// <returns>Whether it replaced another.</returns>
    public bool Deliver(string path, Extract extract, DateTime now) => database.Use(db =>
    {
        using IDbContextTransaction transaction = db.Database.BeginTransaction();
        List<Delivery> held = [.. db.Set<Delivery>().Where(d => d.Path == path && (d.EndedAt == null || d.IsWithdrawn))];
        Delivery? standing = held.Find(d => !d.IsWithdrawn);
        if (standing?.ExtractId == extract.Id || held.Exists(d => d.IsWithdrawn && db.Find<Extract>(d.ExtractId)?.Sha256 == extract.Sha256))
        {
            return false;
        }

        bool isWithdrawn = db.Set<Delivery>().Any(d => d.ExtractId == extract.Id && d.IsWithdrawn);
        if (!isWithdrawn)
        {
            held.ForEach(delivery => delivery.IsWithdrawn = false);
            standing?.EndedAt = now;
        }

        db.Add(new Delivery { Path = path, ExtractId = extract.Id, ArrivedAt = now, EndedAt = isWithdrawn ? now : null, IsWithdrawn = isWithdrawn });
        db.SaveChanges();
        transaction.Commit();
        return standing is not null && !isWithdrawn;
    });

    /// <summary>What stands at a path, unless the newcomer was taken in there before.</summary>
    public Extract? WouldReplace(string path, Extract newcomer) => database.Use(db =>
    {
        List<Delivery> there = [.. db.Set<Delivery>().AsNoTracking().Where(d => d.Path == path)];
        return there.Exists(d => d.ExtractId == newcomer.Id) || there.Find(d => d.EndedAt is null) is not { } standing ? null : db.Find<Extract>(standing.ExtractId);
    });

    /// <summary>The ids of all deliveries of a file and its members, in order.</summary>
    public List<int> DeliveriesWithin(string file) => database.Use(db => Within(db, file).Select(d => d.Id).Order().ToList());

    /// <summary>The id of the last withdrawal or reinstatement within a file; zero for none.</summary>
    public int LastAction(string file) => database.Use(db =>
        db.Set<ExtractAction>().AsNoTracking().AsEnumerable().Where(a => Delivery.IsWithin(a.Path, file)).Select(a => a.Id).DefaultIfEmpty().Max());

    public SeenFile? Seen(string path) => database.Use(db => db.Find<SeenFile>(path));

    public void Remember(SeenFile file) => database.Use(db =>
    {
        _ = db.Set<SeenFile>().Any(seen => seen.Path == file.Path) ? db.Update(file) : db.Add(file);
        db.SaveChanges();
    });

    /// <summary>Ends what a file held before and holds no longer: the file itself, or members and sheets under its path.</summary>
    /// <returns>The paths ended.</returns>
    public List<string> EndAllBut(string file, IReadOnlySet<string> held, DateTime now) => database.Use(db =>
    {
        List<Delivery> gone = [.. Within(db, file).Where(d => d.EndedAt is null && !held.Contains(d.Path))];
        gone.ForEach(delivery => delivery.EndedAt = now);
        db.SaveChanges();
        return gone.ConvertAll(delivery => delivery.Path);
    });

    /// <summary>In order of path, which does not depend on the order in which they came.</summary>
    public List<CurrentExtract> Current(string population) => database.Use(db =>
        db.Set<Delivery>().Where(d => d.EndedAt == null)
            .Join(db.Set<Extract>().Where(e => e.Population == population), d => d.ExtractId, e => e.Id, (d, e) => new { d.Path, Extract = e })
            .AsNoTracking().AsEnumerable()
            .OrderBy(row => row.Path, StringComparer.Ordinal)
            .GroupBy(row => row.Extract.Id, (_, rows) => new CurrentExtract(rows.First().Extract, [.. rows.Select(row => row.Path)]))
            .ToList());

    /// <summary>The lines of every current opposition file. They hold for the whole study, whichever population's folder they came in.</summary>
    public List<DeathRecord> Oppositions() => database.Use(db =>
        db.Set<DeathRecord>().AsNoTracking().Where(r => r.IsOpposition && db.Set<Delivery>().Any(d => d.ExtractId == r.ExtractId && d.EndedAt == null)).ToList());

    /// <summary>Where each extract is, or last was. Replaced ones are included, since a decision may point at one.</summary>
    public Dictionary<int, string> Paths() => database.Use(db => db.Set<Delivery>().AsNoTracking().AsEnumerable()
        .OrderBy(d => d.EndedAt is not null).ThenBy(d => d.Path, StringComparer.Ordinal).DistinctBy(d => d.ExtractId).ToDictionary(d => d.ExtractId, d => d.Path));

    /// <summary>Streams the records of one type, extract by extract and line by line.</summary>
    public IEnumerable<T> Read<T>(IEnumerable<CurrentExtract> extracts, CancellationToken cancellation = default)
        where T : SourceRecord
    {
        using BulkReader reader = new(database, cancellation);
        foreach (int id in extracts.Select(current => current.Extract.Id))
        {
            T? last = null;
            do
            {
                List<T> page = reader.After(id, last, PageRows);
                last = page.Count == PageRows ? page[^1] : null;
                foreach (T record in page)
                {
                    yield return record;
                }
            }
            while (last is not null);
        }
    }

    /// <summary>Streams those of the extract's own kind.</summary>
    public IEnumerable<SourceRecord> Records(Extract extract, CancellationToken cancellation)
    {
        CurrentExtract[] only = [new(extract, [])];
        return extract.Kind switch
        {
            RecordKind.Deaths => Read<DeathRecord>(only, cancellation),
            RecordKind.Births => Read<BirthRecord>(only, cancellation),
            RecordKind.Evidence => Read<EvidenceRecord>(only, cancellation),
            _ => Read<DeathCount>(only, cancellation),
        };
    }

    public Dictionary<RecordRef, T> Fetch<T>(IEnumerable<RecordRef> wanted, CancellationToken cancellation = default)
        where T : PersonRecord
    {
        Dictionary<RecordRef, T> found = [];
        using BulkReader reader = new(database, cancellation);
        foreach (IGrouping<int, int> extract in wanted.GroupBy(record => record.ExtractId, record => record.Line))
        {
            foreach (int[] lines in extract.Distinct().Order().Chunk(BatchRows))
            {
                foreach (T record in reader.At<T>(extract.Key, lines))
                {
                    found[RecordRef.To(record)] = record;
                }
            }
        }

        return found;
    }

    private static IEnumerable<Delivery> Within(StudyContext db, string file) =>
        db.Set<Delivery>().Where(d => d.Path.Contains(file)).AsEnumerable().Where(d => Delivery.IsWithin(d.Path, file));
}
