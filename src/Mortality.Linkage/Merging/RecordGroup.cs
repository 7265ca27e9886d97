using Mortality.Domain.Documents;

namespace Mortality.Linkage.Merging;

/// <summary>The records that are taken, so far, for one person's death.</summary>
/// <param name="Keys">In order.</param>
internal sealed record RecordGroup(string[] Keys, DeathRecord[] Records);
