using System.Numerics;

namespace Mortality.Linkage.Search;

/// <summary>The births under one key, ordered by month, day and year, so that one birthday in any year is a slice.</summary>
internal readonly ref struct Block(ReadOnlySpan<ulong> entries, ReadOnlySpan<int> births)
{
    private readonly ReadOnlySpan<ulong> _entries = entries;

    public ReadOnlySpan<int> Births { get; } = births;

    public static uint DateKey(int year, int month, int day) => (uint)((((month * 32) + day) << 14) | year);

    public Block BornOn(int year, int month, int day) => year is < 1 or > 9999 ? default : Dated(DateKey(year, month, day), DateKey(year, month, day));

    public Block BornInAnyYear(int month, int day) => Dated(DateKey(0, month, day), DateKey(9999, month, day));

    public int YearAt(int index) => (int)(_entries[index] & 0x3FFF);

    /// <summary>The entries from <paramref name="low"/> to <paramref name="high"/>, both included.</summary>
    public Block Between(ulong low, ulong high)
    {
        int start = FirstAtLeast(_entries, low);
        int length = start == _entries.Length || _entries[start] > high ? 0 : FirstAtLeast(_entries[start..], high + 1);
        return new Block(_entries.Slice(start, length), Births.Slice(start, length));
    }

    private static int FirstAtLeast(ReadOnlySpan<ulong> sorted, ulong value)
    {
        (int low, int high) = (0, sorted.Length);
        while (low < high)
        {
            int middle = (low + high) >>> 1;
            (low, high) = sorted[middle] < value ? (middle + 1, high) : (low, middle);
        }

        return low;
    }

    private Block Dated(uint first, uint last)
    {
        ulong key = _entries.IsEmpty ? 0 : _entries[0] & 0xFFFF_FFFF_0000_0000;
        return Between(key | first, key | last);
    }
}

/// <summary>The births filed by the keys of one route. An entry holds the key in its upper half and the birth date in its lower.</summary>
internal sealed class RouteIndex
{
    private readonly ulong[] _entries;
    private readonly int[] _births;
    private readonly int[] _starts;
    private readonly int _shift;

    /// <param name="sounds">Each birth's <see cref="Sounds"/>, one after another.</param>
    /// <param name="dates">Each birth's <see cref="Block.DateKey"/>.</param>
    public RouteIndex(Route route, ReadOnlySpan<uint> sounds, uint[] dates)
    {
        // A counting sort on the top bits of the key leaves a handful of entries to order in each bucket.
        int bits = Math.Clamp(BitOperations.Log2((uint)dates.Length + 1) - 2, 1, 24);
        _shift = 32 - bits;
        _starts = new int[(1 << bits) + 2];
        Span<uint> keys = stackalloc uint[Routes.MaxKeys];
        for (int at = 0; at < sounds.Length; at += new Sounds(sounds[at..]).Packed.Length)
        {
            foreach (uint key in keys[..route.Keys(new Sounds(sounds[at..]), keys)])
            {
                _starts[(key >> _shift) + 2]++;
            }
        }

        for (int i = 1; i < _starts.Length; i++)
        {
            _starts[i] += _starts[i - 1];
        }

        _entries = new ulong[_starts[^1]];
        _births = new int[_starts[^1]];
        for (int at = 0, birth = 0; at < sounds.Length; at += new Sounds(sounds[at..]).Packed.Length, birth++)
        {
            foreach (uint key in keys[..route.Keys(new Sounds(sounds[at..]), keys)])
            {
                int slot = _starts[(key >> _shift) + 1]++;
                (_entries[slot], _births[slot]) = (((ulong)key << 32) | dates[birth], birth);
            }
        }

        for (int i = 0; i < 1 << bits; i++)
        {
            _entries.AsSpan(_starts[i].._starts[i + 1]).Sort(_births.AsSpan(_starts[i].._starts[i + 1]));
        }
    }

    public Block this[uint key]
    {
        get
        {
            Range bucket = _starts[key >> _shift].._starts[(key >> _shift) + 1];
            return new Block(_entries.AsSpan(bucket), _births.AsSpan(bucket)).Between((ulong)key << 32, ((ulong)key << 32) | 0x7FFF_FFFF);
        }
    }
}
