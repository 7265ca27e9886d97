using Mortality.Domain.Documents;

namespace Mortality.Review;

/// <summary>The deaths that must not be shown by name. They are still linked, validated and counted.</summary>
internal sealed class OppositionList(IEnumerable<DeathRecord> lines)
{
    private readonly HashSet<ActKey> _acts = [.. lines.Select(ActKey.Of)];

    public IReadOnlyCollection<ActKey> Acts => _acts;

    public bool Holds(DeathRecord death) => death.IsOpposed || (_acts.Count > 0 && Holds(ActKey.Of(death)));

    public bool Holds(ActKey act) => _acts.Contains(act);
}
