using Mortality.Estimation.LifeTables;

namespace Mortality.Estimation.Projections;

/// <summary>What a projection learns from the observed years.</summary>
internal sealed class TrendBase
{
    public const int FixedFromAge = 105;
    public const int LowPaceYears = 30;

    private const int FirstPaceAge = 65;
    private const int LastPaceAge = 74;

    private readonly ObservedTables _observed;

    public TrendBase(ObservedTables observed, int lastYear, ProjectionOptions options)
    {
        _observed = observed;
        LastYear = lastYear;
        Last = LifeTable.Period(observed.Surface, lastYear, options.Tables);
        Years = YearsWithin(options.TrendYears);
        if (Years.Count < 2)
        {
            throw new LifeTableException(
                $"A trend needs two years or more, but of the {options.TrendYears} years up to "
                    + $"{lastYear} only that one has rates."
            );
        }

        Trends =
        [
            .. Last
                .Rows.SkipLast(1)
                .Where(row => row.Age < FixedFromAge)
                .Select(row => Trend(row.Age, Years, options.JumpOff)),
        ];
        if (Trends.Count == 0)
        {
            throw new LifeTableException($"The table of {lastYear} has no age below {FixedFromAge} to project.");
        }

        PaceYears = YearsWithin(LowPaceYears);
        LowSlope = Enumerable
            .Range(FirstPaceAge, LastPaceAge - FirstPaceAge + 1)
            .Average(age => Trend(age, PaceYears, JumpOff.Fitted).Slope);
    }

    public int LastYear { get; }

    /// <summary>The table of <see cref="LastYear"/>, which lends its oldest ages to every projected year.</summary>
    public LifeTable Last { get; }

    public IReadOnlyList<int> Years { get; }

    public IReadOnlyList<int> PaceYears { get; }

    public IReadOnlyList<AgeTrend> Trends { get; }

    /// <summary>The mean slope of ages 65-74 over <see cref="PaceYears"/>. Null if the data lack those ages.</summary>
    public double? LowSlope { get; }

    private int[] YearsWithin(int span) =>
        [
            .. _observed.Surface.Years.Where(year =>
                year <= LastYear && LastYear - year < span && _observed.Of(year) is not null
            ),
        ];

    private AgeTrend Trend(int age, IEnumerable<int> years, JumpOff jumpOff)
    {
        List<(int Year, double Q)> history = [];
        foreach (int year in years)
        {
            if (_observed.Of(year) is { } table && age >= table.FirstAge && age < table.OpenAge)
            {
                history.Add((year, table.Rows[age - table.FirstAge].Qx));
            }
        }

        return AgeTrend.Fit(age, history, LastYear, jumpOff);
    }
}
