namespace Mortality.Linkage.Search;

/// <summary>
/// A route, and how much of a block is taken on it: all of a small one, and otherwise only the dates that the claim may
/// be a slip for. So the work for one death is bounded, however many people share a name.
/// </summary>
/// <param name="WholeUpTo">A block of at most this many births is taken whatever their dates.</param>
/// <param name="NearDates">For a claim with its day, the dates that it may be a slip for are taken.</param>
/// <param name="NearYears">For a claim without its day, the nearest years are taken.</param>
internal readonly record struct Step(Route Route, byte WholeUpTo, bool NearDates, bool NearYears)
{
    public const byte RareBlock = 4;
    public const byte NarrowBlock = 24;
    public const byte FamilyBlock = 80;

    // A claim without its day has no slice of its own, so a block up to this size is scanned for the nearest years.
    private const int LongestScan = 4000;

    public void Gather(Block block, Birthday claim, List<int> found)
    {
        if (Take(block, WholeUpTo, found) || !claim.IsKnown)
        {
            return;
        }

        Take(block.BornOn(claim.Year, claim.Month, claim.Day), Math.Max(WholeUpTo, NarrowBlock), found);
        if (NearDates && claim.IsExact)
        {
            TakeNear(block, claim, NarrowBlock, found);
        }
        else if (NearYears && !claim.IsExact && block.Length <= LongestScan)
        {
            TakeYears(block, claim, found);
        }
    }

    /// <summary>Whether any of these births has a date that would be taken from a large block.</summary>
    /// <param name="scratch">Its content is replaced.</param>
    public bool MayTakeByDate(Block births, Birthday claim, List<int> scratch)
    {
        if (!claim.IsKnown || births.Length == 0)
        {
            return false;
        }

        if (births.BornOn(claim.Year, claim.Month, claim.Day).Length > 0 || (NearYears && !claim.IsExact))
        {
            return true;
        }

        scratch.Clear();
        if (NearDates)
        {
            TakeNear(births, claim, int.MaxValue, scratch);
        }

        return scratch.Count > 0;
    }

    private static bool Take(Block block, int limit, List<int> found)
    {
        for (int i = 0; block.Length <= limit && i < block.Length; i++)
        {
            found.Add(block.BirthAt(i));
        }

        return block.Length <= limit;
    }

    private static void TakeNear(Block block, Birthday claim, int limit, List<int> found)
    {
        int year = claim.Year;
        int month = claim.Month;
        int day = claim.Day;
        if (!Take(block.BornInAnyYear(month, day), limit, found))
        {
            foreach (int years in (ReadOnlySpan<int>)[1, 2, 3, 4, 5, 10, 100])
            {
                Take(block.BornOn(year + years, month, day), limit, found);
                Take(block.BornOn(year - years, month, day), limit, found);
            }
        }

        for (
            int number = Math.Max(0, claim.DayNumber - 3);
            number <= Math.Min(DateOnly.MaxValue.DayNumber, claim.DayNumber + 3);
            number++
        )
        {
            (int y, int m, int d) = DateOnly.FromDayNumber(number);
            Take(block.BornOn(y, m, d), limit, found);
        }

        for (int other = 1; other <= 31; other++)
        {
            if (other % 10 == day % 10 || other / 10 == day / 10)
            {
                Take(block.BornOn(year, month, other), limit, found);
            }

            if (other <= 12)
            {
                Take(block.BornOn(year, other, day), limit, found);
            }
        }

        Take(block.BornOn(year, day, month), limit, found);
        Take(block.BornOn(year, month, 0), limit, found);
        Take(block.BornOn(year, 0, 0), limit, found);
    }

    // The nearest years, for as long as each fits whole.
    private static void TakeYears(Block block, Birthday claim, List<int> found)
    {
        const int FurthestYears = 25;

        int first = claim.Date.Earliest.Year;
        int last = claim.Date.Latest.Year;
        Span<int> atDistance = stackalloc int[FurthestYears + 1];
        for (int i = 0; i < block.Length; i++)
        {
            if (Distance(block.YearAt(i)) is <= FurthestYears and int distance)
            {
                atDistance[distance]++;
            }
        }

        int reach = 0;
        for (int taken = 0; reach <= FurthestYears && taken + atDistance[reach] <= FamilyBlock; reach++)
        {
            taken += atDistance[reach];
        }

        for (int i = 0; i < block.Length; i++)
        {
            if (Distance(block.YearAt(i)) < reach)
            {
                found.Add(block.BirthAt(i));
            }
        }

        int Distance(int year) => Math.Max(0, Math.Max(first - year, year - last));
    }
}
