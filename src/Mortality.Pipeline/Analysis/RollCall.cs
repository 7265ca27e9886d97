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
    private readonly int[] _sources;
    private readonly List<int> _oppositions = [];
    private int _sourceCount;

    // At first one for each record, whose number is in FirstSource. The deaths then take their places, from the start.
    private RollEntry[] _entries = [];
    private int _deaths;

    private RollCall(DeathKey[] keys, OppositionList opposition) =>
        (_keys, _opposition, _sources) = (keys, opposition, new int[keys.Length]);

    /// <param name="standing">Reviewers' decisions, of which the splits count.</param>
    public static Roll Make(
        string population,
        RecordShelf<DeathRecord> records,
        IReadOnlyList<Decision> standing,
        OppositionList opposition
    )
    {
        RollCall call = new(records.Keys(), opposition);
        using Background<HashSet<ulong>> sharingActs = new(call.ClaimsSharingAnAct);
        ulong[] claims = call.SortByClaim();
        HashSet<ulong> inDoubt = sharingActs.Result;
        inDoubt.UnionWith(
            standing
                .Where(decision => decision.Kind == DecisionKind.Split)
                .SelectMany(decision => decision.CaseKeys, (_, key) => Convert.ToUInt64(key, 16))
        );

        Dictionary<ulong, IReadOnlyList<string>> keys = call.EnterMerged(
            population,
            records,
            call.EnterPlain(claims, inDoubt),
            standing
        );
        return new Roll(records, new ArraySegment<RollEntry>(call._entries, 0, call._deaths), call._sources, keys)
        {
            Oppositions = call._oppositions,
        };
    }

    // Records with neither name nor id are all different people.
    private static bool AreCopies(ReadOnlySpan<RollEntry> records)
    {
        foreach (RollEntry record in records)
        {
            if (record.Content != records[0].Content)
            {
                return false;
            }
        }

        return records[0].Has(Traits.HasName | Traits.HasId);
    }

    private bool Has(int number, Traits trait) => (_keys[number].Traits & trait) != 0;

    private Traits Opposed(int number) => _opposition.Holds(_keys[number].Act) ? Traits.IsOpposed : Traits.None;

    private ulong[] SortByClaim()
    {
        (ulong[] claims, _entries) = HashSort.Of(
            _keys.Length,
            number => Has(number, Traits.IsOpposition) ? null : _keys[number].Claim,
            number =>
            {
                ref DeathKey key = ref _keys[number];
                return new RollEntry(
                    key.Claim,
                    key.Content,
                    key.Family,
                    number,
                    Sources: 1,
                    key.ClaimedAge,
                    key.Traits | Opposed(number)
                );
            }
        );
        _oppositions.AddRange(
            claims.Length == _keys.Length
                ? []
                : Enumerable.Range(0, _keys.Length).Where(number => Has(number, Traits.IsOpposition))
        );
        return claims;
    }

    private HashSet<ulong> ClaimsSharingAnAct()
    {
        (ulong[] acts, int[] numbers) = HashSort.Of(
            _keys.Length,
            number => Has(number, Traits.HasAct) ? _keys[number].Act : null,
            number => number
        );
        HashSet<ulong> sharing = [];
        for (int start = 0, end; start < acts.Length; start = end)
        {
            end = HashSort.EndOfRun(acts, start);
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
    private List<int> EnterPlain(ulong[] claims, HashSet<ulong> inDoubt)
    {
        List<int> left = [];
        for (int start = 0, end; start < claims.Length; start = end)
        {
            end = HashSort.EndOfRun(claims, start);
            Span<int> same = _sources.AsSpan(_sourceCount, end - start);
            for (int i = 0; i < same.Length; i++)
            {
                same[i] = _entries[start + i].FirstSource;
            }

            if (inDoubt.Contains(claims[start]) || (same.Length > 1 && !AreCopies(_entries.AsSpan(start..end))))
            {
                left.AddRange(same);
                continue;
            }

            same.Sort();
            _entries[_deaths++] = _entries[start] with { FirstSource = _sourceCount, Sources = same.Length };
            _sourceCount += same.Length;
        }

        left.Sort();
        return left;
    }

    private Dictionary<ulong, IReadOnlyList<string>> EnterMerged(
        string population,
        RecordShelf<DeathRecord> shelf,
        List<int> numbers,
        IReadOnlyList<Decision> standing
    )
    {
        List<DeathRecord> records = numbers.ConvertAll(number => shelf[number]);
        Dictionary<object, int> numberOf = new(
            records.Zip(numbers, KeyValuePair.Create<object, int>),
            ReferenceEqualityComparer.Instance
        );
        (List<RollEntry> merged, Dictionary<ulong, IReadOnlyList<string>> keys, Packer packer) = ([], [], new());
        foreach (Death death in DeathMerger.Merge(population, records, standing))
        {
            (ulong id, DeathRecord record, int first) = (
                Convert.ToUInt64(death.CaseId, 16),
                death.Record,
                _sourceCount
            );
            Traits traits = DeathKey.TraitsOf(record);
            foreach (int source in death.Sources.Select(source => numberOf[source]))
            {
                traits |= Opposed(source);
                _sources[_sourceCount++] = source;
            }

            merged.Add(
                new RollEntry(
                    id,
                    Digest.Of(packer.Clear().PutContent(record).Written),
                    DeathKey.FamilyOf(record),
                    first,
                    death.Sources.Count,
                    DeathKey.AgeOf(record),
                    traits
                )
            );
            if (death.Keys.Count > 1)
            {
                keys[id] = death.Keys;
            }
        }

        Interleave(merged);
        return keys;
    }

    // Both are in order of id, so they are merged in place from the end.
    private void Interleave(List<RollEntry> merged)
    {
        int plain = _deaths;
        _deaths += merged.Count;
        for (int left = merged.Count, at = _deaths; left > 0; )
        {
            _entries[--at] =
                plain > 0 && _entries[plain - 1].Id > merged[left - 1].Id ? _entries[--plain] : merged[--left];
        }
    }
}
