using Mortality.Domain.Populations;
using Mortality.Estimation.LifeTables;

namespace Mortality.Estimation.PeriodRates;

/// <summary>
/// Period death rates of one sex. Birthdays are taken to be spread evenly over the year, and deaths over each triangle.
/// </summary>
public sealed class LexisRates
{
    private readonly RebuiltPopulation _population;
    private readonly DeathGrid _deaths;

    private LexisRates(RebuiltPopulation population)
    {
        _population = population;
        _deaths = population.Deaths;
        PopulationCell[] starts = [.. population.Cells.Where(cell => _deaths.Covers(cell.Year))];
        Squares = [.. starts.Select(Square).OfType<LexisRate>()];
        Parallelograms = [.. starts.Select(Parallelogram).OfType<LexisRate>()];
        Warnings = [.. population.Warnings, .. Doubts([.. starts.Where(cell => !cell.IsOpenAge)])];
    }

    /// <summary>By year and age at death. A square is centred on half a year past its age.</summary>
    public IReadOnlyList<LexisRate> Squares { get; }

    /// <summary>
    /// By year and cohort. A parallelogram is centred on the birthday that follows its age on 1 January.
    /// </summary>
    public IReadOnlyList<LexisRate> Parallelograms { get; }

    /// <summary>Those of the populations too.</summary>
    public IReadOnlyList<FitWarning> Warnings { get; }

    /// <summary>A cell needs its populations at both ends of the year, and is left out otherwise.</summary>
    public static LexisRates Of(RebuiltPopulation population)
    {
        ArgumentNullException.ThrowIfNull(population);
        return new LexisRates(population);
    }

    /// <summary>The squares, for life tables and slopes.</summary>
    /// <param name="sex">A life table needs it for age 0.</param>
    public RateSurface ToSurface(LifeTableSex sex = default) => new(Squares.Select(Cell)) { Sex = sex };

    private static RateCell Cell(LexisRate square) =>
        new(square.Year, square.Age, square.Rate)
        {
            Deaths = square.Deaths,
            Exposure = square.Exposure,
            IsOpenAge = square.IsOpenAge,
        };

    // HMD Methods Protocol, with uniform births. Both shapes are an upper triangle that starts on 1 January and a lower
    // one that ends the year.
    private static double Exposure(double start, double end, double upper, double lower) =>
        Math.Max(0, ((start + end) / 2) + ((lower - upper) / 6));

    private static double? Share(double deaths, double atRisk) => atRisk > 0 ? Math.Min(1, deaths / atRisk) : null;

    private IEnumerable<FitWarning> Doubts(PopulationCell[] starts)
    {
        PopulationCell[] impossible =
        [
            .. starts.Where(cell => _deaths.OfCohort(cell.Year, cell.Age) > cell.Population + 0.5),
        ];
        if (impossible.Length > 0)
        {
            yield return new FitWarning(
                "deaths_exceed_population",
                "More people die than the given population holds on 1 January, "
                    + $"at ages {YearRange.Describe(impossible.Select(cell => cell.Age))} "
                    + $"in {YearRange.Describe(impossible.Select(cell => cell.Year))}. Those rates mean little."
            );
        }

        int[] uneven =
        [
            .. starts
                .GroupBy(cell => cell.Year - cell.Age)
                .Where(DiffersFromCohortBefore)
                .SelectMany(cohort => new[] { cohort.Key - 1, cohort.Key }),
        ];
        if (uneven.Length > 0)
        {
            yield return new FitWarning(
                "uneven_births",
                $"The cohorts of {YearRange.Describe(uneven)} differ sharply in size from a neighbour. "
                    + "If their births were uneven over the year, their exposures by square may be off by a tenth."
            );
        }
    }

    // At most of the ages where both cohorts are too large for chance to explain it.
    private bool DiffersFromCohortBefore(IEnumerable<PopulationCell> before)
    {
        const double Large = 1000;
        const double SharpChange = 0.2;
        double[] changes =
        [
            .. from cell in before
            let next = _population.At(cell.Year + 1, cell.Age)
            where cell.Population >= Large && next is { Population: >= Large }
            select Math.Abs(Math.Log(next.Population / cell.Population)),
        ];
        return 2 * changes.Count(change => change > SharpChange) > changes.Length;
    }

    private LexisRate? Square(PopulationCell start)
    {
        if (_population.At(start.Year + 1, start.Age) is not { } end)
        {
            return null;
        }

        double lower = start.IsOpenAge
            ? _deaths.LowerFrom(start.Year, start.Age)
            : _deaths.Lower(start.Year, start.Age);
        double upper = start.IsOpenAge
            ? _deaths.UpperFrom(start.Year, start.Age)
            : _deaths.Upper(start.Year, start.Age);

        // To live from one birthday to the next is to survive both triangles.
        double? probability = start.IsOpenAge
            ? null
            : 1 - ((1 - Share(lower, end.Population + lower)) * (1 - Share(upper, start.Population)));
        return new LexisRate(
            start.Year,
            start.Age,
            lower + upper,
            Exposure(start.Population, end.Population, upper, lower),
            probability
        )
        {
            IsOpenAge = start.IsOpenAge,
            StartMethod = start.Method,
            EndMethod = end.Method,
        };
    }

    private LexisRate? Parallelogram(PopulationCell start)
    {
        if (_population.At(start.Year + 1, start.Age + 1) is not { } end)
        {
            return null;
        }

        // Those who end the year in the open group began it there or one year below, so this shape opens a year
        // earlier.
        if (start.Population + (end.IsOpenAge ? _population.At(start.Year, end.Age)?.Population : 0) is not { } atRisk)
        {
            return null;
        }

        double lower = end.IsOpenAge ? _deaths.LowerFrom(start.Year, end.Age) : _deaths.Lower(start.Year, end.Age);
        double upper = end.IsOpenAge ? _deaths.UpperFrom(start.Year, start.Age) : _deaths.Upper(start.Year, start.Age);
        return new LexisRate(
            start.Year,
            start.Age,
            lower + upper,
            Exposure(atRisk, end.Population, upper, lower),
            Share(lower + upper, atRisk)
        )
        {
            IsOpenAge = end.IsOpenAge,
            StartMethod = start.Method,
            EndMethod = end.Method,
        };
    }
}
