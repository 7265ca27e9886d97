using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Mortality.Domain.Packing;

namespace Mortality.Linkage.Search;

/// <summary>
/// Finds the births worth scoring. A block is taken whole when it is small, and otherwise only at the dates that the
/// claim may be a slip for. So the work for one death is bounded, however many people share a name.
/// </summary>
internal sealed class CandidateFinder
{
    private const int RareBlock = 4;
    private const int NarrowBlock = 24;
    private const int FamilyBlock = 80;

    // A claim without its day has no slice of its own, so a block up to this size is scanned for the nearest years.
    private const int LongestScan = 4000;

    private static readonly Step[] NarrowSteps =
    [
        .. Steps([Route.Surname, Route.Surname | Route.Place], 0),
        .. Steps(Routes.ToFamily, FamilyBlock),
    ];

    private static readonly Step[] WideSteps =
    [
        .. Steps(
            [Route.Surname | Route.Place, Route.Surname | Route.GivenName, .. Routes.ToFamily, Routes.ToCouple],
            FamilyBlock,
            nearDates: true
        ),
        .. Steps([Route.Place | Route.GivenName], NarrowBlock, nearDates: true),
        .. Steps([Route.Surname, Route.GivenName], NarrowBlock, scanYears: true),
        .. Steps([Route.Place, Route.Anyone], NarrowBlock),
    ];

    private static readonly Step[] SwappedSteps =
    [
        .. Steps(
            [Route.Surname | Route.GivenName, Route.Surname | Route.Place, Route.Surname, Route.GivenName],
            NarrowBlock
        ),
    ];

    private static readonly Step[] RelativeSteps =
    [
        .. Steps(Routes.ToFamily, FamilyBlock),
        .. Steps([Route.Surname | Route.Place], NarrowBlock),
        .. Steps([Route.Surname | Route.GivenName], RareBlock),
    ];

    private static readonly Step[] CoupleSteps =
    [
        .. Steps([Routes.ToCouple, Route.Surname | Route.Mother], FamilyBlock),
        .. Steps([Route.Surname], NarrowBlock),
    ];

    private readonly RouteIndex[] _indexes = new RouteIndex[64];
    private readonly List<uint> _sounds = [];
    private readonly List<uint> _dates = [];

    /// <summary>Births are numbered in the order in which they are added.</summary>
    public void Add(Identity birth)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(
            _dates.Count + 1,
            Block.MostBirths,
            "births in one register"
        );
        _dates.Add(Block.DateKey(birth.Birthday.Year, birth.Birthday.Month, birth.Birthday.Day));
        _sounds.AddRange(Sounds.Pack(birth, stackalloc uint[Sounds.MaxLength]).Packed);
    }

    /// <summary>Call it once, after the last <see cref="Add"/>.</summary>
    public void Index(ParallelOptions parallel)
    {
        Parallel.ForEach(Partitioner.Create(Routes.All, EnumerablePartitionerOptions.NoBuffering), parallel, route =>
            _indexes[(int)route] = new RouteIndex(
                route,
                CollectionsMarshal.AsSpan(_sounds),
                CollectionsMarshal.AsSpan(_dates)
            )
        );
        foreach (List<uint> spent in (List<uint>[])[_sounds, _dates])
        {
            spent.Clear();
            spent.TrimExcess();
        }
    }

    public void Save(Stream stream) => Array.ForEach(Routes.All, route => _indexes[(int)route].Save(stream));

    public void Load(MappedArrays saved) =>
        Array.ForEach(Routes.All, route => _indexes[(int)route] = new RouteIndex(saved));

    /// <summary>
    /// The claimed date with the surname or the place, and the parents named. This finds most people, at little cost.
    /// </summary>
    public void Narrow(Identity death, List<int> found) => Follow(NarrowSteps, death, found);

    /// <summary>Every route, for a death that the narrow ones left in doubt.</summary>
    public void Wide(Identity death, List<int> found) => Follow(WideSteps, death, found);

    /// <summary>The routes that exchanging surname and given names opens.</summary>
    public void Swapped(Identity swapped, List<int> found) => Follow(SwappedSteps, swapped, found);

    /// <summary>
    /// The children of the parents that a birth names, and those who share its surname and place in case theirs are not
    /// named.
    /// </summary>
    public void Relatives(Identity birth, List<int> found) => Follow(RelativeSteps, birth, found);

    /// <summary>The acts that name these two as father and mother.</summary>
    public void Couple(Identity parents, List<int> found) => Follow(CoupleSteps, parents, found);

    private static IEnumerable<Step> Steps(
        Route[] routes,
        int wholeUpTo,
        bool nearDates = false,
        bool scanYears = false
    ) => routes.Select(route => new Step(route, wholeUpTo, nearDates, nearDates || scanYears));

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
        int year = claim.Year;
        int month = claim.Month;
        int day = claim.Day;
        if (!Take(block.BornInAnyYear(month, day), NarrowBlock, found))
        {
            foreach (int years in (ReadOnlySpan<int>)[1, 2, 3, 4, 5, 10, 100])
            {
                Take(block.BornOn(year + years, month, day), NarrowBlock, found);
                Take(block.BornOn(year - years, month, day), NarrowBlock, found);
            }
        }

        for (
            int number = Math.Max(0, claim.DayNumber - 3);
            number <= Math.Min(DateOnly.MaxValue.DayNumber, claim.DayNumber + 3);
            number++
        )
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

    private static void Gather(Block block, Step step, Birthday claim, List<int> found)
    {
        if (Take(block, step.WholeUpTo, found) || !claim.IsKnown)
        {
            return;
        }

        Take(block.BornOn(claim.Year, claim.Month, claim.Day), Math.Max(step.WholeUpTo, NarrowBlock), found);
        if (step.NearDates && claim.IsExact)
        {
            TakeNear(block, claim, found);
        }
        else if (!claim.IsExact && step.MayScanYears && block.Length <= LongestScan)
        {
            TakeYears(block, claim, found);
        }
    }

    private void Follow(Step[] steps, Identity person, List<int> found)
    {
        Sounds sounds = Sounds.Pack(person, stackalloc uint[Sounds.MaxLength]);
        Span<uint> keys = stackalloc uint[Routes.MaxKeys];
        Span<Lookup> lookups = stackalloc Lookup[Routes.MaxKeys];
        int count = 0;
        foreach (Step step in steps)
        {
            foreach (uint key in keys[..step.Route.Keys(sounds, keys)])
            {
                lookups[count++] = new Lookup(step, key, default);
                if (count == lookups.Length)
                {
                    LookUp(lookups, person.Birthday, found);
                    count = 0;
                }
            }
        }

        LookUp(lookups[..count], person.Birthday, found);
    }

    // In three passes: loads that do not wait on each other overlap. The sum is returned only so that the second is not
    // optimised away.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private ulong LookUp(Span<Lookup> lookups, Birthday claim, List<int> found)
    {
        foreach (ref Lookup lookup in lookups)
        {
            lookup.Bucket = _indexes[(int)lookup.Step.Route].BucketOf(lookup.Key);
        }

        ulong touched = 0;
        foreach (ref Lookup lookup in lookups)
        {
            touched += _indexes[(int)lookup.Step.Route].Touch(lookup.Bucket);
        }

        foreach (ref Lookup lookup in lookups)
        {
            Gather(_indexes[(int)lookup.Step.Route].Find(lookup.Key, lookup.Bucket), lookup.Step, claim, found);
        }

        return touched;
    }

    /// <param name="WholeUpTo">A block of at most this many births is taken whatever their dates.</param>
    private readonly record struct Step(Route Route, int WholeUpTo, bool NearDates, bool MayScanYears);

    private record struct Lookup(Step Step, uint Key, Range Bucket);
}
