using Mortality.Domain;
using Mortality.Domain.Review;

namespace Mortality.Linkage.Merging;

/// <summary>Takes out of a merged death the records that a reviewer said are someone else's.</summary>
internal sealed class Splits(string population, IEnumerable<Decision> standing)
{
    private readonly ILookup<string, string?> _signatures = standing
        .Where(decision => decision.Kind == DecisionKind.Split)
        .SelectMany(decision => decision.CaseKeys, (decision, key) => (key, decision.SplitRecord))
        .ToLookup(split => split.key, split => split.SplitRecord);

    /// <summary>The case id of a record that was split off.</summary>
    public static string KeyOf(string population, string signature) => ContentHash.Of(population, "split", signature);

    /// <summary>The rest keep every key, and with them the case id and the earlier decisions.</summary>
    public IEnumerable<RecordGroup> Apply(RecordGroup group)
    {
        if (!group.Keys.Any(_signatures.Contains))
        {
            return [group];
        }

        HashSet<string?> apart = [.. group.Keys.SelectMany(key => _signatures[key])];
        return group
            .Records.GroupBy(record => apart.Contains(record.Signature) ? record.Signature : null)
            .Select(person => new RecordGroup(
                person.Key is null ? group.Keys : [KeyOf(population, person.Key)],
                [.. person]
            ));
    }

    /// <summary>Whether a reviewer has said that these two are different people.</summary>
    public bool KeepsApart(Death a, Death b) => WasSplitFrom(a, b) || WasSplitFrom(b, a);

    private bool WasSplitFrom(Death part, Death rest) =>
        rest.Keys.Any(key => part.Sources.Any(source => _signatures[key].Contains(source.Signature)));
}
