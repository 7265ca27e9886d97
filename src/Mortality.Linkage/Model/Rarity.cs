using Mortality.Linkage.Names;

namespace Mortality.Linkage.Model;

/// <summary>The u probabilities: the chance that a stranger's record shows a given name, date or age.</summary>
internal sealed class Rarity
{
    private const int Years = 10_000;
    private const int OldestAge = 130;

    private readonly double[] _perCount = new double[Word.ListCount];
    private readonly double[] _yearShare = new double[Years];
    private readonly double[] _dayShare = new double[1232];
    private readonly double[] _surviving = new double[OldestAge + 1];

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
        }
    }

    /// <summary>The share of a word that two records have in common. One of the two is left out of the count.</summary>
    public double OfShared(Word word, NameList list) => Math.Max(1, word.CountIn(list) - 1) * _perCount[(int)list];

    /// <summary>
    /// The share of a word among other records than the one that bears it; for a word met nowhere else, the chance of
    /// those very letters.
    /// </summary>
    public double OfLone(Word word, NameList list) =>
        (Math.Max(0, word.CountIn(list) - 1) * _perCount[(int)list]) + (0.1 * Math.Pow(12, -word.Length));

    public double OfYear(int year) => _yearShare[year];

    public double OfDay(Birthday birthday) => _dayShare[(100 * birthday.Month) + birthday.Day];

    /// <summary>In proportion to the number of deaths at that age or above.</summary>
    public double OfReaching(int age) => _surviving[Math.Clamp(age, 0, OldestAge)];
}
