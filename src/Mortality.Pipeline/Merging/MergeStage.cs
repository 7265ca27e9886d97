using Mortality.Domain;
using Mortality.Domain.Documents;
using Mortality.Domain.Names;
using Mortality.Domain.Populations;
using Mortality.Domain.Review;
using Mortality.Linkage.Merging;
using Mortality.Pipeline.Cache;
using Mortality.Pipeline.Following;
using Mortality.Review;

namespace Mortality.Pipeline.Merging;

/// <summary>
/// Makes one death of the records that repeat it, in a register too large to hold. The <see cref="MergeKeys"/> alone
/// show nearly every record to stand by itself, or among exact copies. Only the rest are read, and
/// <see cref="DeathMerger"/> decides on them.
/// </summary>
internal sealed class MergeStage
{
    private readonly Population _population;
    private readonly Placeholders _placeholders;
    private readonly RecordSet<DeathRecord> _records;
    private readonly OppositionList _opposition;

    // By record number.
    private readonly MergeKeys[] _keys;

    private readonly RecordNumber<DeathRecord>[] _sources;
    private int _sourceCount;
    private readonly Dictionary<CaseKey, IReadOnlyList<string>> _mergedKeys = [];

    // To save memory, one array serves twice. It starts with an entry for each record, whose FirstSource is that
    // record's number. The deaths then overwrite it from the start, and never overtake the entries that are still to be
    // read.
    private MergedDeath[] _entries = [];
    private int _deathCount;

    public MergeStage(
        Population population,
        RecordSet<DeathRecord> records,
        OppositionList opposition,
        Placeholders placeholders
    )
    {
        _population = population;
        _placeholders = placeholders;
        _records = records;
        _opposition = opposition;
        _keys = records.ReadMergeKeys();
        _sources = new RecordNumber<DeathRecord>[_keys.Length];
    }

    /// <inheritdoc cref="PopulationInputs.IdSeed"/>
    public string IdSeed
    {
        get => field ?? _population.Name;
        init;
    }

    public static MergedDeaths Run(PopulationContext context)
    {
        using StageTimer timer = context.Time("merge");
        PopulationInputs inputs = context.Inputs;
        return new MergeStage(
            context.Population,
            context.Cache.Deaths,
            inputs.Opposition,
            context.Run.LinkageOptions.Placeholders
        )
        {
            IdSeed = inputs.IdSeed,
        }.Merge(inputs.Decisions);
    }

    /// <param name="history">
    /// Reviewers' decisions. Their records are all sought, and the splits and the merges applied.
    /// </param>
    public MergedDeaths Merge(IReadOnlyList<Decision> history)
    {
        FoundSubjects subjects = new SubjectFinder(IdSeed, _records, _keys, _placeholders).Find(
            history.Select(decision => decision.Subject)
        );
        List<Decision> standing = subjects.ForMerging(Decision.Standing(history));
        using BackgroundTask<HashSet<CaseKey>> sharingActs = new(ClaimsSharingAnAct);
        (ulong[] claims, MergedDeath[] entries) = HashSort.Of(_keys.Length, ClaimOf, EntryOf);
        _entries = entries;

        HashSet<CaseKey> inDoubt = sharingActs.Result;
        IEnumerable<Decision> regrouping = standing.Where(decision =>
            decision.Kind is DecisionKind.Split or DecisionKind.Merge
        );
        inDoubt.UnionWith(regrouping.SelectMany(decision => decision.CaseKeys).Select(CaseKey.Parse));

        List<RecordNumber<DeathRecord>> toRead = AddPlainDeaths(claims, inDoubt);
        Interleave(ReadAndMerge(toRead, standing));

        List<RecordNumber<DeathRecord>> oppositions = OppositionLines();
        MergedDeaths deaths = new(
            _records,
            new ArraySegment<MergedDeath>(_entries, 0, _deathCount),
            _sources,
            _mergedKeys
        )
        {
            Oppositions = oppositions,
            Placeholders = _placeholders,
            Subjects = subjects,
            UnmatchedOppositions = CountUnmatched(oppositions),
        };
        deaths.PossibleDuplicates = new DuplicateFinder(
            deaths,
            _keys,
            new Splits(IdSeed, standing),
            _population
        ).Find();
        return deaths;
    }

    // Records with neither name nor id are all different people.
    private static bool AreCopies(ReadOnlySpan<MergedDeath> records)
    {
        foreach (MergedDeath record in records)
        {
            if (record.Content != records[0].Content)
            {
                return false;
            }
        }

        return records[0].Has(DeathTraits.HasName | DeathTraits.HasId);
    }

    private ulong? ClaimOf(int number) =>
        _keys[number].Has(DeathTraits.IsOpposition) ? null : _keys[number].Claim.Value;

    private ulong? ActOf(int number) => _keys[number].Has(DeathTraits.HasAct) ? _keys[number].Act.Value : null;

    private DeathTraits OppositionTo(in MergeKeys record) =>
        _opposition.Holds(record.Act) ? DeathTraits.IsOpposed : DeathTraits.None;

    private MergedDeath EntryOf(int number)
    {
        ref MergeKeys record = ref _keys[number];
        return new MergedDeath(
            record.Claim,
            record.Content,
            record.Family,
            FirstSource: number,
            SourceCount: 1,
            record.ClaimedAge,
            record.ClaimedBirthYear,
            record.Traits | OppositionTo(record)
        );
    }

    private List<RecordNumber<DeathRecord>> OppositionLines()
    {
        List<RecordNumber<DeathRecord>> lines = [];
        for (int number = 0; number < _keys.Length; number++)
        {
            if (_keys[number].Has(DeathTraits.IsOpposition))
            {
                lines.Add(new RecordNumber<DeathRecord>(number));
            }
        }

        return lines;
    }

    private int CountUnmatched(List<RecordNumber<DeathRecord>> oppositions)
    {
        HashSet<ActKey> unmatched = [.. oppositions.Select(line => _keys[line.Value].Act)];
        for (int number = 0; unmatched.Count > 0 && number < _keys.Length; number++)
        {
            if (!_keys[number].Has(DeathTraits.IsOpposition))
            {
                unmatched.Remove(_keys[number].Act);
            }
        }

        return oppositions.Count(line => unmatched.Contains(_keys[line.Value].Act));
    }

    // Records that claim different things under one act may still be one death.
    private HashSet<CaseKey> ClaimsSharingAnAct()
    {
        (ulong[] acts, int[] numbers) = HashSort.Of(_keys.Length, ActOf, number => number);
        HashSet<CaseKey> sharing = [];
        int start = 0;
        while (start < acts.Length)
        {
            int end = HashSort.EndOfRun(acts, start);
            for (int other = start + 1; other < end; other++)
            {
                CaseKey first = _keys[numbers[start]].Claim;
                CaseKey claim = _keys[numbers[other]].Claim;
                if (claim != first)
                {
                    sharing.Add(first);
                    sharing.Add(claim);
                }
            }

            start = end;
        }

        return sharing;
    }

    // Adds each death that has one record, or only exact copies. Returns the other records.
    private List<RecordNumber<DeathRecord>> AddPlainDeaths(ulong[] claims, HashSet<CaseKey> inDoubt)
    {
        List<RecordNumber<DeathRecord>> others = [];
        int start = 0;
        while (start < claims.Length)
        {
            int end = HashSort.EndOfRun(claims, start);
            Span<RecordNumber<DeathRecord>> numbers = _sources.AsSpan(_sourceCount, end - start);
            for (int i = 0; i < numbers.Length; i++)
            {
                numbers[i] = new RecordNumber<DeathRecord>(_entries[start + i].FirstSource);
            }

            bool isPlain = numbers.Length == 1 || AreCopies(_entries.AsSpan(start..end));
            if (isPlain && !inDoubt.Contains(_entries[start].Id))
            {
                numbers.Sort();
                _entries[_deathCount] = _entries[start] with
                {
                    FirstSource = _sourceCount,
                    SourceCount = numbers.Length,
                };
                _deathCount++;
                _sourceCount += numbers.Length;
            }
            else
            {
                others.AddRange(numbers);
            }

            start = end;
        }

        others.Sort();
        return others;
    }

    private List<MergedDeath> ReadAndMerge(List<RecordNumber<DeathRecord>> numbers, IReadOnlyList<Decision> standing)
    {
        List<DeathRecord> records = numbers.ConvertAll(_records.Read);
        Dictionary<DeathRecord, RecordNumber<DeathRecord>> numberOf = new(
            records.Zip(numbers, KeyValuePair.Create),
            ReferenceEqualityComparer.Instance
        );
        List<MergedDeath> merged = [];
        foreach (Death death in DeathMerger.Merge(IdSeed, records, _placeholders, standing))
        {
            CaseKey id = CaseKey.Parse(death.CaseId);
            DeathRecord record = death.Record;
            DeathTraits traits = MergeKeys.TraitsOf(record);
            int firstSource = _sourceCount;
            foreach (DeathRecord source in death.Sources)
            {
                RecordNumber<DeathRecord> number = numberOf[source];
                traits |= OppositionTo(_keys[number.Value]);
                _sources[_sourceCount] = number;
                _sourceCount++;
            }

            merged.Add(
                new MergedDeath(
                    id,
                    ContentDigest.Of(death),
                    FamilyKey.Of(record),
                    firstSource,
                    death.Sources.Count,
                    (short)(death.HighestClaimedAge ?? -1),
                    MergeKeys.BirthYearOf(record),
                    traits
                )
            );
            if (death.Keys.Count > 1)
            {
                _mergedKeys[id] = death.Keys;
            }
        }

        return merged;
    }

    // The plain deaths and the merged ones are both in order of id, so the two are joined in place, from the end.
    private void Interleave(List<MergedDeath> merged)
    {
        int plainLeft = _deathCount;
        int mergedLeft = merged.Count;
        _deathCount += merged.Count;
        for (int at = _deathCount - 1; mergedLeft > 0; at--)
        {
            if (plainLeft > 0 && _entries[plainLeft - 1].Id > merged[mergedLeft - 1].Id)
            {
                plainLeft--;
                _entries[at] = _entries[plainLeft];
            }
            else
            {
                mergedLeft--;
                _entries[at] = merged[mergedLeft];
            }
        }
    }
}
