using System.Text.Json.Nodes;
using Mortality.Domain.Populations;
using Mortality.Estimation.LifeTables;

namespace Mortality.Estimation.Projections;

/// <summary>A projection from a past year, set against what followed.</summary>
public sealed class BackTest
{
    private const int OldAge = 65;

    private readonly (int Year, LifeTable Truth, Dictionary<Variant, LifeTable> Projected)[] _tested;

    private BackTest(Projection projection)
    {
        Projection = projection;
        int firstAge = projection.Basis.Last.FirstAge;
        _tested =
        [
            .. from year in projection.ProjectedYears
            let truth = projection.Observed.Of(year)
            where truth?.FirstAge <= firstAge
            select (
                year,
                truth,
                projection.Variants.ToDictionary(variant => variant, variant => projection.Period(year, variant))
            ),
        ];
        if (_tested.Length == 0)
        {
            throw NothingToTest(projection.LastYear);
        }

        int[] ages = firstAge < OldAge && projection.Basis.Last.OpenAge >= OldAge ? [firstAge, OldAge] : [firstAge];
        Years = [.. ages.SelectMany(Expectancies)];
        Scores = [.. Years.GroupBy(year => year.Age).Select(BackTestScore.Of)];
        Ages = [.. projection.Trends.Select(trend => ErrorAt(trend.Age)).OfType<BackTestAge>()];
    }

    public Projection Projection { get; }

    /// <summary>Life expectancy at the table's first age for each year, then at 65.</summary>
    public IReadOnlyList<BackTestYear> Years { get; }

    /// <summary>One for each age of <see cref="Years"/>.</summary>
    public IReadOnlyList<BackTestScore> Scores { get; }

    public IReadOnlyList<BackTestAge> Ages { get; }

    public IReadOnlyList<FitWarning> Warnings =>
        Projection.ProjectedYears.Except(_tested.Select(year => year.Year)).ToArray() is { Length: > 0 } untested
            ?
            [
                .. Projection.Warnings,
                new FitWarning(
                    "years_not_tested",
                    $"The rates give no table for {YearRange.Describe(untested)}, so the test leaves that out."
                ),
            ]
            : Projection.Warnings;

    /// <param name="lastYear">The last year that the fit may see. It replaces that of the options.</param>
    /// <param name="toYear">The last year tested. Null for the last in the data.</param>
    /// <exception cref="LifeTableException">The rates allow no projection, or none follow the last year.</exception>
    public static BackTest Run(
        RateSurface observed,
        int lastYear,
        int? toYear = null,
        ProjectionOptions? options = null
    )
    {
        ArgumentNullException.ThrowIfNull(observed);
        if (observed.Years.Any(year => year > lastYear))
        {
            return new BackTest(
                Projection.Fit(
                    observed,
                    toYear ?? observed.Years[^1],
                    (options ?? new ProjectionOptions()) with
                    {
                        LastYear = lastYear,
                    }
                )
            );
        }

        throw NothingToTest(lastYear);
    }

    /// <summary>As <c>mortality project --back-test YEAR --json</c> prints it.</summary>
    public JsonObject ToJson() => ProjectionJson.Of(this);

    private static LifeTableException NothingToTest(int lastYear) =>
        new($"A back-test needs observed years after {lastYear}, and there are none to test.");

    private static double? LogQ(LifeTable table, int age) =>
        age < table.OpenAge && table.Rows[age - table.FirstAge].Qx is > 0 and double q ? Math.Log(q) : null;

    private IEnumerable<BackTestYear> Expectancies(int age) =>
        _tested.Select(year => new BackTestYear(
            year.Year,
            age,
            year.Truth.LifeExpectancy(age),
            year.Projected.ToDictionary(pair => pair.Key, pair => pair.Value.LifeExpectancy(age)),
            Projection.Basis.Last.LifeExpectancy(age)
        ));

    private BackTestAge? ErrorAt(int age)
    {
        double[] errors =
        [
            .. _tested
                .Select(year => LogQ(year.Projected[Variant.Central], age) - LogQ(year.Truth, age))
                .OfType<double>(),
        ];
        double?[] noChange = [.. _tested.Select(year => LogQ(Projection.Basis.Last, age) - LogQ(year.Truth, age))];
        return errors.Length == 0
            ? null
            : new BackTestAge(
                age,
                errors.Average(),
                errors.Average(Math.Abs),
                noChange.Average(),
                noChange.Average(error => error < 0 ? -error : error)
            );
    }
}
