using Mortality.Cli.Commands;
using Mortality.Cli.Terminal;
using Mortality.Cohorts;
using Mortality.Domain;
using Mortality.Domain.Dates;
using Mortality.Domain.Documents;
using Mortality.Domain.Populations;
using Mortality.Estimation;
using Mortality.Formats;
using Mortality.Pipeline;

namespace Mortality.Cli.Fitting;

/// <summary>What the files given to <c>fit</c> hold of one sex and some cohorts. Ages are taken as they stand: nothing is validated here.</summary>
internal sealed class FitData(Sex? sex, YearRange? cohorts)
{
    private readonly List<Person> _people = [];
    private readonly List<DeathCount> _counts = [];
    private readonly List<RateRecord> _rates = [];

    // Of every cohort of that sex, since those around the chosen ones show whether survivors are to be expected.
    private readonly DeathsByCohort _recordedDeaths = new();
    private readonly DeathsByCohort _countedDeaths = new();

    private bool _hasTables;

    /// <summary>Null for both.</summary>
    public Sex? ChosenSex => sex;

    /// <summary>Null for all.</summary>
    public YearRange? ChosenCohorts => cohorts;

    public int? YoungestAge => _people.Select(person => person.Life.Age.Years)
        .Concat(_counts.Select(count => count.Age))
        .Concat(_rates.Select(rate => rate.Age))
        .Min(age => (int?)age);

    /// <exception cref="SettingsException">A file held counts or rates.</exception>
    public List<Person> Individuals() => _hasTables ? throw new SettingsException("This fit needs individual dates, and a file given holds counts or rates.") : _people;

    public void Read(string path, ReadOptions options)
    {
        using InputFile file = new(path, options);
        foreach (SourceRecord record in file.Records())
        {
            _hasTables |= record is not DeathRecord;
            switch (record)
            {
                case DeathRecord death when Wanted(death.Sex):
                    Add(path, death);
                    break;
                case DeathCount { BirthYear: { } born, DeathYear: { } died, AgeWidth: 1, IsOpenAge: false } count when Wanted(count.Sex):
                    _countedDeaths.Add(born, died, count.Deaths);
                    _counts.AddRange(cohorts?.Contains(born) != false ? [count] : []);
                    break;
                case RateRecord { AgeWidth: 1, IsOpenAge: false } rate when Wanted(rate.Sex):
                    _rates.Add(cohorts is null || rate is { IsCohort: true, Year: not null }
                        ? rate
                        : throw new SettingsException($"{path} gives no birth years, so --cohorts cannot select from it."));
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

        return _people.Select(person => person.Life.Birth.Year).Concat(_counts.Select(count => count.BirthYear ?? 0)).Concat(_rates.Select(rate => rate.Year ?? 0))
            .Distinct()
            .Select(year => KeyValuePair.Create<int, IReadOnlyList<AgeRate>>(year, Rates(firstAge, evenTriangles, year)))
            .Where(cohort => cohort.Value.Count > 0)
            .ToDictionary();
    }

    /// <summary>A list of deaths alone leaves out the survivors. A follow-up that names them needs no extinct cohorts.</summary>
    public IEnumerable<FitWarning> ExtinctionWarnings(int firstAge)
    {
        int? lastCohort = _people.Where(person => person.Life.Age.Years >= firstAge).Select(person => (int?)person.Life.Birth.Year)
            .Concat(_counts.Where(count => count.Age >= firstAge && count.Deaths > 0).Select(count => count.BirthYear))
            .Max();
        DeathsByCohort deaths = _recordedDeaths.IsEmpty ? _countedDeaths : _recordedDeaths;
        return lastCohort is { } born && _people.TrueForAll(person => person.Died) ? deaths.Warnings(born, firstAge) : [];
    }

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

        _recordedDeaths.Add(span.Birth.Year, span.Death.Year, died ? 1 : 0);
        if (cohorts?.Contains(span.Birth.Year) != false)
        {
            _people.Add(new Person(span, died, entry is { } entered ? Age.Between(span.Birth, entered) : null, record.Sex, record.FollowUp?.Population ?? ""));
        }
    }

    private List<AgeRate> Rates(int firstAge, bool evenTriangles, int? birthYear)
    {
        if (_rates.Count > 0)
        {
            return _people.Count + _counts.Count == 0
                ? PooledRates(firstAge, birthYear)
                : throw new SettingsException("A table of rates cannot be pooled with deaths. Fit them apart.");
        }

        int individualsFrom = _people.Count > 0 ? _people.Min(person => person.Life.Age.Years) : int.MaxValue;
        Person[] observed = [.. _people.Where(person => (birthYear is null || person.Life.Birth.Year == birthYear) && person.Life.Age.Years >= firstAge)];
        IEnumerable<TriangleDeaths> triangles = _counts
            .Where(count => (birthYear is null || count.BirthYear == birthYear) && count.Age < individualsFrom)
            .Select(count => TriangleDeaths.Of(count.Age, count.BirthYear, count.DeathYear ?? 0, count.Deaths));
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
