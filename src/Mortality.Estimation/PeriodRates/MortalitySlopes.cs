using Mortality.Estimation.LifeTables;

namespace Mortality.Estimation.PeriodRates;

/// <summary>
/// The slope of log mortality by age and year, also called the life-table ageing rate. Each year is smoothed by itself.
/// </summary>
public sealed class MortalitySlopes
{
    internal const int WidestHalfWidth = 15;
    private const int NarrowestHalfWidth = 2;
    private const int FewestDeaths = 30;

    private MortalitySlopes(IReadOnlyList<SlopeCell> cells, IReadOnlyList<FitWarning> warnings)
    {
        Cells = cells;
        Warnings = warnings;
    }

    /// <summary>By year, then age. An age with too little around it is left out.</summary>
    public IReadOnlyList<SlopeCell> Cells { get; }

    /// <summary>Summarised over all years.</summary>
    public IReadOnlyList<FitWarning> Warnings { get; }

    /// <param name="surface">Observed or projected. An open age group is not used.</param>
    /// <param name="options">Null for the defaults.</param>
    /// <exception cref="ArgumentException">An option is out of range, or the rates are in age groups.</exception>
    public static MortalitySlopes Of(RateSurface surface, SlopeOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(surface);
        options ??= new SlopeOptions();
        if (options.HalfWidth is < 1 or > WidestHalfWidth || options.FromAge < 0 || options.ToAge < options.FromAge)
        {
            throw new ArgumentException(
                $"HalfWidth must be from 1 to {WidestHalfWidth}, and FromAge from 0 to ToAge.",
                nameof(options)
            );
        }

        if (surface.IsAbridged)
        {
            throw new ArgumentException("Slopes need rates by single age, not in age groups.", nameof(surface));
        }

        List<SlopeCell?> slopes = [];
        foreach (
            IGrouping<int, RateCell> year in surface
                .Cells.Where(cell => !cell.IsOpenAge)
                .GroupBy(cell => cell.Year)
                .OrderBy(year => year.Key)
        )
        {
            bool counted = year.Any(cell => Counts(cell) is not null);
            var usable = year.Where(cell => counted ? Counts(cell) is not null : cell.Rate > 0)
                .ToDictionary(cell => cell.Age);
            slopes.AddRange(
                usable
                    .Keys.Where(age => age >= options.FromAge && age <= options.ToAge)
                    .Order()
                    .Select(age => At(usable, age, options.HalfWidth, counted))
            );
        }

        SlopeCell[] cells = [.. slopes.OfType<SlopeCell>()];
        return new MortalitySlopes(cells, [.. WarningsFor(cells, slopes.Count - cells.Length)]);
    }

    private static (double Deaths, double Exposure)? Counts(RateCell cell) =>
        cell is { Deaths: { } deaths, Exposure: > 0 and { } exposure } ? (deaths, exposure) : null;

    // The window stays symmetric, because a one-sided one would report the slope of other ages.
    private static SlopeCell? At(Dictionary<int, RateCell> ages, int age, int halfWidth, bool counted)
    {
        int half = Enumerable
            .Range(1, halfWidth)
            .TakeWhile(x => ages.ContainsKey(age - x) && ages.ContainsKey(age + x))
            .Count();
        if (half < Math.Min(halfWidth, NarrowestHalfWidth))
        {
            return null;
        }

        RateCell[] window = [.. Enumerable.Range(age - half, (2 * half) + 1).Select(each => ages[each])];
        int year = ages[age].Year;
        if (!counted)
        {
            return new SlopeCell(
                year,
                age,
                LocalSlope.OfRates([.. window.Select(cell => cell.Rate.GetValueOrDefault())]),
                null,
                half
            );
        }

        (double Deaths, double Exposure)[] counts = [.. window.Select(cell => Counts(cell).GetValueOrDefault())];
        bool enough = counts.Sum(count => count.Deaths) >= FewestDeaths && counts.Count(count => count.Deaths > 0) > 1;
        return enough && LocalSlope.OfDeaths(counts) is var (slope, error)
            ? new SlopeCell(year, age, slope, error, half)
            : null;
    }

    private static IEnumerable<FitWarning> WarningsFor(SlopeCell[] cells, int leftOut)
    {
        if (leftOut > 0)
        {
            yield return new FitWarning(
                "slopes_left_out",
                $"{leftOut:N0} cells have no slope: they lie at an end of the data, "
                    + $"or have under {FewestDeaths} deaths around them."
            );
        }

        if (cells.Any(cell => cell.StandardError is null))
        {
            yield return new FitWarning(
                "no_deaths",
                "Rates without deaths or exposures give no weights and no standard errors. "
                    + "At the top ages they may be noise, or a curve fitted by their publisher."
            );
        }
    }
}
