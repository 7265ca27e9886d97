using FuzzySharp;
using Mortality.Domain;
using Mortality.Domain.Dates;
using Mortality.Domain.Documents;
using Mortality.Domain.Names;
using Mortality.Domain.Review;

namespace Mortality.Linkage.Merging;

/// <summary>
/// Finds the records that repeat one death. Different death dates never merge, and the order of the records plays no
/// part.
/// </summary>
internal static class DeathMerger
{
    private const int LeastNameRatio = 80;

    // More records than this under one act number show a placeholder, not an act.
    private const int MostRecordsOfOneAct = 200;

    /// <param name="population">Goes into the case ids, so that they differ between populations.</param>
    /// <param name="standing">Reviewers' decisions, of which the splits count.</param>
    /// <returns>In order of case id.</returns>
    public static List<Death> Merge(
        string population,
        IEnumerable<DeathRecord> records,
        IEnumerable<Decision>? standing = null
    )
    {
        Splits splits = new(population, standing ?? []);
        List<Group> groups = ByClaim(population, records);
        var acts = groups.SelectMany(
            group => group.Records.Select(Act).Distinct(),
            (group, act) => (Act: act, Group: group)
        );
        foreach (var act in acts.Where(pair => pair.Act is not null).GroupBy(pair => pair.Act, pair => pair.Group))
        {
            Group[] sharing = [.. act];
            for (int i = 1; i < sharing.Length && sharing.Length <= MostRecordsOfOneAct; i++)
            {
                foreach (
                    Group earlier in sharing
                        .Take(i)
                        .Where(earlier => NamesAreClose(earlier.Records[0], sharing[i].Records[0]))
                )
                {
                    sharing[i].Join(earlier);
                }
            }
        }

        return
        [
            .. groups
                .GroupBy(group => group.Leader)
                .SelectMany(same =>
                    splits.Apply(
                        [.. same.Select(group => group.Key).Order(StringComparer.Ordinal)],
                        [.. same.SelectMany(group => group.Records)]
                    )
                )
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
        IsClose(a.Surname, b.Surname) && IsClose(a.GivenNames, b.GivenNames);

    private static bool IsClose(string? a, string? b) =>
        a is null || b is null || Fuzz.TokenSetRatio(Folding.Fold(a), Folding.Fold(b)) >= LeastNameRatio;

    // The records that make one claim; a node of a disjoint-set forest.
    private sealed class Group(string key, DeathRecord first)
    {
        private Group? _parent;

        public string Key => key;

        public List<DeathRecord> Records { get; } = [first];

        public Group Leader => _parent?.Leader ?? this;

        public void Join(Group other)
        {
            if (Leader != other.Leader)
            {
                Leader._parent = other.Leader;
            }
        }
    }
}
