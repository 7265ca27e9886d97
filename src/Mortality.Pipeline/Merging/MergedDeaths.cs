using System.Runtime.InteropServices;
using Mortality.Domain;
using Mortality.Domain.Documents;
using Mortality.Domain.Names;
using Mortality.Linkage.Merging;
using Mortality.Pipeline.Cache;
using Mortality.Pipeline.Following;

namespace Mortality.Pipeline.Merging;

/// <summary>One person's death, in brief.</summary>
/// <param name="Content">Of the merged record.</param>
/// <param name="FirstSource">Where its records start in the list of all the deaths' sources.</param>
/// <param name="ClaimedAge">The highest that any of its records claims. Negative where none is possible.</param>
/// <param name="ClaimedBirthYear">Of the merged record; zero for none.</param>
[StructLayout(LayoutKind.Sequential, Pack = 4)]
internal readonly record struct MergedDeath(
    CaseKey Id,
    ContentDigest Content,
    FamilyKey Family,
    int FirstSource,
    int SourceCount,
    short ClaimedAge,
    short ClaimedBirthYear,
    DeathTraits Traits
)
{
    public bool Has(DeathTraits trait) => (Traits & trait) != 0;
}

/// <summary>A population's dead at every age, each once, in order of case id.</summary>
/// <param name="sources">The records of each death together, the fullest first.</param>
/// <param name="keys">By id, for the deaths that have other keys than their id.</param>
internal sealed class MergedDeaths(
    RecordSet<DeathRecord> records,
    ArraySegment<MergedDeath> deaths,
    RecordNumber<DeathRecord>[] sources,
    Dictionary<CaseKey, IReadOnlyList<string>> keys
)
{
    private readonly Lazy<ILookup<string, CaseKey>> _idsByKey = new(() =>
        keys.SelectMany(death => death.Value, (death, key) => (Key: key, Id: death.Key))
            .ToLookup(pair => pair.Key, pair => pair.Id)
    );

    public RecordSet<DeathRecord> Records => records;

    /// <summary>The records that are lines of an opposition file, and so no deaths.</summary>
    public required IReadOnlyList<RecordNumber<DeathRecord>> Oppositions { get; init; }

    /// <summary>How many of those match none of these deaths.</summary>
    public required int UnmatchedOppositions { get; init; }

    public required FoundSubjects Subjects { get; init; }

    public required Placeholders Placeholders { get; init; }

    /// <summary>For each death that has any, the others that may be the same.</summary>
    public ILookup<DeathPosition, DeathPosition> PossibleDuplicates { get; set; } =
        Array.Empty<DeathPosition>().ToLookup(death => death);

    public int Count => deaths.Count;

    /// <summary>By position.</summary>
    public CaseKey[] Ids { get; } = IdsOf(deaths);

    public ref readonly MergedDeath this[DeathPosition position] => ref deaths.AsSpan()[position.Value];

    /// <summary>In rising order.</summary>
    public DeathPosition[] PositionsWhere(Func<DeathPosition, bool> isWanted)
    {
        List<DeathPosition> positions = [];
        for (int index = 0; index < Count; index++)
        {
            DeathPosition position = new(index);
            if (isWanted(position))
            {
                positions.Add(position);
            }
        }

        return [.. positions];
    }

    public int CountWith(DeathTraits trait)
    {
        int count = 0;
        foreach (ref readonly MergedDeath death in deaths.AsSpan())
        {
            if (death.Has(trait))
            {
                count++;
            }
        }

        return count;
    }

    /// <summary>How many deaths claim each age from that one on, in order of age.</summary>
    public Dictionary<int, int> CountByAge(int fromAge) =>
        deaths
            .Select(death => (int)death.ClaimedAge)
            .Where(age => age >= fromAge)
            .CountBy(age => age)
            .OrderBy(age => age.Key)
            .ToDictionary();

    /// <summary>The death that has this among its keys; null if it has gone.</summary>
    public DeathPosition? Find(string key)
    {
        CaseKey id = _idsByKey.Value[key].FirstOrDefault(CaseKey.Parse(key));
        int index = Array.BinarySearch(Ids, id);
        return index >= 0 ? new DeathPosition(index) : null;
    }

    public ReadOnlySpan<RecordNumber<DeathRecord>> NumbersOf(DeathPosition position) =>
        sources.AsSpan(this[position].FirstSource, this[position].SourceCount);

    /// <summary>The death to which each of these records belongs.</summary>
    public Dictionary<RecordNumber<DeathRecord>, DeathPosition> PositionsOf(
        IEnumerable<RecordNumber<DeathRecord>> wanted
    )
    {
        HashSet<RecordNumber<DeathRecord>> numbers = [.. wanted];
        Dictionary<RecordNumber<DeathRecord>, DeathPosition> positions = [];
        for (int index = 0; positions.Count < numbers.Count && index < Count; index++)
        {
            foreach (RecordNumber<DeathRecord> number in NumbersOf(new DeathPosition(index)))
            {
                if (numbers.Contains(number))
                {
                    positions[number] = new DeathPosition(index);
                }
            }
        }

        return positions;
    }

    public DeathSources SourcesOf(DeathPosition position)
    {
        ReadOnlySpan<RecordNumber<DeathRecord>> numbers = NumbersOf(position);
        var own = new CachedRecord<DeathRecord>[numbers.Length];
        for (int i = 0; i < own.Length; i++)
        {
            own[i] = records[numbers[i]];
        }

        CaseKey id = this[position].Id;
        keys.TryGetValue(id, out IReadOnlyList<string>? ownKeys);
        return new DeathSources(id, ownKeys, own);
    }

    public Death Read(DeathPosition position) => SourcesOf(position).Read(Placeholders);

    /// <summary>
    /// The record of each named death, with its case id for an id. Most come in the order of the files, which is much
    /// the quickest to read.
    /// </summary>
    public IEnumerable<DeathRecord> ReadNamed()
    {
        // By record number, for the deaths that have only one record.
        var ids = new CaseKey?[records.Count];
        foreach (DeathPosition position in PositionsWhere(position => this[position].Has(DeathTraits.HasName)))
        {
            MergedDeath death = this[position];
            if (death.SourceCount == 1)
            {
                ids[sources[death.FirstSource].Value] = death.Id;
            }
            else
            {
                yield return Read(position).Record with
                {
                    Id = death.Id.ToString(),
                };
            }
        }

        foreach ((int number, DeathRecord record) in records.All().Index())
        {
            if (ids[number] is { } id)
            {
                yield return record with
                {
                    Id = id.ToString(),
                };
            }
        }
    }

    private static CaseKey[] IdsOf(ReadOnlySpan<MergedDeath> deaths)
    {
        var ids = new CaseKey[deaths.Length];
        for (int index = 0; index < ids.Length; index++)
        {
            ids[index] = deaths[index].Id;
        }

        return ids;
    }
}
