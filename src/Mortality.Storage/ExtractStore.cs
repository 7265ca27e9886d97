using Microsoft.EntityFrameworkCore;
using Mortality.Domain.Documents;
using Mortality.Storage.Bulk;

namespace Mortality.Storage;

/// <summary>The facts: extracts and their records.</summary>
internal sealed class ExtractStore(StudyDatabase database)
{
    // Short transactions let others write while a large file loads, and pages keep memory flat while it is read back.
    private const int BatchRows = 10_000;
    private const int PageRows = 2000;

    public DeliveryStore Deliveries { get; } = new(database);

    public Extract? Find(string population, RecordKind kind, string sha256, string readWith) =>
        database.Use(db =>
            db.Set<Extract>()
                .AsNoTracking()
                .SingleOrDefault(e =>
                    e.Population == population
                    && e.Kind == kind
                    && e.Sha256 == sha256
                    && e.ReadWith == readWith
                    && e.IsComplete
                )
        );

    /// <summary>
    /// Content stays withdrawn whatever the settings, so there is no point in reading it under new ones.
    /// </summary>
    public Extract? FindWithdrawn(string population, RecordKind kind, string sha256) =>
        database.Use(db =>
            db.Set<Extract>()
                .AsNoTracking()
                .Where(e =>
                    e.Population == population
                    && e.Kind == kind
                    && e.Sha256 == sha256
                    && db.Set<Delivery>().Any(d => d.ExtractId == e.Id && d.IsWithdrawn)
                )
                .OrderBy(e => e.Id)
                .FirstOrDefault()
        );

    /// <summary>Complete ones are never deleted, so it only rises.</summary>
    public int CountComplete() => database.Use(db => db.Set<Extract>().Count(e => e.IsComplete));

    /// <summary>
    /// Stores all of an extract or, as far as any reader can tell, none of it. Nobody else may be storing the same
    /// content.
    /// </summary>
    /// <param name="rows">
    /// Its records and <see cref="RowProblem"/>s, enumerated on another thread. It may fill in
    /// <paramref name="extract"/>'s counts as it goes.
    /// </param>
    public void Add(Extract extract, IEnumerable<SourceRecord> rows, CancellationToken cancellation)
    {
        ClearIncomplete(e => e.Population == extract.Population && e.Sha256 == extract.Sha256, cancellation);
        database.Write(
            db =>
            {
                // A try that was rolled back may have given it one.
                extract.Id = 0;
                db.Add(extract);
            },
            cancellation
        );

        using IBulkLoader loader = database.NewLoader(cancellation);
        foreach (SourceRecord[] batch in rows.ChunkAhead(BatchRows))
        {
            loader.Append(extract.Id, batch);
        }

        extract.IsComplete = true;
        database.Write(db => db.Update(extract), cancellation);
    }

    /// <summary>Deletes what killed or failed loads left behind. No load may be under way.</summary>
    public void ClearIncomplete(string population, CancellationToken cancellation) =>
        ClearIncomplete(e => e.Population == population, cancellation);

    /// <summary>In order of path, which does not depend on the order in which they came.</summary>
    public List<CurrentExtract> Current(string population) =>
        database.Use(db =>
            db.Set<Delivery>()
                .Where(d => d.EndedAt == null)
                .Join(
                    db.Set<Extract>().Where(e => e.Population == population),
                    d => d.ExtractId,
                    e => e.Id,
                    (d, e) => new { d.Path, Extract = e }
                )
                .AsNoTracking()
                .AsEnumerable()
                .OrderBy(row => row.Path, StringComparer.Ordinal)
                .GroupBy(
                    row => row.Extract.Id,
                    (_, rows) => new CurrentExtract(rows.First().Extract, [.. rows.Select(row => row.Path)])
                )
                .ToList()
        );

    /// <summary>
    /// The lines of every current opposition file. They hold for the whole study, whichever population's folder they
    /// came in.
    /// </summary>
    public List<DeathRecord> Oppositions() =>
        database.Use(db =>
            db.Set<DeathRecord>()
                .AsNoTracking()
                .Where(r =>
                    r.IsOpposition && db.Set<Delivery>().Any(d => d.ExtractId == r.ExtractId && d.EndedAt == null)
                )
                .ToList()
        );

    /// <summary>
    /// Where each extract is, or last was. Replaced ones are included, since a decision may point at one.
    /// </summary>
    public Dictionary<int, string> Paths() =>
        database.Use(db =>
            db.Set<Delivery>()
                .AsNoTracking()
                .AsEnumerable()
                .OrderBy(d => d.EndedAt is not null)
                .ThenBy(d => d.Path, StringComparer.Ordinal)
                .DistinctBy(d => d.ExtractId)
                .ToDictionary(d => d.ExtractId, d => d.Path)
        );

    /// <summary>Streams the records of one type, extract by extract and line by line.</summary>
    public IEnumerable<T> Read<T>(IEnumerable<CurrentExtract> extracts, CancellationToken cancellation = default)
        where T : SourceRecord
    {
        using IBulkReader reader = database.NewReader(cancellation);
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
            } while (last is not null);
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
        using IBulkReader reader = database.NewReader(cancellation);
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

    /// <summary>Deletes all the records of an extract.</summary>
    public void DeleteRows(int id, CancellationToken cancellation)
    {
        using IBulkLoader loader = database.NewLoader(cancellation);
        foreach (
            Type table in database.Use(
                db =>
                    db.Model.GetEntityTypes()
                        .Select(table => table.ClrType)
                        .Where(typeof(SourceRecord).IsAssignableFrom)
                        .ToList(),
                cancellation
            )
        )
        {
            loader.DeleteRows(table, id);
        }
    }

    private void ClearIncomplete(Func<Extract, bool> which, CancellationToken cancellation)
    {
        foreach (
            int id in database
                .Use(db => db.Set<Extract>().AsNoTracking().Where(e => !e.IsComplete).ToList(), cancellation)
                .Where(which)
                .Select(e => e.Id)
        )
        {
            DeleteRows(id, cancellation);
            database.Write(db => db.Set<Extract>().Where(e => e.Id == id).ExecuteDelete(), cancellation);
        }
    }
}
