using Mortality.Domain;
using Mortality.Domain.Dates;
using Mortality.Domain.Lives;

namespace Mortality.Estimation.Observed;

/// <summary>One list of deaths: when it is complete, and which of its cohorts outlive it.</summary>
internal sealed class ListedSource
{
    // If a list holds every death, the survivors to be expected on the day of its last are exponential with a mean of
    // 1, and their estimate may be twice that. More than the first number show that the list was cut off. So do more
    // than the second in a list so short that they are a fair share of it.
    private const double SurvivorsOfCutList = 8;
    private const double SurvivorsOfShortCutList = 3;
    private const double FairShare = 0.02;

    private readonly Dictionary<(int Period, Sex Sex), Extinction> _extinctions = [];
    private readonly DateOnly? _statedStart;
    private readonly DateOnly? _statedEnd;
    private readonly bool _givesEntries;
    private readonly bool _isCutOff;

    // Everyone is accounted for, dead or alive, so nothing truncates the lives.
    private readonly bool _isFollowUp;

    /// <param name="lives">Of one population.</param>
    public ListedSource(IReadOnlyList<ObservedLife> lives, int firstAge, DateOnly? deathsFrom, DateOnly? deathsTo)
    {
        Lives = lives;
        FirstAge = firstAge;
        _statedStart = deathsFrom;
        _statedEnd = deathsTo;
        _givesEntries = lives.Any(life => double.IsFinite(life.OpeningAge) && !life.IsContinuation);

        Dictionary<PartialDate, double> dates = DeathWindow.ByDate(lives);
        ObservedLife[] survivors = [.. lives.Where(life => !life.Died && !life.DeathDate.IsKnown)];
        _isFollowUp = survivors.Length > 0 && (_givesEntries || AccountForAll(survivors, dates));

        // The deaths of a follow-up may be few and far between, and show nothing of when it ran.
        Window = _givesEntries && _isFollowUp ? null : DeathWindow.Of(dates, deathsFrom, deathsTo);
        if (Window is not null)
        {
            Opening = deathsFrom
                ?? dates
                    .Keys.Where(Window.Periods[0].Overlaps)
                    .Select(date => date.Earliest)
                    .DefaultIfEmpty(Window.From)
                    .Min();
            _extinctions = Extinctions(Window);
            _isCutOff = ExpectedSurvivors(_extinctions, Window) > CutOffLimit(dates);
        }
    }

    public IReadOnlyList<ObservedLife> Lives { get; set; }

    public int FirstAge { get; }

    /// <summary>Null without dated deaths, and for a follow-up that gives its own entries.</summary>
    public DeathWindow? Window { get; }

    /// <summary>The day stated, or else that of the earliest death, strays apart.</summary>
    public DateOnly Opening { get; }

    /// <summary>
    /// Where another source holds the younger ages of a cohort, the day on which that one opens and its first age.
    /// </summary>
    public Func<ObservedLife, (DateOnly Day, int FirstAge)?> OpeningElsewhere { get; set; } = _ => null;

    /// <summary>
    /// False where another source holds the higher ages, so that this one says nothing of extinction.
    /// </summary>
    public bool HoldsLastDeaths { get; set; } = true;

    public static IEnumerable<ListedSource> ByPopulation(
        IEnumerable<ObservedLife> lives,
        int firstAge,
        DateOnly? deathsFrom,
        DateOnly? deathsTo
    ) =>
        lives
            .GroupBy(life => life.Population)
            .Select(population => new ListedSource([.. population], firstAge, deathsFrom, deathsTo));

    /// <summary>The life within the days on which it could be listed. Null if it ended outside them.</summary>
    public ObservedLife? Observe(ObservedLife life)
    {
        if (life.Birthday is null)
        {
            return life;
        }

        if (_isFollowUp && _statedEnd is { } end)
        {
            life = life.FollowedTo(end);
        }

        if (Window is null)
        {
            return life.ListedBetween(_statedStart, null);
        }

        int period = PeriodOf(life);
        if (period < 0)
        {
            // A lone death long after the rest may be that of the last survivor.
            bool isLateStray = _statedEnd is null && life.DeathDate.Earliest > Window.To;
            return isLateStray ? life.ListedBetween(StartOf(life, Window.Periods.Count - 1), null) : null;
        }

        bool isEndKnown = _statedEnd is not null || period < Window.Periods.Count - 1;
        DateOnly? last = isEndKnown && IsOutlived(life, period) ? Window.Periods[period].To : null;
        DateOnly? first = StartOf(life, period);
        return first is null && last is null ? life : life.ListedBetween(first, last);
    }

    /// <summary>
    /// It reached the first age a year or more before the list opens, so that it cannot be a matter of chance.
    /// </summary>
    public bool EntersLate(ObservedLife life) =>
        Window is not null
        && _statedStart is null
        && OpeningElsewhere(life) is null
        && PeriodOf(life) == 0
        && StartOf(life, 0)?.Year > life.BirthYear + FirstAge + 1;

    /// <summary>Its cohort outlives a list whose last day is not known, so that the fit cannot allow for it.</summary>
    public bool MayHaveUnseenSurvivors(ObservedLife life) =>
        Window is not null && _statedEnd is null && _isCutOff && IsOutlived(life, Window.Periods.Count - 1);

    private static double CutOffLimit(Dictionary<PartialDate, double> dates) =>
        Math.Clamp(FairShare * dates.Values.Sum(), SurvivorsOfShortCutList, SurvivorsOfCutList);

    private static double ExpectedSurvivors(
        Dictionary<(int Period, Sex Sex), Extinction> extinctions,
        DeathWindow window
    ) =>
        extinctions
            .Where(pair => pair.Key.Period == window.Periods.Count - 1)
            .Sum(pair => pair.Value.ExpectedSurvivors);

    // A few censored rows do not make a list of deaths a follow-up: it must name about as many survivors as its last
    // deaths imply.
    private bool AccountForAll(ObservedLife[] survivors, Dictionary<PartialDate, double> dates)
    {
        if (DeathWindow.Of(dates, null, null) is not { } shown)
        {
            return true;
        }

        DateOnly lastYear = DateOnly.FromDayNumber(Math.Max(0, shown.To.DayNumber - 366));
        double expected = ExpectedSurvivors(Extinctions(shown), shown);
        double named = survivors
            .Where(life =>
                life.Birthday is null || life.End.From < 0 || life.End.From >= life.Between(lastYear, null).From
            )
            .Sum(life => life.Count);
        return expected <= CutOffLimit(dates) || named >= expected / 2;
    }

    private Dictionary<(int Period, Sex Sex), Extinction> Extinctions(DeathWindow window) =>
        Lives
            .Where(life => life.DeathDate.IsKnown && life.End.Highest >= FirstAge)
            .GroupBy(life => (Period: window.PeriodOf(life.DeathDate), life.Sex))
            .Where(group => group.Key.Period >= 0)
            .ToDictionary(
                group => group.Key,
                group => new Extinction(Extinction.ByYears(group), window.Periods[group.Key.Period], FirstAge)
            );

    private int PeriodOf(ObservedLife life) =>
        life.DeathDate.IsKnown ? Window!.PeriodOf(life.DeathDate) : Window!.Periods.Count - 1;

    private bool IsOutlived(ObservedLife life, int period) =>
        HoldsLastDeaths
        && !(_isFollowUp && period == Window!.Periods.Count - 1)
        && _extinctions.TryGetValue((period, life.Sex), out Extinction? extinction)
        && life.BirthYear > extinction.LastExtinctCohort;

    // Null where the whole cohort was still under the first age then. A follow-up says for itself who entered late.
    private DateOnly? StartOf(ObservedLife life, int period)
    {
        if (_givesEntries && _statedStart is null)
        {
            return null;
        }

        (DateOnly first, int firstAge) = OpeningElsewhere(life)
            ?? (period == 0 ? Opening : Window!.Periods[period].From, FirstAge);
        return life.BirthYear + firstAge - Math.Ceiling(life.End.Spread) > first.Year ? null : first;
    }
}
