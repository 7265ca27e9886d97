using System.Collections.Concurrent;
using System.Runtime.InteropServices;
using Mortality.Domain.Packing;

namespace Mortality.Linkage.Search;

/// <summary>
/// Finds the births worth scoring. A block is taken whole when it is small, and otherwise only at the dates that the claim
/// may be a slip for. So the work for one death is bounded, however many people share a name.
/// </summary>
internal sealed class CandidateFinder
{
    private const int RareBlock = 4;
    private const int NarrowBlock = 24;
    private const int FamilyBlock = 80;

    // A claim without its day has no slice of its own, so a block up to this size is scanned for its year.
    private const int LongestScan = 4000;

    private readonly RouteIndex[] _indexes = new RouteIndex[32];
    private readonly List<uint> _sounds = [];
    private readonly List<uint> _dates = [];

    /// <summary>Births are numbered in the order in which they are added.</summary>
    public void Add(Identity birth)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(_dates.Count + 1, Block.MostBirths, "births in one register");
        _dates.Add(Block.DateKey(birth.Birthday.Year, birth.Birthday.Month, birth.Birthday.Day));
        _sounds.AddRange(Sounds.Pack(birth, stackalloc uint[Sounds.MaxLength]).Packed);
    }

    /// <summary>Call it once, after the last <see cref="Add"/>.</summary>
    public void Index(ParallelOptions parallel)
    {
        Parallel.ForEach(
            Partitioner.Create(Routes.All, EnumerablePartitionerOptions.NoBuffering),
            parallel,
            route => _indexes[(int)route] = new RouteIndex(route, CollectionsMarshal.AsSpan(_sounds), CollectionsMarshal.AsSpan(_dates)));
        foreach (List<uint> spent in (List<uint>[])[_sounds, _dates])
        {
            spent.Clear();
            spent.TrimExcess();
        }
    }

    public void Save(Stream stream) => Array.ForEach(Routes.All, route => _indexes[(int)route].Save(stream));

    public void Load(MappedArrays saved) => Array.ForEach(Routes.All, route => _indexes[(int)route] = new RouteIndex(saved));

    /// <summary>The claimed date with the surname or the place, and the parents named. This finds most people, at little cost.</summary>
    public void Narrow(Identity death, List<int> found)
    {
        Follow([Route.Surname, Route.Surname | Route.Place], death, 0, nearDates: false, found);
        Follow(Routes.ToFamily, death, FamilyBlock, nearDates: false, found);
    }

    /// <summary>Every route, for a death that the narrow ones left in doubt.</summary>
    public void Wide(Identity death, List<int> found)
    {
        Follow([Route.Surname | Route.Place, Route.Surname | Route.GivenName, .. Routes.ToFamily], death, FamilyBlock, nearDates: true, found);
        Follow([Route.Place | Route.GivenName], death, NarrowBlock, nearDates: true, found);
        Follow([.. Routes.ByOneField, Route.Anyone], death, NarrowBlock, nearDates: false, found);
    }

    /// <summary>The routes that exchanging surname and given names opens.</summary>
    public void Swapped(Identity swapped, List<int> found) =>
        Follow([Route.Surname | Route.GivenName, Route.Surname | Route.Place, Route.Surname, Route.GivenName], swapped, NarrowBlock, nearDates: false, found);

    /// <summary>The children of the parents that a birth names, and those who share its surname and place in case theirs are not named.</summary>
    public void Relatives(Identity birth, List<int> found)
    {
        Follow(Routes.ToFamily, birth, FamilyBlock, nearDates: false, found);
        Follow([Route.Surname | Route.Place], birth, NarrowBlock, nearDates: false, found);
        Follow([Route.Surname | Route.GivenName], birth, RareBlock, nearDates: false, found);
    }

    private static bool Take(Block block, int limit, List<int> found)
    {
        for (int i = 0; block.Length <= limit && i < block.Length; i++)
        {
            found.Add(block.BirthAt(i));
        }

        return block.Length <= limit;
    }

    private static void TakeNear(Block block, Birthday claim, List<int> found)
    {
        (int year, int month, int day) = (claim.Year, claim.Month, claim.Day);
        if (!Take(block.BornInAnyYear(month, day), NarrowBlock, found))
        {
            foreach (int years in (ReadOnlySpan<int>)[1, 2, 3, 4, 5, 10, 100])
            {
                Take(block.BornOn(year + years, month, day), NarrowBlock, found);
                Take(block.BornOn(year - years, month, day), NarrowBlock, found);
            }
        }

        for (int number = Math.Max(0, claim.DayNumber - 3); number <= Math.Min(DateOnly.MaxValue.DayNumber, claim.DayNumber + 3); number++)
        {
            (int y, int m, int d) = DateOnly.FromDayNumber(number);
            Take(block.BornOn(y, m, d), NarrowBlock, found);
        }

        for (int other = 1; other <= 31; other++)
        {
            if (other % 10 == day % 10 || other / 10 == day / 10)
            {
                Take(block.BornOn(year, month, other), NarrowBlock, found);
            }

            if (other <= 12)
            {
                Take(block.BornOn(year, other, day), NarrowBlock, found);
            }
        }

        Take(block.BornOn(year, day, month), NarrowBlock, found);
        Take(block.BornOn(year, month, 0), NarrowBlock, found);
        Take(block.BornOn(year, 0, 0), NarrowBlock, found);
    }

    private static void TakeYears(Block block, Birthday claim, List<int> found)
    {
        (int first, int last, int before) = (claim.Date.Earliest.Year - 1, claim.Date.Latest.Year + 1, found.Count);
        for (int i = 0; i < block.Length; i++)
        {
            if (block.YearAt(i) >= first && block.YearAt(i) <= last)
            {
                found.Add(block.BirthAt(i));
            }
        }

        if (found.Count - before > FamilyBlock)
        {
            found.RemoveRange(before, found.Count - before);
        }
    }

    private void Follow(ReadOnlySpan<Route> routes, Identity person, int wholeUpTo, bool nearDates, List<int> found)
    {
        Birthday claim = person.Birthday;
        Sounds sounds = Sounds.Pack(person, stackalloc uint[Sounds.MaxLength]);
        Span<uint> keys = stackalloc uint[Routes.MaxKeys];
        foreach (Route route in routes)
        {
            foreach (uint key in keys[..route.Keys(sounds, keys)])
            {
                Block block = _indexes[(int)route][key];
                if (Take(block, wholeUpTo, found) || !claim.IsKnown)
                {
                    continue;
                }

                Take(block.BornOn(claim.Year, claim.Month, claim.Day), Math.Max(wholeUpTo, NarrowBlock), found);
                if (nearDates && claim.IsExact)
                {
                    TakeNear(block, claim, found);
                }
                else if (nearDates && block.Length <= LongestScan)
                {
                    TakeYears(block, claim, found);
                }
            }
        }
    }
}
