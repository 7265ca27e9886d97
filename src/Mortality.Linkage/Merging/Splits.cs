using Mortality.Domain;
using Mortality.Domain.Documents;
using Mortality.Domain.Review;

namespace Mortality.Linkage.Merging;

/// <summary>Takes out of a merged death the records that a reviewer said are someone else's.</summary>
internal sealed class Splits(string population, IEnumerable<Decision> standing)
{
    private readonly ILookup<string, string?> _signatures = standing
        .Where(decision => decision.Kind == DecisionKind.Split)
        .SelectMany(decision => decision.CaseKeys, (decision, key) => (key, decision.SplitRecord))
        .ToLookup(split => split.key, split => split.SplitRecord);

    /// <summary>The rest keep every key, and with them the case id and the earlier decisions.</summary>
    public IEnumerable<Death> Apply(string[] keys, DeathRecord[] records)
    {
        if (!keys.Any(_signatures.Contains))
        {
            return [RepeatedRecords.Combine(keys, records)];
        }

        HashSet<string?> apart = [.. keys.SelectMany(key => _signatures[key])];
        return records
            .GroupBy(record => apart.Contains(record.Signature) ? record.Signature : null)
            .Select(person =>
                RepeatedRecords.Combine(
                    person.Key is null ? keys : [ContentHash.Of(population, "split", person.Key)],
                    [.. person]
                )
            );
    }
}
