using FuzzySharp;
using Mortality.Domain;
using Mortality.Domain.Dates;
using Mortality.Domain.Documents;
using Mortality.Domain.Names;
using Mortality.Domain.Review;

namespace Mortality.Linkage.Merging;

/// <summary>
/// Finds the records that repeat one death. Different death dates merge only by a decision, and the order of the
/// records plays no part.
/// </summary>
internal static class DeathMerger
{
    private const int LeastNameRatio = 80;

    // More records than this under one act number show a placeholder, not an act.
    private const int MostRecordsOfOneAct = 200;

    /// <param name="population">Goes into the case ids, so that they differ between populations.</param>
    /// <param name="standing">Reviewers' decisions, of which the splits and the merges count.</param>
    /// <returns>In order of case id.</returns>
    public static List<Death> Merge(
        string population,
        IEnumerable<DeathRecord> records,
        Placeholders placeholders,
        IReadOnlyList<Decision> standing
    )
    {
        Splits splits = new(population, standing);
        Namesakes namesakes = new(placeholders, standing);

        // A split may have been decided before the namesakes were parted, or on one of them since.
        IEnumerable<RecordGroup> people = ByClaimAndAct(population, records, placeholders)
            .SelectMany(group =>
                group.Records.Length == 1 && standing.Count == 0
                    ? [group]
                    : splits.Apply(group).SelectMany(namesakes.Apply).SelectMany(splits.Apply)
            );
        return
        [
            .. JoinedByReviewers(people, standing)
                .Select(person => RepeatedRecords.Combine(person.Keys, person.Records, placeholders))
                .OrderBy(death => death.CaseId, StringComparer.Ordinal),
        ];
    }

    /// <summary>Without its padding; null for a placeholder such as <c>0</c> or <c>N</c>.</summary>
    public static string? ActNumber(DeathRecord record)
    {
        string act = Folding.Fold(record.ActNumber).TrimStart('0', ' ');
        return act.AsSpan().ContainsAnyInRange('1', '9') ? act : null;
    }

    /// <summary>
    /// Records can merge only if they share this, or their <see cref="Act"/>. A record that is merged with none has it
    /// as its case id.
    /// </summary>
    public static string ClaimKey(string population, DeathRecord record)
    {
        string born = record.ClaimedBirthDate.ToString();
        string died = record.DeathDate.ToString();
        return (record.HasName, record.Id) switch
        {
            // Two years and a common name could be two people, so without a full date the rest must agree too.
            (true, _) when record.DeathDate.IsExact || (record.DeathDate.IsKnown && record.BirthDate.IsExact) =>
                ContentHash.Of(population, Folding.Fold(record.Surname), Folding.Fold(record.GivenNames), born, died),
            (true, _) => ContentHash.Of(
                population,
                Folding.Fold(record.Surname),
                Folding.Fold(record.GivenNames),
                born,
                died,
                record.SourceId
            ),
            (false, { } id) => ContentHash.Of(population, id, died),
            (false, null) => ContentHash.Of(population, RepeatedRecords.Content(record)),
        };
    }

    /// <summary>Null where the record does not say enough to be merged by it.</summary>
    public static (PartialDate Date, string Place, string Number)? Act(DeathRecord record) =>
        record is { HasName: true, DeathDate.IsKnown: true, DeathPlace.IsEmpty: false }
        && ActNumber(record) is { } number
            ? (record.DeathDate, record.DeathPlace.Code ?? Folding.Fold(record.DeathPlace.Label), number)
            : null;

    private static IEnumerable<RecordGroup> ByClaimAndAct(
        string population,
        IEnumerable<DeathRecord> records,
        Placeholders placeholders
    )
    {
        List<Group> groups = ByClaim(population, records);
        var acts = groups
            .Where(group => group.Records.Exists(record => record.ActNumber is not null))
            .SelectMany(group => group.Records.Select(Act).Distinct(), (group, act) => (Act: act, Group: group));
        foreach (var act in acts.Where(pair => pair.Act is not null).GroupBy(pair => pair.Act, pair => pair.Group))
        {
            Group[] sharing = [.. act];
            for (int i = 1; i < sharing.Length && sharing.Length <= MostRecordsOfOneAct; i++)
            {
                foreach (
                    Group earlier in sharing
                        .Take(i)
                        .Where(earlier =>
                            NamesAreClose(
                                placeholders.Blank(earlier.Records[0]),
                                placeholders.Blank(sharing[i].Records[0])
                            )
                        )
                )
                {
                    sharing[i].Join(earlier);
                }
            }
        }

        IEnumerable<RecordGroup> alone = groups.Where(group => !group.IsJoined).Select(group => group.ToRecordGroup());
        return alone.Concat(
            groups
                .Where(group => group.IsJoined)
                .GroupBy(group => group.Leader)
                .Select(same => Joined(same.Select(group => group.ToRecordGroup())))
        );
    }

    private static List<RecordGroup> JoinedByReviewers(
        IEnumerable<RecordGroup> people,
        IReadOnlyList<Decision> standing
    )
    {
        List<RecordGroup> all = [.. people];
        foreach (Decision merge in standing.Where(decision => decision.Kind == DecisionKind.Merge))
        {
            IEnumerable<string?> splitSince = standing
                .Where(later => later.Id > merge.Id)
                .Select(later => later.SplitRecord);
            HashSet<string?> signatures =
            [
                .. (merge.Subject?.Records ?? []).Select(record => record.Signature).Except(splitSince),
            ];
            bool IsMerged(RecordGroup person) =>
                merge.Subject is null
                    ? person.Keys.Any(merge.CaseKeys.Contains)
                    : person.Records.Any(record =>
                        merge.Subject.Records.Any(one => one.DeathDate == record.DeathDate)
                        && signatures.Contains(record.Signature)
                    );

            List<RecordGroup> parts = all.FindAll(IsMerged);
            if (parts.Count > 1)
            {
                all.RemoveAll(IsMerged);
                all.Add(Joined(parts));
            }
        }

        return all;
    }

    private static RecordGroup Joined(IEnumerable<RecordGroup> parts) =>
        new(
            [.. parts.SelectMany(part => part.Keys).Order(StringComparer.Ordinal)],
            [.. parts.SelectMany(part => part.Records)]
        );

    private static List<Group> ByClaim(string population, IEnumerable<DeathRecord> records)
    {
        Dictionary<string, Group> groups = [];
        Dictionary<string, int> unmergeable = [];
        foreach (DeathRecord record in records)
        {
            string key = ClaimKey(population, record);
            if (record is { HasName: false, Id: null })
            {
                key = Numbered(key, unmergeable);
            }

            if (!groups.TryAdd(key, new Group(key, record)))
            {
                groups[key].Records.Add(record);
            }
        }

        return [.. groups.Values];
    }

    // Records with neither name nor id are all different people, even when nothing tells them apart.
    private static string Numbered(string key, Dictionary<string, int> seen)
    {
        int count = seen.GetValueOrDefault(key) + 1;
        seen[key] = count;
        return count == 1 ? key : ContentHash.Of(key, $"{count}");
    }

    private static bool NamesAreClose(DeathRecord a, DeathRecord b) =>
        a.HasName && b.HasName && IsClose(a.Surname, b.Surname) && IsClose(a.GivenNames, b.GivenNames);

    private static bool IsClose(string? a, string? b) =>
        a is null || b is null || Fuzz.TokenSetRatio(Folding.Fold(a), Folding.Fold(b)) >= LeastNameRatio;

    // The records that make one claim; a node of a disjoint-set forest.
    private sealed class Group(string key, DeathRecord first)
    {
        private Group? _parent;

        public bool IsJoined { get; private set; }

        public List<DeathRecord> Records { get; } = [first];

        public Group Leader => _parent?.Leader ?? this;

        public RecordGroup ToRecordGroup() => new([key], [.. Records]);

        public void Join(Group other)
        {
            IsJoined = true;
            other.IsJoined = true;
            if (Leader != other.Leader)
            {
                Leader._parent = other.Leader;
            }
        }
    }
}
