using Mortality.Linkage.Names;

namespace Mortality.Linkage.Model;

/// <summary>The u probabilities: the chance that a stranger's record shows a given name, date or age.</summary>
internal sealed class Rarity
{
    private const int Years = 10_000;
    private const double LeastFullness = 0.01;
    private const int OldestAge = AgeErrors.OldestAge;

    private readonly double[] _logFullness;
    private readonly double[] _perCount = new double[Word.ListCount];
    private readonly double[] _yearShare = new double[Years];
    private readonly double[] _dayShare = new double[1232];
    private readonly double[] _surviving = new double[OldestAge + 1];
    private readonly double[] _dying = new double[OldestAge + 1];

    public Rarity(Frequencies frequencies)
    {
        foreach (NameList list in Enum.GetValues<NameList>())
        {
            Dictionary<string, int> counts = frequencies.Names.GetValueOrDefault(list, []);
            double total = counts.Values.Sum(count => (double)count);

            // A short list overstates how common its names are, so it is read as part of a larger one.
            double unseen = list == NameList.Surnames ? 2000 : 200;
            _perCount[(int)list] = 1 / (total + Math.Min(unseen, 20.0 * Math.Max(1, counts.Count)));
        }

        // Smoothed over five years, and never rarer than one year in a few centuries.
        double births = frequencies.BirthYears.Values.Sum(count => (double)count) + 20;
        Array.Fill(_yearShare, 1.0 / 500);
        foreach (int year in frequencies.BirthYears.Keys)
        {
            double near = Enumerable.Range(year - 2, 5).Sum(y => frequencies.BirthYears.GetValueOrDefault(y)) / 5.0;
            _yearShare[year] = Math.Max(_yearShare[year], Math.Max(near, frequencies.BirthYears[year]) / births);
        }

        FirstYear = frequencies.BirthYears.Keys.DefaultIfEmpty().Min();
        LastYear = frequencies.BirthYears.Keys.DefaultIfEmpty().Max();
        _logFullness = LogFullnessByYear(frequencies.BirthYears, FirstYear, LastYear);

        const double EvenDays = 3650;
        double dated = frequencies.BirthDays.Values.Sum(count => (double)count) + EvenDays;
        for (int day = 0; day < _dayShare.Length; day++)
        {
            _dayShare[day] = (frequencies.BirthDays.GetValueOrDefault(day) + (EvenDays / 365)) / dated;
        }

        // Past the oldest ages seen, survivors halve each year.
        for (int age = 0; age <= OldestAge; age++)
        {
            double seen = frequencies.AgesAtDeath.Where(pair => pair.Key >= age).Sum(pair => pair.Value);
            _surviving[age] = age == 0 ? seen + 1 : Math.Max(seen + (age <= 100 ? 1 : 0), _surviving[age - 1] / 2);
            _dying[age] = SmoothedDeaths(frequencies.AgesAtDeath, age) + (_surviving[age] / 200);
        }
    }

    /// <summary>Of the births. Zero when none is dated.</summary>
    public int FirstYear { get; }

    public int LastYear { get; }

    /// <summary>The share of a word that two records have in common. One of the two is left out of the count.</summary>
    public double OfShared(Word word, NameList list) => Math.Max(1, word.CountIn(list) - 1) * _perCount[(int)list];

    /// <summary>
    /// The share of a word among other records than the one that bears it; for a word met nowhere else, the chance of
    /// those very letters.
    /// </summary>
    public double OfLone(Word word, NameList list) =>
        (Math.Max(0, word.CountIn(list) - 1) * _perCount[(int)list]) + (0.1 * Math.Pow(12, -word.Length));

    public double OfYear(int year) => _yearShare[year];

    /// <summary>
    /// The logarithm of the year's births, as a share of those of the fullest years within a generation.
    /// </summary>
    public double LogFullness(int year)
    {
        if (LastYear == 0)
        {
            return 0;
        }

        return year >= FirstYear && year <= LastYear ? _logFullness[year - FirstYear] : Math.Log(LeastFullness);
    }

    public double OfDay(Birthday birthday) => _dayShare[(100 * birthday.Month) + birthday.Day];

    /// <summary>In proportion to the number of deaths at that age or above.</summary>
    public double OfReaching(int age) => _surviving[Math.Clamp(age, 0, OldestAge)];

    /// <summary>In proportion to the number of deaths at that age. Never zero.</summary>
    public double OfDyingAt(int age) => _dying[age];

    private static double[] LogFullnessByYear(Dictionary<int, int> births, int first, int last)
    {
        const int Generation = 25;

        // A year of a small register may be empty by chance. This many births are added to either side.
        const double Chance = 1;

        double[] smoothed =
        [
            .. Enumerable
                .Range(first, last - first + 1)
                .Select(year => Enumerable.Range(year - 2, 5).Average(births.GetValueOrDefault)),
        ];
        double[] fullness = new double[smoothed.Length];
        for (int i = 0; i < fullness.Length; i++)
        {
            double fullest = smoothed[Math.Max(0, i - Generation)..Math.Min(smoothed.Length, i + Generation + 1)].Max();
            double share = (births.GetValueOrDefault(first + i) + Chance) / (fullest + Chance);
            fullness[i] = Math.Log(Math.Clamp(share, LeastFullness, 1));
        }

        return fullness;
    }

    // A triangular window, wide enough among adults to level the heaps at round ages.
    private static double SmoothedDeaths(Dictionary<int, int> deaths, int age)
    {
        int reach = Math.Min(10, 1 + (age / 3));
        double sum = 0;
        for (int offset = 1 - reach; offset < reach; offset++)
        {
            sum += (reach - Math.Abs(offset)) * (double)deaths.GetValueOrDefault(age + offset);
        }

        return sum / (reach * reach);
    }
}
