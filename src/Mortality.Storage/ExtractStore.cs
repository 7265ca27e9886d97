using Microsoft.EntityFrameworkCore;
using Mortality.Domain.Documents;
using Mortality.Storage.Bulk;

namespace Mortality.Storage;

/// <summary>The facts: extracts, where they were delivered, and their records.</summary>
internal sealed class ExtractStore(StudyDatabase database)
{
    // Short transactions let others write while a large file loads, and pages keep memory flat while it is read back.
    private const int BatchRows = 10_000;
    private const int PageRows = 2000;

    public Extract? Find(string population, RecordKind kind, string sha256, string readWith) => database.Use(db => db.Set<Extract>().AsNoTracking()
        .SingleOrDefault(e => e.Population == population && e.Kind == kind && e.Sha256 == sha256 && e.ReadWith == readWith && e.IsComplete));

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

    /// <summary>Records that a path now holds an extract, in place of any other.</summary>
    /// <returns>Whether it replaced another.</returns>
    public bool Deliver(string path, Extract extract, DateTime now) => database.Use(db =>
    {
        Delivery? standing = db.Set<Delivery>().SingleOrDefault(d => d.Path == path && d.EndedAt == null);
        if (standing?.ExtractId == extract.Id)
        {
            return false;
        }

        standing?.EndedAt = now;
        db.Add(new Delivery { Path = path, ExtractId = extract.Id, ArrivedAt = now });
        db.SaveChanges();
        return standing is not null;
    });

    /// <summary>Ends what a file held before and holds no longer: the file itself, or members and sheets under its path.</summary>
    /// <returns>The paths ended.</returns>
    public List<string> EndAllBut(string file, IReadOnlySet<string> held, DateTime now) => database.Use(db =>
    {
        List<Delivery> gone = [.. db.Set<Delivery>().Where(d => d.EndedAt == null && d.Path.Contains(file)).AsEnumerable()
            .Where(d => Delivery.IsWithin(d.Path, file) && !held.Contains(d.Path))];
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
}
