namespace Mortality.Linkage.Names;

/// <summary>
/// Remembers what a spelling was read as, by a 64-bit hash alone. A dictionary of strings waits on memory three times
/// for each look-up and this once, which is most of the time spent on a large register. Two of ten million spellings
/// share a hash in one register out of 400,000.
/// </summary>
internal sealed class SpellingCache<T>
{
    private (ulong Hash, T Value)[] _slots = new (ulong, T)[1024];
    private int _count;

    public bool TryGet(ulong hash, out T value)
    {
        (ulong found, value) = Slot(hash);
        return found != 0;
    }

    /// <summary>
    /// What lies where that spelling would first be looked for. It takes no branch, so several calls overlap.
    /// </summary>
    public T Peek(ulong hash) => _slots[(int)(hash >> 32) & (_slots.Length - 1)].Value;

    public T Add(ulong hash, T value)
    {
        if (++_count > _slots.Length * 2 / 3)
        {
            (ulong Hash, T Value)[] old = _slots;
            _slots = new (ulong, T)[2 * old.Length];
            foreach ((ulong Hash, T Value) entry in old.Where(entry => entry.Hash != 0))
            {
                Slot(entry.Hash) = entry;
            }
        }

        Slot(hash) = (hash, value);
        return value;
    }

    private ref (ulong Hash, T Value) Slot(ulong hash)
    {
        int at = (int)(hash >> 32) & (_slots.Length - 1);
        while (_slots[at].Hash != 0 && _slots[at].Hash != hash)
        {
            at = (at + 1) & (_slots.Length - 1);
        }

        return ref _slots[at];
    }
}
