using Mortality.Cli.Commands;
using Mortality.Cli.Terminal;
using Mortality.Cohorts;
using Mortality.Domain;
using Mortality.Domain.Dates;
using Mortality.Domain.Documents;
using Mortality.Domain.Populations;
using Mortality.Estimation;
using Mortality.Estimation.Hazards;
using Mortality.Formats;
using Mortality.Pipeline;

namespace Mortality.Cli.Fitting;

/// <summary>Someone observed until their death, or until they were last seen alive.</summary>
internal readonly record struct Person(Lifespan Life, bool Died, Age? Entry, Sex Sex, string Population)
{
    public Lifetime Lifetime => new(Entry?.Exact ?? 0, Life.Age.Exact, Died, Life.Birth.Year, Sex == Sex.Male, Population);
}

/// <summary>What the files given to <c>fit</c> hold of one sex and some cohorts. Ages are taken as they stand: nothing is validated here.</summary>
internal sealed class FitData(Sex? sex, YearRange? cohorts)
{
    private readonly List<DeathCount> _counts = [];
    private readonly List<RateRecord> _rates = [];

    // Of every cohort of that sex, since those around the chosen ones show whether survivors are to be expected.
    private readonly Dictionary<(int Born, int Died), double> _recordedDeaths = [];
    private readonly Dictionary<(int Born, int Died), double> _countedDeaths = [];

    public List<Person> People { get; } = [];

    public bool HasTables { get; private set; }

    public int? YoungestAge => People.Select(person => (int?)person.Life.Age.Years).Concat(_counts.Select(count => (int?)count.Age)).Concat(_rates.Select(rate => (int?)rate.Age)).Min();

    /// <exception cref="SettingsException">A file held counts or rates.</exception>
    public List<Person> Individuals() => HasTables ? throw new SettingsException("This fit needs individual dates, and a file given holds counts or rates.") : People;

    public void Read(string path, ReadOptions options)
    {
        using InputFile file = new(path, options);
        foreach (SourceRecord record in file.Records())
        {
            HasTables |= record is not DeathRecord;
            switch (record)
            {
                case DeathRecord death when Wanted(death.Sex):
                    Add(path, death);
                    break;
                case DeathCount { BirthYear: { } born, IsOpenAge: false } count when Wanted(count.Sex):
                    Tally(_countedDeaths, born, count.DeathYear, count.Deaths);
                    _counts.AddRange(cohorts?.Contains(born) != false ? [count] : []);
                    break;
                case RateRecord { IsOpenAge: false } rate when Wanted(rate.Sex):
                    _rates.Add(cohorts is null || rate is { IsCohort: true, Year: not null } ? rate : throw new SettingsException($"{path} gives no birth years, so --cohorts cannot select from it."));
                    break;
                case BirthRecord or EvidenceRecord:
                    throw new SettingsException($"{path} holds no deaths: it has no death_date column.");
            }
        }
    }

    /// <summary>With both counts and individuals, the counts serve below the youngest individual's age, so that no death is used twice.</summary>
    /// <param name="evenTriangles">Those counted in a Lexis triangle lived the usual 1/3 or 2/3 of a year past their birthday.</param>
    public List<AgeRate> Rates(int firstAge, bool evenTriangles = false) => Rates(firstAge, evenTriangles, birthYear: null);

    /// <summary>As <see cref="Rates(int, bool)"/>, for each birth year that reaches the first age.</summary>
    /// <exception cref="SettingsException">A table of rates gives no birth years.</exception>
    public Dictionary<int, IReadOnlyList<AgeRate>> RatesByCohort(int firstAge, bool evenTriangles)
    {
        if (_rates.Exists(rate => rate is not { IsCohort: true, Year: not null }))
        {
            throw new SettingsException("--by-cohort needs birth years, and a table of rates given has none.");
        }

        return People.Select(person => person.Life.Birth.Year).Concat(_counts.Select(count => count.BirthYear ?? 0)).Concat(_rates.Select(rate => rate.Year ?? 0))
            .Distinct()
            .Select(year => KeyValuePair.Create<int, IReadOnlyList<AgeRate>>(year, Rates(firstAge, evenTriangles, year)))
            .Where(cohort => cohort.Value.Count > 0)
            .ToDictionary();
    }

    /// <summary>A list of deaths alone leaves out the survivors. A follow-up that names them needs no extinct cohorts.</summary>
    public IEnumerable<FitWarning> ExtinctionWarnings(int firstAge)
    {
        Dictionary<(int Born, int Died), double> deaths = _recordedDeaths.Count > 0 ? _recordedDeaths : _countedDeaths;
        int[] used = [.. People.Where(person => person.Life.Age.Years >= firstAge).Select(person => person.Life.Birth.Year), .. _counts.Where(count => count.Age >= firstAge && count.Deaths > 0).Select(count => count.BirthYear ?? 0)];
        if (used.Length == 0 || People.Exists(person => !person.Died))
        {
            yield break;
        }

        int lastYear = deaths.Keys.Max(cell => cell.Died);
        int lastExtinct = Omega.LastExtinctCohort(Omega.Find(deaths, lastYear, firstAge), lastYear);
        if (used.Max() > lastExtinct)
        {
            yield return new FitWarning(FitWarning.CohortNotExtinct,
                $"Cohorts born after {lastExtinct} may have had survivors when the data end in {lastYear}, which overstates mortality. Leave them out with --cohorts, or use fit tail with --deaths-to.");
        }
    }

    private static void Tally(Dictionary<(int, int), double> deaths, int born, int died, double count) => deaths[(born, died)] = deaths.GetValueOrDefault((born, died)) + count;

    private bool Wanted(Sex of) => sex is null || sex == of;

    private void Add(string path, DeathRecord record)
    {
        bool died = record.DeathDate.IsKnown;
        Lifespan? life = died ? record.ClaimedLifespan : Lifespan.Of(record.BirthDate, record.FollowUp?.LastSeen ?? default);
        DateOnly? entry = record.FollowUp?.Entry is { IsKnown: true } day ? day.Middle : null;
        if (life is not { } span || entry < span.Birth || entry > span.Death)
        {
            StandardError.Say($"{path}, line {record.Line}: left out: it needs a birth date, then any entry date, then a death date or a date last seen.");
            return;
        }

        Tally(_recordedDeaths, span.Birth.Year, span.Death.Year, died ? 1 : 0);
        if (cohorts?.Contains(span.Birth.Year) != false)
        {
            People.Add(new Person(span, died, entry is { } entered ? Age.Between(span.Birth, entered) : null, record.Sex, record.FollowUp?.Population ?? ""));
        }
    }

    private List<AgeRate> Rates(int firstAge, bool evenTriangles, int? birthYear)
    {
        if (_rates.Count > 0)
        {
            return People.Count + _counts.Count == 0
                ? PooledRates(firstAge, birthYear)
                : throw new SettingsException("A table of rates cannot be pooled with deaths. Fit them apart.");
        }

        int individualsFrom = People.Count > 0 ? People.Min(person => person.Life.Age.Years) : int.MaxValue;
        Person[] observed = [.. People.Where(person => (birthYear is null || person.Life.Birth.Year == birthYear) && person.Life.Age.Years >= firstAge)];
        IEnumerable<TriangleDeaths> triangles = _counts
            .Where(count => (birthYear is null || count.BirthYear == birthYear) && count.Age < individualsFrom)
            .Select(count => TriangleDeaths.Of(count.Age, count.BirthYear, count.DeathYear, count.Deaths));
        List<AgeRate> toExit = Exposure.Rates(firstAge, observed.Select(person => person.Life.Age), triangles, evenTriangles);

        // That treats every exit as a death, and counts the time before each entry.
        List<AgeRate> toEntry = Exposure.Rates(firstAge, observed.Select(person => person.Entry).OfType<Age>(), []);
        ILookup<int, Person> alive = observed.Where(person => !person.Died).ToLookup(person => person.Life.Age.Years);
        return [.. toExit.Select((rate, i) => new AgeRate(rate.Age, rate.Deaths - alive[rate.Age].Count(), Math.Max(0, rate.Exposure - toEntry.ElementAtOrDefault(i).Exposure)))];
    }

    private List<AgeRate> PooledRates(int firstAge, int? birthYear)
    {
        // A table may give both sexes together beside each one.
        bool bySex = _rates.Exists(rate => rate.Sex != Sex.Unknown);
        ILookup<int, (double Deaths, double Exposure)> ages = _rates
            .Where(rate => rate is { Exposure: > 0 } or { Deaths: > 0, Exposure: 0 } && (rate.Deaths ?? rate.Rate) is not null && rate.Age >= firstAge)
            .Where(rate => (!bySex || rate.Sex != Sex.Unknown) && cohorts?.Contains(rate.Year ?? 0) != false && (birthYear is null || rate.Year == birthYear))
            .ToLookup(rate => rate.Age, rate => (rate.Deaths ?? rate.Rate * rate.Exposure ?? 0, rate.Exposure ?? 0));
        int lastAge = ages.Select(age => age.Key).DefaultIfEmpty(firstAge - 1).Max();
        return [.. Enumerable.Range(firstAge, lastAge - firstAge + 1).Select(age => new AgeRate(age, ages[age].Sum(cell => cell.Deaths), ages[age].Sum(cell => cell.Exposure)))];
    }
}
