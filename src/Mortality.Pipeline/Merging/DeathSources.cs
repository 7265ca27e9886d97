using Mortality.Domain;
using Mortality.Domain.Documents;
using Mortality.Domain.Names;
using Mortality.Linkage.Merging;
using Mortality.Pipeline.Cache;

namespace Mortality.Pipeline.Merging;

/// <summary>The records of one person's death, not yet read.</summary>
/// <param name="Keys">Null where its id is its only key, as it nearly always is.</param>
/// <param name="Records">The fullest first.</param>
internal readonly record struct DeathSources(
    CaseKey Id,
    IReadOnlyList<string>? Keys,
    CachedRecord<DeathRecord>[] Records
)
{
    public Death Read(Placeholders placeholders)
    {
        string[] keys = Keys is null ? [Id.ToString()] : [.. Keys];
        return RepeatedRecords.Combine(keys, Array.ConvertAll(Records, record => record.Read()), placeholders);
    }
}
