using Mortality.Domain.Documents;
using Mortality.Domain.Packing;
using Mortality.Domain.Review;
using Mortality.Linkage.Merging;
using Mortality.Pipeline.Review;
using Mortality.Pipeline.Work;

namespace Mortality.Pipeline.Analysis;

/// <summary>
/// Merges a register too large to hold. The keys alone show nearly every record to stand by itself, or among exact copies.
/// Only the rest are read, and <see cref="DeathMerger"/> decides on them.
/// </summary>
internal sealed class RollCall
{
    private readonly DeathKey[] _keys;
    private readonly OppositionList _opposition;
    private readonly List<RollEntry> _entries;
    private readonly int[] _sources;
    private int _sourceCount;

    private RollCall(DeathKey[] keys, OppositionList opposition) =>
        (_keys, _opposition, _entries, _sources) = (keys, opposition, new(keys.Length), new int[keys.Length]);

    /// <param name="standing">Reviewers' decisions, of which the splits count.</param>
    public static Roll Make(string population, RecordShelf<DeathRecord> records, IReadOnlyList<Decision> standing, OppositionList opposition)
    {
        RollCall call = new(records.Keys(), opposition);
        Task<HashSet<ulong>> sharingActs = Task.Run(call.ClaimsSharingAnAct);
        (ulong[] claims, int[] numbers) = call.SortedBy(key => (key.Traits & Traits.IsOpposition) == 0, key => key.Claim);
        HashSet<ulong> inDoubt = sharingActs.GetAwaiter().GetResult();
        inDoubt.UnionWith(standing.Where(decision => decision.Kind == DecisionKind.Split).SelectMany(decision => decision.CaseKeys, (_, key) => Convert.ToUInt64(key, 16)));

        List<int> toMerge = call.EnterPlain(claims, numbers, inDoubt);
        Dictionary<ulong, IReadOnlyList<string>> keys = call.EnterMerged(population, records, toMerge, standing);
        return new Roll(records, call._entries, call._sources, keys)
        {
            Oppositions = [.. Enumerable.Range(0, records.Count).Where(number => (call._keys[number].Traits & Traits.IsOpposition) != 0)],
        };
    }

    private static int EndOfRun(ulong[] sorted, int start)
    {
        int end = start + 1;
        while (end < sorted.Length && sorted[end] == sorted[start])
        {
            end++;
        }

        return end;
    }

    private (ulong[] Values, int[] Numbers) SortedBy(Func<DeathKey, bool> isWanted, Func<DeathKey, ulong> value)
    {
        int count = _keys.Count(isWanted);
        (ulong[] values, int[] numbers) = (new ulong[count], new int[count]);
        for (int number = 0, at = 0; at < count; number++)
        {
            if (isWanted(_keys[number]))
            {
                (values[at], numbers[at++]) = (value(_keys[number]), number);
            }
        }

        Array.Sort(values, numbers);
        return (values, numbers);
    }

    private HashSet<ulong> ClaimsSharingAnAct()
    {
        (ulong[] acts, int[] numbers) = SortedBy(key => (key.Traits & Traits.HasAct) != 0, key => key.Act);
        HashSet<ulong> sharing = [];
        for (int start = 0, end; start < acts.Length; start = end)
        {
            end = EndOfRun(acts, start);
            for (int other = start + 1; other < end; other++)
            {
                if (_keys[numbers[other]].Claim != _keys[numbers[start]].Claim)
                {
                    sharing.Add(_keys[numbers[other]].Claim);
                    sharing.Add(_keys[numbers[start]].Claim);
                }
            }
        }

        return sharing;
    }

    // Returns the records that are left.
    private List<int> EnterPlain(ulong[] claims, int[] numbers, HashSet<ulong> inDoubt)
    {
        List<int> left = [];
        for (int start = 0, end; start < claims.Length; start = end)
        {
            end = EndOfRun(claims, start);
            Span<int> same = numbers.AsSpan(start..end);
            same.Sort();
            if (!inDoubt.Contains(claims[start]) && (same.Length == 1 || AreCopies(same)))
            {
                ref DeathKey key = ref _keys[same[0]];
                _entries.Add(Entry(key.Claim, key.Content, same, key.ClaimedAge, key.Traits));
            }
            else
            {
                left.AddRange(same);
            }
        }

        left.Sort();
        return left;
    }

    // Records with neither name nor id are all different people.
    private bool AreCopies(ReadOnlySpan<int> numbers)
    {
        DeathKey first = _keys[numbers[0]];
        foreach (int number in numbers)
        {
            if (_keys[number].Content != first.Content)
            {
                return false;
            }
        }

        return (first.Traits & (Traits.HasName | Traits.HasId)) != 0;
    }

    private Dictionary<ulong, IReadOnlyList<string>> EnterMerged(string population, RecordShelf<DeathRecord> shelf, List<int> numbers, IReadOnlyList<Decision> standing)
    {
        List<DeathRecord> records = numbers.ConvertAll(number => shelf[number]);
        Dictionary<object, int> numberOf = new(records.Zip(numbers, KeyValuePair.Create<object, int>), ReferenceEqualityComparer.Instance);
        (List<RollEntry> merged, Dictionary<ulong, IReadOnlyList<string>> keys, Packer packer) = ([], [], new());
        foreach (Death death in DeathMerger.Merge(population, records, standing))
        {
            ulong id = Convert.ToUInt64(death.CaseId, 16);
            int[] sources = [.. death.Sources.Select(source => numberOf[source])];
            merged.Add(Entry(id, Digest.Of(packer.Clear().PutContent(death.Record).Written), sources, DeathKey.AgeOf(death.Record), DeathKey.TraitsOf(death.Record)));
            if (death.Keys.Count > 1)
            {
                keys[id] = death.Keys;
            }
        }

        Interleave(merged);
        return keys;
    }

    // Both lists are in order of id, so they are merged in place from the end.
    private void Interleave(List<RollEntry> merged)
    {
        int plain = _entries.Count;
        _entries.AddRange(merged);
        for (int left = merged.Count, at = _entries.Count; left > 0;)
        {
            _entries[--at] = plain > 0 && _entries[plain - 1].Id > merged[left - 1].Id ? _entries[--plain] : merged[--left];
        }
    }

    private RollEntry Entry(ulong id, ulong content, ReadOnlySpan<int> sources, short claimedAge, Traits traits)
    {
        foreach (int source in sources)
        {
            traits |= _opposition.Holds(_keys[source].Act) ? Traits.IsOpposed : Traits.None;
            _sources[_sourceCount++] = source;
        }

        return new RollEntry(id, content, _sourceCount - sources.Length, sources.Length, claimedAge, traits);
    }
}
