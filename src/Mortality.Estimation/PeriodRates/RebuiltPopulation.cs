namespace Mortality.Estimation.PeriodRates;

/// <summary>
/// One sex's populations on 1 January, rebuilt from its deaths by the extinct-cohort and survivor-ratio methods.
/// </summary>
public sealed class RebuiltPopulation
{
    /// <summary>The rule for omega looks back over this many years.</summary>
    internal const int YearsNeeded = 5;

    private readonly Dictionary<(int Year, int Age), PopulationCell> _cells = [];

    private RebuiltPopulation(DeathGrid deaths, PopulationOptions options)
    {
        Deaths = deaths;
        OpenAge = deaths.OpenAge;
        if (options.Rebuild && deaths.FinalRun >= YearsNeeded)
        {
            Rebuild(options);
        }
        else
        {
            OpenAge = options.Given.Where(cell => cell.IsOpenAge).Select(cell => (int?)cell.Age).Append(OpenAge).Min();
        }

        foreach (PopulationCell cell in Grouped(options.Given.Where(IsWithinDeaths)))
        {
            _cells.TryAdd((cell.Year, cell.Age), cell with { Method = PopulationMethod.Given });
        }

        Cells = [.. _cells.Values.OrderBy(cell => (cell.Year, cell.Age))];
        Warnings = [.. PopulationWarnings.For(this, options)];
    }

    /// <summary>By year, then age. A cell that cannot be known is left out.</summary>
    public IReadOnlyList<PopulationCell> Cells { get; }

    /// <summary>
    /// Cohorts this old on the 1 January after the last year of deaths count as extinct. Null if nothing was rebuilt.
    /// </summary>
    public int? Omega { get; private set; }

    /// <summary>The factor c of the survivor ratios. Null if it was not tuned, and so is 1.</summary>
    public double? Correction { get; private set; }

    /// <summary>The total aged 90 or more that was given for tuning.</summary>
    public double? Official90Plus { get; private set; }

    /// <summary>What was assumed or left out.</summary>
    public IReadOnlyList<FitWarning> Warnings { get; }

    internal DeathGrid Deaths { get; }

    internal int? OpenAge { get; }

    /// <summary>The age, when the data end, of the youngest cohort that was rebuilt.</summary>
    internal int? YoungestRebuilt { get; private set; }

    /// <param name="deaths">
    /// Of one sex, and of whole calendar years. A year without any entry is taken to be missing.
    /// </param>
    /// <param name="options">Null for the defaults.</param>
    /// <exception cref="ArgumentException">There are no deaths, or a figure is impossible.</exception>
    public static RebuiltPopulation FromDeaths(IEnumerable<LexisDeaths> deaths, PopulationOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(deaths);
        options ??= new PopulationOptions();
        string? fault = options switch
        {
            { FromAge: < 0 or > AgeRates.OldestAge } => $"FromAge must be from 0 to {AgeRates.OldestAge}.",
            { Official90Plus: not (null or (> 0 and < double.PositiveInfinity)) } => "Official90Plus must be above 0.",
            _ when options.Given.Any(cell => cell.Population is not (>= 0 and < double.PositiveInfinity)) =>
                "A given population is negative or not a number.",
            _ when options.Given.CountBy(cell => (cell.Year, cell.Age)).Any(cell => cell.Value > 1) =>
                "A population is given twice for one year and age.",
            _ => null,
        };
        if (fault is null)
        {
            return new RebuiltPopulation(new DeathGrid(deaths), options);
        }

        throw new ArgumentException(fault, nameof(options));
    }

    /// <summary>Null where it is not known.</summary>
    public PopulationCell? At(int year, int age) => _cells.GetValueOrDefault((year, age));

    // A table that stops short of the oldest ages, or skips one, has no total.
    private static double? TotalFrom90(IEnumerable<PopulationCell> given, int year)
    {
        const int NearlyAllDead = 105;
        PopulationCell[] old =
        [
            .. given
                .Where(cell => cell.Year == year && cell.Age >= SurvivorRatios.UsualFirstAge)
                .OrderBy(cell => cell.Age),
        ];
        bool whole = old.TakeWhile((cell, i) => cell.Age == SurvivorRatios.UsualFirstAge + i)
            .Any(cell => cell.IsOpenAge || cell.Age >= NearlyAllDead);
        return whole && old.Sum(cell => cell.Population) is > 0 and var total ? total : null;
    }

    private void Rebuild(PopulationOptions options)
    {
        int omega = Deaths.FindOmega(
            Math.Max(Math.Min(options.FromAge, SurvivorRatios.UsualFirstAge), Deaths.FirstAge)
        );
        SurvivorRatios ratios = new(Deaths, omega);
        Omega = omega;
        YoungestRebuilt = ratios.FirstAge;
        Official90Plus = options.Official90Plus ?? TotalFrom90(options.Given, Deaths.LastYear + 1);
        Correction = Official90Plus is { } official ? ratios.Tune(official) : null;

        Dictionary<int, double> survivors = ratios.Survivors(Correction ?? 1);
        int firstAge = Math.Max(options.FromAge, Deaths.FirstAge);
        int lastAge = Math.Max(Deaths.LastAge, omega);
        IEnumerable<PopulationCell> cells = Enumerable
            .Range(ratios.FirstAge, lastAge - ratios.FirstAge + Deaths.LastYear - Deaths.Years[0] + 2)
            .SelectMany(finalAge => Cohort(finalAge, survivors.GetValueOrDefault(finalAge), firstAge))
            .Where(cell => cell.Age <= lastAge && IsWithinDeaths(cell));
        foreach (PopulationCell cell in Grouped(cells).Where(cell => cell.Age >= firstAge))
        {
            _cells[(cell.Year, cell.Age)] = cell;
        }
    }

    // Back in time from the end of the data, adding each year's deaths.
    private IEnumerable<PopulationCell> Cohort(int finalAge, double alive, int firstAge)
    {
        PopulationMethod method = finalAge < Omega ? PopulationMethod.SurvivorRatio : PopulationMethod.ExtinctCohort;
        int year = Deaths.LastYear + 1;
        for (int age = finalAge; age >= firstAge; age--, year--)
        {
            alive += Deaths.OfCohort(year, age);
            yield return new PopulationCell(year, age, alive) { Method = method };
            if (age <= Omega && !Deaths.Covers(year - 1))
            {
                yield break;
            }
        }
    }

    private bool IsWithinDeaths(PopulationCell cell) =>
        cell.Age >= Deaths.FirstAge && (Deaths.Covers(cell.Year) || Deaths.Covers(cell.Year - 1));

    // Sums the ages of the open group, and drops an open group that starts below it.
    private IEnumerable<PopulationCell> Grouped(IEnumerable<PopulationCell> cells)
    {
        foreach (
            IGrouping<(int Year, int Age), PopulationCell> group in cells.GroupBy(cell =>
                (cell.Year, Math.Min(cell.Age, OpenAge ?? cell.Age))
            )
        )
        {
            PopulationCell youngest = group.MinBy(cell => cell.Age) ?? group.First();
            if (youngest.Age == OpenAge)
            {
                yield return youngest with
                {
                    Population = group.Sum(cell => cell.Population),
                    IsOpenAge = true,
                };
            }
            else if (youngest.Age == group.Key.Age && !youngest.IsOpenAge)
            {
                yield return youngest;
            }
        }
    }
}
