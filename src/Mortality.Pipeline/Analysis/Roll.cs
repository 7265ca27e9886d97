using System.Runtime.InteropServices;
using Mortality.Domain.Documents;
using Mortality.Linkage.Merging;
using Mortality.Pipeline.Work;

namespace Mortality.Pipeline.Analysis;

/// <summary>One person's death, in brief.</summary>
/// <param name="Id">The case id as a number.</param>
/// <param name="Content">Of the merged record.</param>
/// <param name="ClaimedAge">Negative where it is impossible.</param>
[StructLayout(LayoutKind.Sequential, Pack = 4)]
internal readonly record struct RollEntry(
    ulong Id,
    ulong Content,
    uint Family,
    int FirstSource,
    int Sources,
    short ClaimedAge,
    Traits Traits
)
{
    public bool Has(Traits trait) => (Traits & trait) != 0;
}

/// <summary>A population's dead at every age, each once, in order of case id. A death's place in it is its position.</summary>
/// <param name="sources">Numbers of records, those of each death together and the fullest first.</param>
/// <param name="keys">By id, for the deaths that have other keys than their id.</param>
internal sealed class Roll(
    RecordShelf<DeathRecord> records,
    ArraySegment<RollEntry> entries,
    int[] sources,
    Dictionary<ulong, IReadOnlyList<string>> keys
)
{
    private readonly Lazy<ILookup<string, ulong>> _idsByKey = new(() =>
        keys.SelectMany(death => death.Value, (death, key) => (key, death.Key))
            .ToLookup(pair => pair.key, pair => pair.Key)
    );

    public RecordShelf<DeathRecord> Records => records;

    /// <summary>The numbers of the records that are lines of an opposition file, and so no deaths.</summary>
    public required IReadOnlyList<int> Oppositions { get; init; }

    public int Count => entries.Count;

    /// <summary>By position.</summary>
    public ulong[] Ids { get; } = IdsOf(entries);

    public ref readonly RollEntry this[int position] => ref entries.AsSpan()[position];

    public ReadOnlySpan<int> SourcesOf(int position) =>
        sources.AsSpan(this[position].FirstSource, this[position].Sources);

    public IEnumerable<int> With(Traits trait) =>
        Enumerable.Range(0, Count).Where(position => this[position].Has(trait));

    public int CountWith(Traits trait)
    {
        int count = 0;
        foreach (ref readonly RollEntry entry in entries.AsSpan())
        {
            count += entry.Has(trait) ? 1 : 0;
        }

        return count;
    }

    /// <summary>The death that a decision filed under this key belongs to; null if it has gone.</summary>
    public int? PositionOf(string key) =>
        Array.BinarySearch(Ids, _idsByKey.Value[key].FirstOrDefault(Convert.ToUInt64(key, 16))) is >= 0 and int position
            ? position
            : null;

    /// <summary>Stands for those very records, merged in that way.</summary>
    public ulong IdentityOf(int position)
    {
        ulong id = this[position].Id;
        ulong identity = keys.TryGetValue(id, out IReadOnlyList<string>? own) ? own.Aggregate(id, Digest.With) : id;
        foreach (int source in SourcesOf(position))
        {
            identity = identity.With(records.IdentityOf(source));
        }

        return identity;
    }

    public Death Read(int position)
    {
        ulong id = this[position].Id;
        var read = new DeathRecord[this[position].Sources];
        for (int i = 0; i < read.Length; i++)
        {
            read[i] = records[SourcesOf(position)[i]];
        }

        return RepeatedRecords.Combine(
            keys.TryGetValue(id, out IReadOnlyList<string>? own) ? [.. own] : [id.Hex()],
            read
        );
    }

    /// <summary>The record of each named death, with its case id for an id. They come in the order of the files, which is much the quickest to read.</summary>
    public IEnumerable<DeathRecord> NamedRecords()
    {
        var alone = new ulong?[records.Count];
        foreach (int position in With(Traits.HasName))
        {
            if (this[position].Sources == 1)
            {
                alone[SourcesOf(position)[0]] = this[position].Id;
            }
            else
            {
                yield return Read(position).Record with
                {
                    Id = this[position].Id.Hex(),
                };
            }
        }

        foreach ((int number, DeathRecord record) in records.All().Index())
        {
            if (alone[number] is { } id)
            {
                yield return record with
                {
                    Id = id.Hex(),
                };
            }
        }
    }

    private static ulong[] IdsOf(ReadOnlySpan<RollEntry> entries)
    {
        ulong[] ids = new ulong[entries.Length];
        for (int position = 0; position < ids.Length; position++)
        {
            ids[position] = entries[position].Id;
        }

        return ids;
    }
}
