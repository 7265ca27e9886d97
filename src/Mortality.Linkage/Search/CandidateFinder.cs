using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using Mortality.Domain.Packing;

namespace Mortality.Linkage.Search;

/// <summary>Finds the births worth scoring, by an index for each <see cref="Route"/>.</summary>
internal sealed class CandidateFinder
{
    private static readonly Step[] NarrowSteps =
    [
        .. Steps([Route.Surname, Route.Surname | Route.Place], 0),
        .. Steps(Routes.ToFamily, Step.FamilyBlock),
    ];

    private static readonly Step[] HomeSteps =
    [
        .. Steps([Route.Surname | Route.Place], Step.FamilyBlock, nearDates: true),
    ];

    private static readonly Step[] WideSteps =
    [
        .. Steps(
            [Route.Surname | Route.GivenName, .. Routes.ToFamily, Routes.ToCouple],
            Step.FamilyBlock,
            nearDates: true
        ),
        .. Steps([Route.Place | Route.GivenName], Step.NarrowBlock, nearDates: true),
        .. Steps([Route.Surname, Route.GivenName], Step.NarrowBlock, nearYears: true),
        .. Steps([Route.Place, Route.Anyone], Step.NarrowBlock),
    ];

    private static readonly Step[] SwappedSteps =
    [
        .. Steps(
            [Route.Surname | Route.GivenName, Route.Surname | Route.Place, Route.Surname, Route.GivenName],
            Step.NarrowBlock
        ),
    ];

    private static readonly Step[] RelativeSteps =
    [
        .. Steps(Routes.ToFamily, Step.FamilyBlock),
        .. Steps([Route.Surname | Route.Place], Step.NarrowBlock),
        .. Steps([Route.Surname | Route.GivenName], Step.RareBlock),
    ];

    private static readonly Step[] CoupleSteps =
    [
        .. Steps([Routes.ToCouple, Route.Surname | Route.Mother, Route.Surname], Step.FamilyBlock),
    ];

    private static readonly Step[][] StepLists =
    [
        NarrowSteps,
        HomeSteps,
        WideSteps,
        SwappedSteps,
        RelativeSteps,
        CoupleSteps,
    ];
    private static readonly Step[] AllSteps = [.. StepLists.SelectMany(steps => steps)];

    private readonly RouteIndex[] _indexes = new RouteIndex[Routes.Limit];

    public CandidateFinder(BirthKeys births, ParallelOptions parallel, int mostBits = int.MaxValue) =>
        Build(route => new RouteIndex(route, births, Math.Min(mostBits, RouteIndex.BitsFor(births.Count))), parallel);

    public CandidateFinder(MappedArrays saved) =>
        Array.ForEach(Routes.All, route => _indexes[(int)route] = new RouteIndex(saved));

    /// <summary>
    /// The index that those births would give which stay or are added. Their number must not call for more buckets, or
    /// fewer.
    /// </summary>
    /// <param name="numbers">By a birth's old number, its new one; negative for one that has gone.</param>
    public CandidateFinder(CandidateFinder old, int[] numbers, BirthKeys added, ParallelOptions parallel) =>
        Build(
            route => new RouteIndex(old._indexes[(int)route], numbers, new RouteIndex(route, added, old.Bits)),
            parallel
        );

    /// <summary>How many of a key's top bits pick its bucket.</summary>
    public int Bits => _indexes[(int)Route.Anyone].Bits;

    public void Save(Stream stream) => Array.ForEach(Routes.All, route => _indexes[(int)route].Save(stream));

    /// <summary>
    /// The claimed date with the surname or the place, and the parents named. This finds most people, at little cost.
    /// </summary>
    public void Narrow(Identity death, Found found) => Follow(NarrowSteps, death, found);

    /// <summary>The surname and the place, at other dates too. This finds most of those whose date is wrong.</summary>
    public void Home(Identity death, Found found) => Follow(HomeSteps, death, found);

    /// <summary>Every other route, for a death that those left in doubt.</summary>
    public void Wide(Identity death, Found found) => Follow(WideSteps, death, found);

    /// <summary>The routes that exchanging surname and given names opens.</summary>
    public void Swapped(Identity swapped, Found found) => Follow(SwappedSteps, swapped, found);

    /// <summary>
    /// The children of the parents that a birth names, and those who share its surname and place in case theirs are not
    /// named.
    /// </summary>
    public void Relatives(Identity birth, Found found) => Follow(RelativeSteps, birth, found);

    /// <summary>The acts that name these two as father and mother.</summary>
    public void Couple(Identity parents, Found found) => Follow(CoupleSteps, parents, found);

    public static Step StepNumbered(byte number) => AllSteps[number];

    /// <summary>Whether a step of that number looks for a couple's children, and not for the person.</summary>
    public static bool SeeksCouple(byte number) => number >= AllSteps.Length - CoupleSteps.Length;

    public Block BlockOf(Route route, uint key)
    {
        RouteIndex index = _indexes[(int)route];
        return index.Find(key, index.BucketOf(key));
    }

    private static IEnumerable<Step> Steps(
        Route[] routes,
        byte wholeUpTo,
        bool nearDates = false,
        bool nearYears = false
    ) => routes.Select(route => new Step(route, wholeUpTo, nearDates, nearDates || nearYears));

    // The steps of each list are numbered one after another.
    private static int FirstNumberOf(Step[] steps)
    {
        int first = 0;
        for (int list = 0; StepLists[list] != steps; list++)
        {
            first += StepLists[list].Length;
        }

        return first;
    }

    private void Build(Func<Route, RouteIndex> indexOf, ParallelOptions parallel) =>
        Parallel.ForEach(Partitioner.Create(Routes.All, EnumerablePartitionerOptions.NoBuffering), parallel, route =>
            _indexes[(int)route] = indexOf(route)
        );

    private void Follow(Step[] steps, Identity person, Found found)
    {
        Sounds sounds = Sounds.Pack(person, stackalloc uint[Sounds.MaxLength]);
        Span<uint> keys = stackalloc uint[Routes.MaxKeys];
        Span<Lookup> lookups = stackalloc Lookup[Routes.MaxKeys];
        int count = 0;
        found.Lookups?.Put(person.Birthday.Date);
        int number = FirstNumberOf(steps);
        foreach (Step step in steps)
        {
            foreach (uint key in keys[..step.Route.Keys(sounds, keys)])
            {
                found.Lookups?.Put((byte)number).Put(key);
                lookups[count++] = new Lookup(step, key, default);
                if (count == lookups.Length)
                {
                    LookUp(lookups, person.Birthday, found.Births);
                    count = 0;
                }
            }

            number++;
        }

        found.Lookups?.Put(Found.NoStep);
        LookUp(lookups[..count], person.Birthday, found.Births);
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
            lookup.Step.Gather(_indexes[(int)lookup.Step.Route].Find(lookup.Key, lookup.Bucket), claim, found);
        }

        return touched;
    }

    private record struct Lookup(Step Step, uint Key, Range Bucket);
}
