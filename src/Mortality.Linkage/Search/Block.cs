namespace Mortality.Linkage.Search;

/// <summary>
/// The births under one key, ordered by month, day and year, so that one birthday in any year is a slice. From its top,
/// an entry holds 16 bits of the key, 9 of the month and day, 12 of the year and 27 of the birth's number.
/// </summary>
internal readonly ref struct Block(ReadOnlySpan<ulong> entries)
{
    public const int MostBirths = 1 << BirthBits;

    private const int BirthBits = 27;
    private const int LastYear = (1 << 12) - 1;
    private const int KeyShift = 48;

    private readonly ReadOnlySpan<ulong> _entries = entries;

    public int Length => _entries.Length;

    public static uint DateKey(int year, int month, int day) =>
        (uint)((((month * 32) + day) << 12) | Math.Clamp(year, 0, LastYear));

    public static ulong Entry(uint key, uint date, int birth) =>
        ((ulong)key << KeyShift) | ((ulong)date << BirthBits) | (uint)birth;

    public static int BirthOf(ulong entry) => (int)(entry % MostBirths);

    public static ulong WithBirth(ulong entry, int birth) => entry - (entry % MostBirths) + (uint)birth;

    public int BirthAt(int index) => BirthOf(_entries[index]);

    public int YearAt(int index) => (int)(_entries[index] >> BirthBits) & LastYear;

    /// <summary>The part of a bucket of the index that belongs to one key.</summary>
    public Block WithKey(uint key) =>
        new(
            _entries[
                Find(Entry(key, 0, 0), guess: 0)..Find(
                    Entry(key, DateKey(LastYear, 15, 31), MostBirths - 1),
                    guess: Length
                )
            ]
        );

    public Block BornOn(int year, int month, int day) => Dated(DateKey(year, month, day), DateKey(year, month, day));

    public Block BornInAnyYear(int month, int day) => Dated(DateKey(0, month, day), DateKey(LastYear, month, day));

    // Birthdays spread evenly over the year, so the place of one is close to its share of the year.
    private Block Dated(uint first, uint last)
    {
        if (_entries.IsEmpty)
        {
            return this;
        }

        uint key = (uint)(_entries[0] >> KeyShift);
        long dayOfYear = Math.Clamp((long)(first >> 12) - 32, 0, 12 * 32);
        int start = Find(Entry(key, first, 0), guess: (int)(Length * dayOfYear / (12 * 32)));
        return new Block(_entries[start..Find(Entry(key, last, MostBirths - 1), guess: start)]);
    }

    // The position of the first entry that is at least the value. The search widens from the guess, where one from both
    // ends would wander through memory.
    private int Find(ulong value, int guess)
    {
        int low = guess;
        int high = guess;
        for (int reach = 4; low > 0 && _entries[low - 1] >= value; reach *= 4)
        {
            high = low - 1;
            low = Math.Max(0, low - reach);
        }

        for (int reach = 4; high < Length && _entries[high] < value; reach *= 4)
        {
            low = high + 1;
            high = Math.Min(Length, high + reach);
        }

        while (low < high)
        {
            int middle = low + ((high - low) / 2);
            if (_entries[middle] < value)
            {
                low = middle + 1;
            }
            else
            {
                high = middle;
            }
        }

        return low;
    }
}
