using Mortality.Domain.Documents;

namespace Mortality.Linkage.Merging;

/// <summary>One person's death, from every record of it.</summary>
/// <param name="Keys">
/// A hash of what each record claims, in order. The first names the case, and a decision stored under any of them finds
/// it.
/// </param>
/// <param name="Record">The fullest record, with its gaps filled from the others.</param>
/// <param name="Sources">The fullest first.</param>
internal sealed record Death(
    IReadOnlyList<string> Keys,
    DeathRecord Record,
    IReadOnlyList<DeathRecord> Sources,
    bool SourcesDisagree
)
{
    public string CaseId => Keys[0];

    public IReadOnlyList<string> SourceIds =>
        field ??= Sources is [var only]
            ? [only.SourceId]
            : [.. Sources.Select(source => source.SourceId).Distinct().Order(StringComparer.Ordinal)];
}
