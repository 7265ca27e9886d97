using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Mortality.Domain.Lives;
using Mortality.Estimation.Observed;

namespace Mortality.Estimation.Tails;

/// <summary>A death at a known age, with the place of its window in the sample's.</summary>
/// <param name="Day">Null for a life given by ages.</param>
internal readonly record struct ListedDeath(DateOnly? Day, double Age, int Window);

/// <summary>
/// The lives past a threshold. Dates are whole days, so many deaths share an age or a window, and each of those is kept
/// once with its count. Lives whose end is known only within a range are kept apart.
/// </summary>
internal sealed class TailSample
{
    private readonly AgeWindow[] _ageWindows;
    private readonly ObservedLife[] _coarseLives;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private TailSample(
        int threshold,
        TruncationWindow window,
        ListedDeath[] deaths,
        AgeWindow[] ageWindows,
        ObservedLife[] coarse
    )
    {
        Threshold = threshold;
        Window = window;
        Deaths = deaths;
        _ageWindows = ageWindows;
        _coarseLives = coarse;
        Coarse = new CoarseTail(coarse, threshold, window);

        // The key is the bits of the age, which sort as positive numbers do.
        Dictionary<long, int> atAge = [];
        int[] inWindow = new int[ageWindows.Length];
        foreach (ListedDeath death in deaths)
        {
            CollectionsMarshal.GetValueRefOrAddDefault(atAge, BitConverter.DoubleToInt64Bits(death.Age), out _)++;
            inWindow[death.Window]++;
        }

        long[] ages = [.. atAge.Keys];
        Array.Sort(ages);
        Lived = Array.ConvertAll(ages, age => BitConverter.Int64BitsToDouble(age) - threshold);
        DeathsAt = Array.ConvertAll(ages, age => atAge[age]);
        Windows = Array.ConvertAll(ageWindows, ages => ages.Past(threshold));
        PeopleIn = inWindow;
        YearsLived = Coarse.YearsLived;
        for (int i = 0; i < Lived.Length; i++)
        {
            YearsLived += Lived[i] * DeathsAt[i];
        }

        Oldest = Coarse.Lives.Select(life => life.End.Lowest - threshold).Append(Lived.LastOrDefault()).Max();

        // At a limit equal to someone's entry the likelihood is infinite, though that person had the whole day in which
        // to die.
        LowestLimit = Oldest + 1e-9;
        for (int i = 0; i < Windows.Length; i++)
        {
            if (inWindow[i] > 0)
            {
                LowestLimit = Math.Max(LowestLimit, Windows[i].From + (1.0 / 366));
            }
        }
    }

    public int Threshold { get; }

    public TruncationWindow Window { get; }

    /// <summary>Those at a known age.</summary>
    public ListedDeath[] Deaths { get; }

    public CoarseTail Coarse { get; }

    /// <summary>At a known age, or within a range of ages.</summary>
    public int AllDeaths => (int)Math.Round(Deaths.Length + Coarse.Deaths);

    /// <summary>Lives past the threshold that were left out because they ended outside the window.</summary>
    public int Outside => (int)Math.Round(ExactOutside + Coarse.Outside);

    /// <summary>The distinct times lived past the threshold, rising.</summary>
    public double[] Lived { get; }

    public int[] DeathsAt { get; }

    /// <summary>In years past the threshold. Some may have no one in them.</summary>
    public AgeWindow[] Windows { get; }

    public int[] PeopleIn { get; }

    /// <summary>By those who died, with a range of ages at its middle.</summary>
    public double YearsLived { get; }

    /// <summary>The most that anyone surely lived past the threshold.</summary>
    public double Oldest { get; }

    /// <summary>In years past the threshold.</summary>
    public double LowestLimit { get; }

    public bool CanBeFitted =>
        Lived.Length >= 3
        || Lived
            .Concat(Coarse.Lives.Where(life => life.Life.Died).Select(life => life.End.Lowest - Threshold))
            .Distinct()
            .Skip(2)
            .Any();

    private int ExactOutside { get; init; }

    /// <summary>All the lives, where some are vague: who enters when then depends on the threshold.</summary>
    private IReadOnlyList<ObservedLife>? WithVagueLives { get; init; }

    public static TailSample Of(IReadOnlyList<ObservedLife> lives, int threshold, TruncationWindow window)
    {
        IReadOnlyList<ObservedLife> entered = CommonEntry.Apply(lives, threshold);
        return Of(entered, threshold, window, withVagueLives: ReferenceEquals(entered, lives) ? null : lives);
    }

    /// <summary>Of lives that are not vague, which need not be held all at once.</summary>
    public static TailSample OfExact(IEnumerable<ObservedLife> lives, int threshold, TruncationWindow window) =>
        Of(lives, threshold, window, withVagueLives: null);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static TailSample Of(
        IEnumerable<ObservedLife> lives,
        int threshold,
        TruncationWindow window,
        IReadOnlyList<ObservedLife>? withVagueLives
    )
    {
        List<ListedDeath> deaths = [];
        List<ObservedLife> coarse = [];
        WindowList windows = new(window);
        int outside = 0;
        foreach (ObservedLife life in lives)
        {
            if (!life.End.IsPoint || life.Count != 1)
            {
                coarse.Add(life);
                continue;
            }

            double age = life.End.From;
            if (age < threshold)
            {
                continue;
            }

            int place = windows.PlaceOf(life);
            if (windows[place].Contains(age))
            {
                deaths.Add(new ListedDeath(life.DeathDate.IsKnown ? life.DeathDate.Middle : null, age, place));
            }
            else
            {
                outside++;
            }
        }

        // Sorting makes every sum independent of the order of the input.
        (AgeWindow[] sorted, int[] newPlaces) = windows.Sorted();
        ListedDeath[] listed = [.. deaths];
        for (int i = 0; i < listed.Length; i++)
        {
            listed[i] = listed[i] with { Window = newPlaces[listed[i].Window] };
        }

        return new TailSample(threshold, window, listed, sorted, [.. coarse])
        {
            ExactOutside = outside,
            WithVagueLives = withVagueLives,
        };
    }

    public TailSample From(int higherThreshold) =>
        WithVagueLives is { } lives
            ? Of(lives, higherThreshold, Window)
            : new(
                higherThreshold,
                Window,
                Array.FindAll(Deaths, death => death.Age >= higherThreshold),
                _ageWindows,
                _coarseLives
            );

    /// <summary>The whole years past the threshold that so many deaths surely reach. Zero if there are fewer.</summary>
    public int YearsReachedBy(int deaths)
    {
        var ends = Lived
            .Select((lived, i) => (Lived: lived, Deaths: (double)DeathsAt[i]))
            .Concat(
                Coarse
                    .Lives.Where(life => life.Life.Died)
                    .Select(life => (Lived: life.End.Lowest - Threshold, Deaths: life.Life.Count))
            );
        double older = 0;
        foreach ((double lived, double count) in ends.OrderByDescending(end => end.Lived))
        {
            older += count;
            if (older >= deaths)
            {
                return (int)lived;
            }
        }

        return 0;
    }

    /// <summary>The same lives by year of age. Null where the window changes with age.</summary>
    public Observations? ByYearOfAge()
    {
        if (Window.Second is not null)
        {
            return null;
        }

        IEnumerable<ObservedLife> exact = Deaths.Select(death =>
            ObservedLife.DiedAt(death.Age) with
            {
                EntryAge = _ageWindows[death.Window].From,
                TruncationAge = _ageWindows[death.Window].To,
            }
        );
        return Observations.Of(
            [.. exact, .. Coarse.Lives.Select(life => life.Life.ListedBetween(Window.From, Window.To))],
            Threshold
        );
    }

    /// <summary>The distinct windows of the lives. Most follow from the birthday alone.</summary>
    private sealed class WindowList(TruncationWindow window)
    {
        private readonly List<AgeWindow> _windows = [];
        private readonly Dictionary<AgeWindow, int> _places = [];
        private readonly Dictionary<int, int> _byBirthday = [];

        public AgeWindow this[int place] => _windows[place];

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public int PlaceOf(ObservedLife life)
        {
            LexisRegion own = life.Listed;
            if (own.Lowest > 0 || double.IsFinite(own.Highest) || life.Birthday is not { } born)
            {
                return PlaceOf(window.For(life));
            }

            if (!_byBirthday.TryGetValue(born.DayNumber, out int place))
            {
                place = PlaceOf(window.For(life));
                _byBirthday[born.DayNumber] = place;
            }

            return place;
        }

        public (AgeWindow[] Windows, int[] NewPlaces) Sorted()
        {
            int[] order = [.. Enumerable.Range(0, _windows.Count)];
            Array.Sort(order, (left, right) => _windows[left].CompareTo(_windows[right]));
            int[] newPlaces = new int[order.Length];
            for (int i = 0; i < order.Length; i++)
            {
                newPlaces[order[i]] = i;
            }

            return (Array.ConvertAll(order, place => _windows[place]), newPlaces);
        }

        private int PlaceOf(AgeWindow ages)
        {
            if (_places.TryAdd(ages, _windows.Count))
            {
                _windows.Add(ages);
            }

            return _places[ages];
        }
    }
}
