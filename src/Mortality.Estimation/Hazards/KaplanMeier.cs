namespace Mortality.Estimation.Hazards;

/// <summary>
/// The Kaplan-Meier estimate for one group, with late entry and right censoring, and the two baselines fitted to that
/// group without covariates. Where observation breaks off and starts again, it covers the unbroken run of ages that has
/// the most deaths.
/// </summary>
public sealed class KaplanMeier
{
    private readonly List<RiskSet> _risks;
    private readonly List<SurvivalPoint> _steps;

    internal KaplanMeier(Sample sample, Group group)
    {
        Group = group.Key;
        Title = group.Title;
        Sample members = sample.Where(group.Holds).Pooled();
        Constant = HazardFit.Plain(members, gompertz: false);
        Gompertz = HazardFit.Plain(members, gompertz: true);

        Sample shown = sample.Placed?.Where(group.Holds).Pooled() ?? members;
        List<List<RiskSet>> stretches = RiskSet.Stretches(shown);
        IsInterrupted = stretches.Count > 1;
        _risks = stretches.MaxBy(stretch => stretch.Sum(risk => risk.Died))
            ?? throw new ArgumentException("The group is empty.", nameof(group));
        Deaths = _risks.Sum(risk => risk.Died);
        DeathsLeftOut = shown.Deaths - Deaths;

        _steps = [new SurvivalPoint(FromAge, 1)];
        foreach (RiskSet risk in _risks.Where(risk => risk.Died > 0))
        {
            _steps.Add(_steps[^1].After(risk));
        }

        Years = Tabulate();
    }

    /// <summary><c>all</c>, <c>female</c>, <c>male</c> or <c>population:NAME</c>.</summary>
    public string Group { get; }

    /// <summary>The exact age at which survival is 1: the first age, unless everyone entered later.</summary>
    public double FromAge => _risks[0].Age;

    /// <summary>The last exact age under observation.</summary>
    public double ToAge => _risks[^1].Age;

    /// <summary>Those between <see cref="FromAge"/> and <see cref="ToAge"/>.</summary>
    public int Deaths { get; }

    /// <summary>The start, then the estimate just after each age at death.</summary>
    public IReadOnlyList<SurvivalPoint> Steps => _steps;

    public IReadOnlyList<SurvivalYear> Years { get; }

    /// <summary>Null with under two deaths.</summary>
    public HazardFit? Constant { get; }

    /// <summary>Null with under two deaths, or if it did not converge.</summary>
    public HazardFit? Gompertz { get; }

    internal string Title { get; }

    internal bool IsInterrupted { get; }

    internal int DeathsLeftOut { get; }

    internal static bool CanShow(Sample sample, Group group) => (sample.Placed ?? sample).Where(group.Holds).People > 0;

    /// <summary>The chance of reaching an exact age. Those who die at that very age have reached it.</summary>
    /// <param name="age">From <see cref="FromAge"/> to <see cref="ToAge"/>.</param>
    public SurvivalPoint At(double age)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(age, FromAge);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(age, ToAge);

        // A comparer that never finds a match gives the place of the first step at or after the age.
        int next = ~_steps.BinarySearch(default, Comparer<SurvivalPoint>.Create((step, _) => step.Age < age ? -1 : 1));
        return _steps[Math.Max(0, next - 1)] with { Age = age };
    }

    private List<SurvivalYear> Tabulate()
    {
        ILookup<int, RiskSet> byAge = _risks.ToLookup(risk => (int)risk.Age);
        List<SurvivalYear> years = [];
        int present = _risks[0].AtRisk;
        for (int age = (int)FromAge; age <= ToAge; age++)
        {
            int deaths = byAge[age].Sum(risk => risk.Died);
            int censored = byAge[age].Sum(risk => risk.Censored);
            int remaining = byAge[age].Select(risk => risk.Remaining).LastOrDefault(present);
            years.Add(
                new SurvivalYear(
                    age,
                    At(Math.Max(age, FromAge)),
                    present,
                    Entered: remaining + deaths + censored - present,
                    deaths,
                    censored
                )
            );
            present = remaining;
        }

        return years;
    }
}
