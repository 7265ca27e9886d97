namespace Mortality.Linkage.Search;

/// <summary>
/// The births under one key, ordered by month, day and year, so that one birthday in any year is a slice.
/// From its top, an entry holds 16 bits of the key, 9 of the month and day, 12 of the year and 27 of the birth's number.
/// </summary>
internal readonly ref struct Block(ReadOnlySpan<ulong> entries)
{
    public const int MostBirths = 1 << BirthBits;

    private const int BirthBits = 27;
    private const int LastYear = (1 << 12) - 1;
    private const int KeyShift = 48;

    private readonly ReadOnlySpan<ulong> _entries = entries;

    public int Length => _entries.Length;

    public static uint DateKey(int year, int month, int day) => (uint)((((month * 32) + day) << 12) | Math.Clamp(year, 0, LastYear));

    public static ulong Entry(uint key, uint date, int birth) => ((ulong)key << KeyShift) | ((ulong)date << BirthBits) | (uint)birth;

    public int BirthAt(int index) => (int)(_entries[index] % MostBirths);

    public int YearAt(int index) => (int)(_entries[index] >> BirthBits) & LastYear;

    /// <summary>The part of a bucket of the index that belongs to one key.</summary>
    public Block WithKey(uint key) => Between(key, 0, DateKey(LastYear, 15, 31));

    public Block BornOn(int year, int month, int day) => Dated(DateKey(year, month, day), DateKey(year, month, day));

    public Block BornInAnyYear(int month, int day) => Dated(DateKey(0, month, day), DateKey(LastYear, month, day));

    // The position of the first entry that is at least the value.
    private static int Find(ReadOnlySpan<ulong> sorted, ulong value) => sorted.BinarySearch(value) is var at && at >= 0 ? at : ~at;

    private Block Dated(uint first, uint last) => _entries.IsEmpty ? this : Between((uint)(_entries[0] >> KeyShift), first, last);

    private Block Between(uint key, uint firstDate, uint lastDate)
    {
        ReadOnlySpan<ulong> rest = _entries[Find(_entries, Entry(key, firstDate, 0))..];
        ulong end = Entry(key, lastDate, MostBirths - 1);

        // Most slices are short, and a search of the whole rest would wander through memory.
        int reach = 8;
        while (reach < rest.Length && rest[reach] < end)
        {
            reach *= 4;
        }

        return new Block(rest[..Find(rest[..Math.Min(reach, rest.Length)], end)]);
    }
}
