using Mortality.Domain;
using Mortality.Domain.Documents;
using Mortality.Domain.Names;
using Mortality.Domain.Places;
using Mortality.Domain.Review;
using Mortality.Linkage.Comparison;

namespace Mortality.Linkage.Merging;

/// <summary>Parts the records that share a name and both dates, and yet are of different people.</summary>
internal sealed class Namesakes(Placeholders placeholders, IEnumerable<Decision> standing)
{
    private readonly ILookup<string, string> _factsSeen = standing
        .SelectMany(decision => decision.Seen, (decision, fact) => (decision.CaseId, Fact: fact))
        .ToLookup(seen => seen.CaseId, seen => seen.Fact);

    /// <summary>Names a record by its two places. Decisions store it, so the recipe must never change.</summary>
    public static string PlacesOf(DeathRecord record) =>
        ContentHash.Of("places", Text(record.BirthPlace), Text(record.DeathPlace));

    /// <summary>
    /// One of them keeps the keys: the one that a reviewer has decided on, or else the one with the fullest record.
    /// </summary>
    public IEnumerable<RecordGroup> Apply(RecordGroup group)
    {
        if (group.Records.Length == 1)
        {
            return [group];
        }

        List<List<DeathRecord>> people = [];
        foreach (DeathRecord record in RepeatedRecords.Combine(group.Keys, group.Records, placeholders).Sources)
        {
            List<DeathRecord>? same = people.Find(person => !person.Exists(other => AreTwoPeople(record, other)));
            if (same is null)
            {
                people.Add([record]);
            }
            else
            {
                same.Add(record);
            }
        }

        IEnumerable<string> seen = _factsSeen[group.Keys[0]];
        List<DeathRecord> keeper = people.Find(person => person.Select(PlacesOf).Any(seen.Contains)) ?? people[0];
        return people.Select(person => new RecordGroup(
            person == keeper ? group.Keys : [KeyOf(person[0], group)],
            [.. person]
        ));
    }

    private static string Text(Place place) => place.Code?.ToUpperInvariant() ?? Folding.Compact(place.Label);

    private string KeyOf(DeathRecord record, RecordGroup group) =>
        ContentHash.Of(
            group.Keys[0],
            "namesake",
            placeholders.Blank(record).HasName ? PlacesOf(record) : record.SourceId
        );

    private bool AreTwoPeople(DeathRecord first, DeathRecord second)
    {
        DeathRecord a = placeholders.Blank(first);
        DeathRecord b = placeholders.Blank(second);

        // Like any records without names, two called "N.N." are one only by their id.
        if (!a.HasName || !b.HasName)
        {
            return first.SourceId != second.SourceId;
        }

        return AsWritten.PlacesDiffer(a.BirthPlace, b.BirthPlace) && AsWritten.PlacesDiffer(a.DeathPlace, b.DeathPlace);
    }
}
