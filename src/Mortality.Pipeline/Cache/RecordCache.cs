using System.Runtime.InteropServices;
using System.Text.Json;
using Mortality.Domain;
using Mortality.Domain.Documents;
using Mortality.Domain.Names;
using Mortality.Domain.Packing;
using Mortality.Pipeline.Merging;
using Mortality.Reports.Links;
using Mortality.Storage;

namespace Mortality.Pipeline.Cache;

/// <summary>
/// A copy of each extract of deaths or births, from which any record can be had in a microsecond or two, ten times
/// faster than from the database. An extract has a file of records, one of their <see cref="MergeKeys"/>, and one of
/// where each ends, which is written last.
/// </summary>
internal sealed class RecordCache(WorkFolder work, ExtractStore store, Func<string, string> idSeedOf)
{
    public const string Records = ".records";
    public const string Keys = ".keys";
    public const string Ends = ".ends";

    private readonly WorkFolder _folder = work.Folder("records");

    public static string NameOf(Extract extract) =>
        ContentHash.Of(
            extract.Population,
            extract.Kind.Folder(),
            extract.Sha256,
            extract.ReadWith,
            $"{extract.ReadAt:yyyyMMddHHmmssfff}"
        );

    public void Remove(IEnumerable<CurrentExtract> extracts)
    {
        HashSet<string> names = [.. extracts.Select(current => NameOf(current.Extract))];
        _folder.KeepOnly(file => !names.Contains(Path.GetFileNameWithoutExtension(file)));
    }

    /// <summary>Copies an extract's rows as they go by.</summary>
    public IEnumerable<SourceRecord> Copy(Extract extract, IEnumerable<SourceRecord> rows) =>
        extract.Kind is RecordKind.Deaths or RecordKind.Births ? Copying(extract, rows) : rows;

    public RecordSet<DeathRecord> Deaths(IEnumerable<CurrentExtract> extracts, CancellationToken cancellation) =>
        new(
            _folder,
            Ensure<DeathRecord>(
                [.. extracts.Where(current => current.Extract.Kind == RecordKind.Deaths)],
                cancellation
            ),
            RecordPacking.TakeDeath
        );

    public RecordSet<BirthRecord> Births(IEnumerable<CurrentExtract> extracts, CancellationToken cancellation) =>
        new(
            _folder,
            Ensure<BirthRecord>(
                [.. extracts.Where(current => current.Extract.Kind == RecordKind.Births)],
                cancellation
            ),
            RecordPacking.TakeBirth
        );

    /// <summary>Reads the extract's records only the first time that it is asked.</summary>
    /// <param name="config">The hash of <c>config/</c>, from which the placeholders come.</param>
    public FieldCounts FieldsOf(
        CurrentExtract current,
        Placeholders placeholders,
        string config,
        CancellationToken cancellation
    )
    {
        string name = $"{NameOf(current.Extract)}.fields-{ContentHash.Of(config)}";
        if (_folder.Has(name))
        {
            using FileStream file = _folder.Read(name);
            return JsonSerializer.Deserialize<FieldCounts>(file.ReadArray<byte>())
                ?? throw new JsonException($"{_folder.PathOf(name)} is empty.");
        }

        using RecordSet<DeathRecord> deaths = Deaths([current], cancellation);
        using RecordSet<BirthRecord> births = Births([current], cancellation);
        var counts = FieldCounts.Of(
            deaths.All().Concat<PersonRecord>(births.All()).ReadAhead(cancellation),
            placeholders
        );
        _folder.Write(name, stream => stream.WriteArray<byte>(JsonSerializer.SerializeToUtf8Bytes(counts)));
        return counts;
    }

    public void KeepOnly(IEnumerable<CurrentExtract> extracts)
    {
        HashSet<string> needed = [.. extracts.Select(current => NameOf(current.Extract))];
        _folder.KeepOnly(file => needed.Contains(Path.GetFileNameWithoutExtension(file)));
    }

    private CurrentExtract[] Ensure<T>(CurrentExtract[] extracts, CancellationToken cancellation)
        where T : PersonRecord
    {
        foreach (
            CurrentExtract missing in extracts.Where(current =>
                !new[] { Records, Keys, Ends }.All(ending => _folder.Has(NameOf(current.Extract) + ending))
            )
        )
        {
            foreach (
                SourceRecord _ in Copying(
                    missing.Extract,
                    store.Read<T>([missing], cancellation).ReadAhead(cancellation)
                )
            )
            {
                cancellation.ThrowIfCancellationRequested();
            }
        }

        return extracts;
    }

    private IEnumerable<SourceRecord> Copying(Extract extract, IEnumerable<SourceRecord> rows)
    {
        string name = NameOf(extract);
        using PendingFile records = _folder.Begin(name + Records);
        List<long> ends = [];
        List<MergeKeys> keys = [];
        Packer packer = new();
        string idSeed = idSeedOf(extract.Population);
        foreach (SourceRecord row in rows)
        {
            if (row is PersonRecord record)
            {
                int contentAt = packer.Clear().PutCount(record.Line).PutCount(record.Part).Length;
                records.Write(packer.PutContent(record).Written);
                ends.Add(records.Length);
                if (record is DeathRecord death)
                {
                    keys.Add(MergeKeys.Of(idSeed, death, ContentDigest.OfPacked(packer.Written[contentAt..])));
                }
            }

            yield return row;
        }

        records.Commit();
        _folder.Write(name + Keys, stream => stream.WriteArray<MergeKeys>(CollectionsMarshal.AsSpan(keys)));
        _folder.Write(name + Ends, stream => stream.WriteArray<long>(CollectionsMarshal.AsSpan(ends)));
    }
}
