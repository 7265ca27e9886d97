using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Mortality.Domain.Dates;

namespace Mortality.Estimation.Tails;

/// <summary>A listed death, with the place of its window in the sample's.</summary>
internal readonly record struct ListedDeath(Lifespan Life, double Age, int Window);

/// <summary>The deaths past a threshold. Dates are whole days, so many share an age or a window, and each of those is kept once with its count.</summary>
internal sealed class TailSample
{
    private readonly AgeWindow[] _ageWindows;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private TailSample(int threshold, TruncationWindow window, ListedDeath[] deaths, AgeWindow[] ageWindows)
    {
        Threshold = threshold;
        Window = window;
        Deaths = deaths;
        _ageWindows = ageWindows;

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
        for (int i = 0; i < Lived.Length; i++)
        {
            YearsLived += Lived[i] * DeathsAt[i];
        }

        // At a limit equal to someone's entry the likelihood is infinite, though that person had the whole day in which to die.
        LowestLimit = Oldest + 1e-9;
        for (int i = 0; i < Windows.Length; i++)
        {
            LowestLimit = inWindow[i] > 0 ? Math.Max(LowestLimit, Windows[i].From + (1.0 / 366)) : LowestLimit;
        }
    }

    public int Threshold { get; }

    public TruncationWindow Window { get; }

    /// <summary>By birth, then by death.</summary>
    public ListedDeath[] Deaths { get; }

    /// <summary>Deaths past the threshold that were left out because they fell outside the window.</summary>
    public int Outside { get; private init; }

    /// <summary>The distinct times lived past the threshold, rising.</summary>
    public double[] Lived { get; }

    public int[] DeathsAt { get; }

    /// <summary>In years past the threshold. Some may have no one in them.</summary>
    public AgeWindow[] Windows { get; }

    public int[] PeopleIn { get; }

    public double YearsLived { get; }

    /// <summary>In years past the threshold.</summary>
    public double Oldest => Lived.Length > 0 ? Lived[^1] : 0;

    /// <summary>In years past the threshold.</summary>
    public double LowestLimit { get; }

    public bool CanBeFitted => Lived.Length >= 3;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static TailSample Of(IEnumerable<(DateOnly Birth, DateOnly Death)> lives, int threshold, TruncationWindow window)
    {
        long[] sorted = Sorted(lives);
        List<ListedDeath> deaths = new(sorted.Length);
        List<AgeWindow> windows = [];
        DateOnly? born = null;
        AgeWindow own = default;
        int outside = 0;
        foreach (long days in sorted)
        {
            Lifespan life = new(DateOnly.FromDayNumber((int)(days >> 32)), DateOnly.FromDayNumber((int)days));
            double age = life.Age.Exact;
            if (age < threshold)
            {
                continue;
            }

            if (life.Birth != born)
            {
                born = life.Birth;
                own = window.For(life.Birth);
            }

            if (!own.Contains(age))
            {
                outside++;
                continue;
            }

            if (windows.Count == 0 || windows[^1] != own)
            {
                windows.Add(own);
            }

            deaths.Add(new ListedDeath(life, age, windows.Count - 1));
        }

        return new TailSample(threshold, window, [.. deaths], [.. windows]) { Outside = outside };
    }

    public TailSample From(int higherThreshold) => new(higherThreshold, Window, Array.FindAll(Deaths, death => death.Age >= higherThreshold), _ageWindows);

    // Sorting makes every sum independent of the order of the input.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static long[] Sorted(IEnumerable<(DateOnly Birth, DateOnly Death)> lives)
    {
        List<long> days = [];
        foreach ((DateOnly birth, DateOnly death) in lives)
        {
            days.Add(death >= birth
                ? ((long)birth.DayNumber << 32) + death.DayNumber
                : throw new ArgumentException($"Life {days.Count + 1} ends on {death:yyyy-MM-dd}, before its birth on {birth:yyyy-MM-dd}.", nameof(lives)));
        }

        days.Sort();
        return [.. days];
    }
}
