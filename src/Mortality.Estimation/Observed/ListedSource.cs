using Mortality.Domain;
using Mortality.Domain.Dates;
using Mortality.Domain.Lives;

namespace Mortality.Estimation.Observed;

/// <summary>One list of deaths: when it is complete, and which of its cohorts outlive it.</summary>
internal sealed class ListedSource
{
    // If a list holds every death, the survivors to be expected on the day of its last are exponential with a mean of 1,
    // and their estimate may be twice that. More than the first number show that the list was cut off. So do more than
    // the second in a list so short that they are a fair share of it.
    private const double SurvivorsOfCutList = 8;
    private const double SurvivorsOfShortCutList = 3;
    private const double FairShare = 0.02;

    private readonly Dictionary<(int Period, Sex Sex), Extinction> _extinctions = [];
    private readonly bool _statesStart;
    private readonly bool _statesEnd;
    private readonly bool _namesSurvivors;
    private readonly bool _givesEntries;
    private readonly bool _isCutOff;

    /// <param name="lives">Of one population.</param>
    public ListedSource(IReadOnlyList<ObservedLife> lives, int firstAge, DateOnly? deathsFrom, DateOnly? deathsTo)
    {
        Lives = lives;
        FirstAge = firstAge;
        _statesStart = deathsFrom is not null;
        _statesEnd = deathsTo is not null;
        _givesEntries = lives.Any(life => double.IsFinite(life.OpeningAge) && !life.IsContinuation);
        _namesSurvivors = lives.Any(life => !life.Died && !life.DeathDate.IsKnown);

        Dictionary<PartialDate, double> dates = [];
        foreach (ObservedLife life in lives.Where(life => life.DeathDate.IsKnown && !life.IsContinuation))
        {
            dates[life.DeathDate] = dates.GetValueOrDefault(life.DeathDate) + life.Count;
        }

        // The deaths of a follow-up may be few and far between, and show nothing of when it ran.
        Window = _givesEntries && _namesSurvivors && !_statesStart ? null : DeathWindow.Of(dates, deathsFrom, deathsTo);
        if (Window is null)
        {
            return;
        }

        Opening = deathsFrom ?? dates.Keys.Where(Window.Periods[0].Overlaps).Select(date => date.Earliest).DefaultIfEmpty(Window.From).Min();
        var bySource = lives.Where(life => life.DeathDate.IsKnown && !life.IsContinuation && life.End.Highest >= firstAge)
            .GroupBy(life => (Period: Window.PeriodOf(life.DeathDate), life.Sex))
            .Where(group => group.Key.Period >= 0);
        foreach (var group in bySource)
        {
            _extinctions[group.Key] = new Extinction(Extinction.ByYears(group), Window.Periods[group.Key.Period], firstAge);
        }

        IEnumerable<Extinction> atEnd = _extinctions.Where(pair => pair.Key.Period == Window.Periods.Count - 1).Select(pair => pair.Value);
        double limit = Math.Clamp(FairShare * dates.Values.Sum(), SurvivorsOfShortCutList, SurvivorsOfCutList);
        _isCutOff = atEnd.Sum(extinction => extinction.ExpectedSurvivors) > limit;
    }

    public IReadOnlyList<ObservedLife> Lives { get; set; }

    public int FirstAge { get; }

    /// <summary>Null without dated deaths.</summary>
    public DeathWindow? Window { get; }

    /// <summary>The day stated, or else that of the earliest death, strays apart.</summary>
    public DateOnly Opening { get; }

    /// <summary>Where another source holds the younger ages of a cohort, the day on which that one opens and its first age.</summary>
    public Func<ObservedLife, (DateOnly Day, int FirstAge)?> OpeningElsewhere { get; set; } = _ => null;

    /// <summary>False where another source holds the higher ages, so that this one says nothing of extinction.</summary>
    public bool HoldsLastDeaths { get; set; } = true;

    public static IEnumerable<ListedSource> ByPopulation(IEnumerable<ObservedLife> lives, int firstAge, DateOnly? deathsFrom, DateOnly? deathsTo) =>
        lives.GroupBy(life => life.Population).Select(population => new ListedSource([.. population], firstAge, deathsFrom, deathsTo));

    /// <summary>The life within the days on which it could be listed. Null if it ended outside them.</summary>
    public ObservedLife? Observe(ObservedLife life)
    {
        if (Window is null || life.Birthday is null)
        {
            return life;
        }

        int period = PeriodOf(life);
        if (period < 0)
        {
            // A lone death long after the rest may be that of the last survivor.
            bool isLateStray = !_statesEnd && life.DeathDate.Earliest > Window.To;
            return isLateStray ? life.ListedBetween(StartOf(life, Window.Periods.Count - 1), null) : null;
        }

        bool isEndKnown = _statesEnd || period < Window.Periods.Count - 1;
        DateOnly? last = isEndKnown && IsOutlived(life, period) ? Window.Periods[period].To : null;
        DateOnly? first = StartOf(life, period);
        return first is null && last is null ? life : life.ListedBetween(first, last);
    }

    /// <summary>It reached the first age a year or more before the list opens, so that it cannot be a matter of chance.</summary>
    public bool EntersLate(ObservedLife life) =>
        Window is not null && !_statesStart && OpeningElsewhere(life) is null && PeriodOf(life) == 0
        && StartOf(life, 0)?.Year > life.BirthYear + FirstAge + 1;

    /// <summary>Its cohort outlives a list whose last day is not known, so that the fit cannot allow for it.</summary>
    public bool MayHaveUnseenSurvivors(ObservedLife life) =>
        Window is not null && !_statesEnd && IsOutlived(life, Window.Periods.Count - 1) && _isCutOff;

    private int PeriodOf(ObservedLife life) => life.DeathDate.IsKnown ? Window!.PeriodOf(life.DeathDate) : Window!.Periods.Count - 1;

    private bool IsOutlived(ObservedLife life, int period) => !_namesSurvivors && HoldsLastDeaths
        && _extinctions.TryGetValue((period, life.Sex), out Extinction? extinction) && life.BirthYear > extinction.LastExtinctCohort;

    // Null where the whole cohort was still under the first age then. A follow-up says for itself who entered late.
    private DateOnly? StartOf(ObservedLife life, int period)
    {
        if (_givesEntries && !_statesStart)
        {
            return null;
        }

        (DateOnly first, int firstAge) = OpeningElsewhere(life) ?? (period == 0 ? Opening : Window!.Periods[period].From, FirstAge);
        return life.BirthYear + firstAge - Math.Ceiling(life.End.Spread) > first.Year ? null : first;
    }
}
