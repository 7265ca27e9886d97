namespace Mortality.Simulation.Registers;

/// <summary>
/// Ids that never repeat, and whose order tells nothing of who is whose sibling or which birth goes with which death.
/// </summary>
internal sealed class IdSequence(char prefix, uint start)
{
    private uint _count = start;

    public string Next()
    {
        // Each step can be undone, so different counts give different ids.
        uint id = _count++ * 0x9E3779B1;
        id = (id ^ (id >> 15)) * 0x85EBCA6B;
        return $"{prefix}{id ^ (id >> 13):x8}";
    }
}
