namespace Mortality.Domain.Lives;

/// <summary>
/// Which cohorts of one sex had died out when the data end. The omega rule judges a cohort by the five before it, and
/// takes cohorts that are absent from a file for cohorts without survivors. So each must also pass on its own deaths.
/// </summary>
internal sealed class Extinction
{
    private const int RecentYears = 5;

    // The omega rule's own limit.
    private const double MostSurvivorsAlone = 0.5;

    // One cohort's deaths are a noisy guide. Where the five before it are present, it overrules them only beyond this.
    private const double MostSurvivorsBesideOthers = 2;

    // The standard deviation, among populations, of the logarithm of their hazard over the typical one.
    private const double SpreadOfLevels = 0.25;

    // Multiples of the typical hazard that span human populations, from 0.6 to 2.1.
    private static readonly double[] Levels = [.. Enumerable.Range(-20, 51).Select(i => Math.Exp(i / 40.0))];

    private readonly IReadOnlyDictionary<(int Born, int Died), double> _deaths;
    private readonly DeathPeriod _period;
    private readonly int _firstAge;

    /// <param name="deaths">By year of birth and year of death, from the first age on.</param>
    public Extinction(IReadOnlyDictionary<(int Born, int Died), double> deaths, DeathPeriod period, int firstAge)
    {
        _deaths = deaths;
        _period = period;
        _firstAge = firstAge;

        HashSet<int> present = [.. deaths.Where(cell => cell.Value > 0).Select(cell => cell.Key.Born)];
        double level = Levels.MaxBy(level => LogLikelihood(level, present.Order()));
        Omega = Lives.Omega.Find(deaths, period.LastFullYear, firstAge);
        foreach (int born in present.Order())
        {
            double expected = SurvivorsOf(born, level, RecentYears);
            bool followsOthers = Enumerable.Range(born - RecentYears, RecentYears).All(present.Contains);
            if (expected > (followsOthers ? MostSurvivorsBesideOthers : MostSurvivorsAlone))
            {
                Omega = Math.Max(Omega, period.LastFullYear - born + 1);
            }

            ExpectedSurvivors += SurvivorsOf(born, level, years: 1);
        }
    }

    /// <summary>The age, on 1 January after the last whole year, from which every cohort is extinct.</summary>
    public int Omega { get; }

    public int LastExtinctCohort => Lives.Omega.LastExtinctCohort(Omega, _period.LastFullYear);

    /// <summary>
    /// Of all cohorts together, when the data end. Together they need only the last year, and so hardly depend on the
    /// typical curve.
    /// </summary>
    public double ExpectedSurvivors { get; }

    /// <summary>
    /// By year of birth and year of death. A death that may fall in several years is shared among them.
    /// </summary>
    public static Dictionary<(int Born, int Died), double> ByYears(IEnumerable<ObservedLife> lives)
    {
        Dictionary<(int Born, int Died), double> deaths = [];
        foreach (ObservedLife life in lives.Where(life => life.DeathDate.IsKnown && !life.IsContinuation))
        {
            int first = life.DeathDate.Earliest.Year;
            int years = life.DeathDate.Latest.Year - first + 1;
            for (int year = first; year < first + years; year++)
            {
                deaths[(life.BirthYear, year)] =
                    deaths.GetValueOrDefault((life.BirthYear, year)) + (life.Count / years);
            }
        }

        return deaths;
    }

    // How fast each cohort's deaths fell over the recent years shows the level of the hazard. Few deaths leave it
    // typical.
    private double LogLikelihood(double level, IEnumerable<int> cohorts)
    {
        double sum = -Math.Pow(Math.Log(level) / SpreadOfLevels, 2) / 2;
        foreach (int born in cohorts)
        {
            int first = Math.Max(
                _period.LastFullYear - RecentYears + 1,
                Math.Max(born + _firstAge + 1, _period.FirstFullYear)
            );
            double AliveIn(int year) =>
                Math.Exp(-level * TypicalMortality.CumulativeHazard(first - born - 0.5, year - born - 0.5));

            for (int year = first; year <= _period.LastFullYear; year++)
            {
                double deaths = _deaths.GetValueOrDefault((born, year));
                if (deaths > 0)
                {
                    sum +=
                        deaths
                        * Math.Log((AliveIn(year) - AliveIn(year + 1)) / (1 - AliveIn(_period.LastFullYear + 1)));
                }
            }
        }

        return sum;
    }

    // Recent deaths, times the odds of outliving those years.
    private double SurvivorsOf(int born, double level, int years)
    {
        int firstYear = _period.LastFullYear - years + 1;
        double recentDeaths = Enumerable
            .Range(firstYear, _period.To.Year - firstYear + 1)
            .Sum(year => _deaths.GetValueOrDefault((born, year)));
        double AgeAt(double year) => year - (born + 0.5);

        double fromAge = Math.Max(_firstAge, AgeAt(Math.Max(firstYear, YearOf(_period.From))));
        double toAge = Math.Max(fromAge + 0.25, AgeAt(YearOf(_period.To)));
        return recentDeaths / (Math.Exp(level * TypicalMortality.CumulativeHazard(fromAge, toAge)) - 1);
    }

    private static double YearOf(DateOnly day) => day.Year + (day.DayOfYear / 366.0);
}
