using Mortality.Domain.Documents;
using Mortality.Domain.Names;
using Mortality.Domain.Review;
using Mortality.Linkage.Merging;
using Mortality.Pipeline.Cache;
using Mortality.Pipeline.Merging;

namespace Mortality.Pipeline.Following;

/// <summary>A record of today, and how it matches one that was decided on.</summary>
internal sealed record Successor(RecordNumber<DeathRecord> Number, DeathRecord Record, ReissueMatch Match);

/// <summary>
/// Finds what each record that was decided on has become. Only the records that share a key with one are read.
/// </summary>
/// <param name="keys">By record number.</param>
internal sealed class SubjectFinder(
    string idSeed,
    RecordSet<DeathRecord> records,
    MergeKeys[] keys,
    Placeholders placeholders
)
{
    // A key that more records share is a filler or a bare year, and leads to nobody in particular.
    private const int LargestGroup = 5000;

    // With more that fit equally well, none of them is likely.
    private const int MostSuccessors = 20;

    public FoundSubjects Find(IEnumerable<DecisionSubject?> subjects)
    {
        Wanted[] wanted =
        [
            .. subjects
                .OfType<DecisionSubject>()
                .SelectMany(subject => subject.Records, (subject, record) => new Wanted(record, subject.HasLookalike))
                .GroupBy(one => one.Record, (record, same) => new Wanted(record, same.Any(one => one.HasLookalike))),
        ];

        // Nearly always a record is still there under its claim.
        Dictionary<DeathRecord, Successor[]> found = Search(wanted, ByClaim);
        Wanted[] changed = Array.FindAll(wanted, one => !IsPlainlyFound(one, found[one.Record]));
        foreach ((DeathRecord record, Successor[] successors) in Search(changed, ByAnyKey))
        {
            found[record] = successors;
        }

        var rivals = found
            .SelectMany(one => Best(one.Value), (one, successor) => (Earlier: one.Key, Successor: successor))
            .ToLookup(pair => pair.Successor.Number);

        // Two lines of one extract were two records, and a record of today continues only the one that it fits better.
        bool IsAnothers(DeathRecord earlier, Successor successor) =>
            rivals[successor.Number]
                .Any(rival =>
                    rival.Earlier.ExtractId == earlier.ExtractId
                    && rival.Successor.Match.Continuity >= Continuity.SameDates
                    && rival.Successor.Match.Rank > successor.Match.Rank
                );

        return new FoundSubjects(
            idSeed,
            found.ToDictionary(
                one => one.Key,
                one => Best(Array.FindAll(one.Value, successor => !IsAnothers(one.Key, successor)))
            )
        );
    }

    private static bool IsPlainlyFound(Wanted one, Successor[] successors) =>
        successors.Any(successor =>
            successor.Match.Continuity == Continuity.Unchanged
            || (successor.Match.Continuity == Continuity.SameDates && one.Record.HasName && !one.HasLookalike)
        );

    // All those that a reviewer would have to choose among, or else the best.
    private static Successor[] Best(Successor[] successors)
    {
        if (successors.Length == 0)
        {
            return [];
        }

        ReissueMatch best = successors.MaxBy(successor => successor.Match.Rank)?.Match ?? default;
        Successor[] equal = Array.FindAll(successors, successor => successor.Match.Rank == best.Rank);
        if (best.Continuity == Continuity.Unclear && successors.Length <= MostSuccessors)
        {
            return successors;
        }

        return equal.Length <= MostSuccessors || best.Continuity == Continuity.Unchanged ? equal : [];
    }

    private static void ByClaim(in MergeKeys record, List<ulong> found) => found.Add(record.Claim.Value);

    private static void ByAnyKey(in MergeKeys record, List<ulong> found)
    {
        NearKeys near = record.Near;
        found.Add(record.Claim.Value);
        found.Add((1UL << 32) | near.Birth);
        found.Add((2UL << 32) | near.Death);
        found.Add(((ulong)near.Birth << 32) | near.Death);
        if (near.Name != 0)
        {
            found.Add((3UL << 32) | near.Name);
        }

        if (near.Number != 0)
        {
            found.Add((4UL << 32) | near.Number);
        }
    }

    private Dictionary<DeathRecord, Successor[]> Search(Wanted[] wanted, KeysOf keysOf)
    {
        Dictionary<ulong, List<int>> groups = [];
        List<ulong> KeysFor(Wanted one)
        {
            List<ulong> own = [];
            keysOf(MergeKeys.Of(idSeed, one.Record, content: default), own);
            return own;
        }

        foreach (ulong key in wanted.SelectMany(KeysFor))
        {
            groups.TryAdd(key, []);
        }

        Fill(groups, keysOf);
        return wanted
            .AsParallel()
            .ToDictionary(
                one => one.Record,
                one =>
                    Compare(
                        one,
                        KeysFor(one)
                            .Select(key => groups[key])
                            .Where(group => group.Count <= LargestGroup)
                            .SelectMany(group => group)
                            .Distinct()
                            .Order()
                    )
            );
    }

    private void Fill(Dictionary<ulong, List<int>> groups, KeysOf keysOf)
    {
        List<ulong> own = [];
        for (int number = 0; groups.Count > 0 && number < keys.Length; number++)
        {
            own.Clear();
            keysOf(keys[number], own);
            foreach (ulong key in own)
            {
                if (
                    groups.TryGetValue(key, out List<int>? group)
                    && group.Count <= LargestGroup
                    && !keys[number].Has(DeathTraits.IsOpposition)
                )
                {
                    group.Add(number);
                }
            }
        }
    }

    private Successor[] Compare(Wanted one, IEnumerable<int> numbers)
    {
        List<Successor> successors = [];
        foreach (RecordNumber<DeathRecord> number in numbers.Select(number => new RecordNumber<DeathRecord>(number)))
        {
            DeathRecord record = records.Read(number);
            ReissueMatch match = ReissueMatch.Of(one.Record, record, one.HasLookalike, placeholders);
            if (match.Continuity != Continuity.OtherPerson)
            {
                successors.Add(new Successor(number, record, match));
            }
        }

        return [.. successors];
    }

    private delegate void KeysOf(in MergeKeys record, List<ulong> found);

    private sealed record Wanted(DeathRecord Record, bool HasLookalike);
}
