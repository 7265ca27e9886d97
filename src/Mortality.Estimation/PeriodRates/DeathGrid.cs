using Mortality.Domain.Lives;

namespace Mortality.Estimation.PeriodRates;

/// <summary>Deaths by Lexis triangle. In a year that has any entry, a triangle without one had no deaths.</summary>
internal sealed class DeathGrid
{
    private readonly Dictionary<(int Year, int Age, int Born), double> _deaths = [];
    private readonly Dictionary<int, int> _firstAges = [];

    public DeathGrid(IEnumerable<LexisDeaths> deaths)
    {
        foreach (LexisDeaths entry in deaths)
        {
            int born = entry.BirthYear ?? entry.Year - entry.Age;
            if (
                entry
                    is not {
                        Age: >= 0 and <= AgeRates.OldestAge,
                        Year: >= 1 and <= 9999,
                        Deaths: >= 0 and < double.PositiveInfinity
                    }
                || entry.Year - entry.Age - born is not (0 or 1)
            )
            {
                throw new ArgumentException(
                    $"{entry} is not a count of deaths in a Lexis triangle or an open age group.",
                    nameof(deaths)
                );
            }

            Add(entry);
        }

        if (_firstAges.Count == 0)
        {
            throw new ArgumentException("There are no deaths.", nameof(deaths));
        }

        Years = [.. _firstAges.Keys.Order()];
        FirstAge = _firstAges.Values.Min();
    }

    public IReadOnlyList<int> Years { get; }

    public int LastYear => Years[^1];

    public int FirstAge { get; }

    public int LastAge { get; private set; }

    /// <summary>The lowest of any year.</summary>
    public int? OpenAge { get; private set; }

    /// <summary>How many years, up to the last, follow each other without a gap.</summary>
    public int FinalRun => Years.Reverse().TakeWhile((year, back) => year == LastYear - back).Count();

    public bool Covers(int year) => _firstAges.ContainsKey(year);

    public double Lower(int year, int age) => _deaths.GetValueOrDefault((year, age, year - age));

    public double Upper(int year, int age) => _deaths.GetValueOrDefault((year, age, year - age - 1));

    /// <summary>The deaths during the year of those who had this age on 1 January.</summary>
    public double OfCohort(int year, int age) => Upper(year, age) + Lower(year, age + 1);

    public double LowerFrom(int year, int age) => AgesFrom(age).Sum(each => Lower(year, each));

    public double UpperFrom(int year, int age) => AgesFrom(age).Sum(each => Upper(year, each));

    public double Total(int year) => LowerFrom(year, 0) + UpperFrom(year, 0);

    public int FindOmega(int fromAge)
    {
        var byCohort = _deaths
            .GroupBy(cell => (cell.Key.Born, cell.Key.Year))
            .ToDictionary(cohort => cohort.Key, cohort => cohort.Sum(cell => cell.Value));
        return Omega.Find(byCohort, LastYear, fromAge);
    }

    private IEnumerable<int> AgesFrom(int age) => Enumerable.Range(age, Math.Max(0, LastAge - age + 1));

    private void Add(LexisDeaths entry)
    {
        _firstAges[entry.Year] = Math.Min(entry.Age, _firstAges.GetValueOrDefault(entry.Year, entry.Age));
        LastAge = Math.Max(LastAge, entry.Age);
        if (entry.BirthYear is { } born)
        {
            _deaths[(entry.Year, entry.Age, born)] =
                _deaths.GetValueOrDefault((entry.Year, entry.Age, born)) + entry.Deaths;
            return;
        }

        OpenAge = Math.Min(entry.Age, OpenAge ?? entry.Age);
        foreach (LexisDeaths triangle in OpenAgeGroup.Spread(entry))
        {
            Add(triangle);
        }
    }
}
