using Mortality.Domain;
using Mortality.Estimation.LifeTables.Abridged;

namespace Mortality.Estimation.LifeTables;

/// <summary>The observed rates by age from which one table is made, and the warnings gathered on the way.</summary>
internal sealed class Schedule
{
    /// <summary>Over more ages than this, a straight line would be a guess.</summary>
    private const int LongestGap = 4;

    private readonly RateCell?[] cells;

    /// <param name="given">By rising age.</param>
    public Schedule(IReadOnlyList<RateCell> given, LifeTableSex sex, IReadOnlyList<RateCell>? otherSex = null)
    {
        RateCell[] rated = [.. given.Where(cell => cell.Rate is not null)];
        if (rated.Length == 0)
        {
            throw new LifeTableException("No age has a rate, or both deaths and exposure.");
        }

        FirstAge = rated[0].Age;
        LastAge = rated[^1].Age;
        cells = new RateCell?[given[^1].Age + 1];
        foreach (RateCell cell in given)
        {
            cells[cell.Age] = cell;
        }

        Sex = sex;
        OtherSex = otherSex is { Count: > 0 } ? otherSex : null;
        HasExposures =
            Array.TrueForAll(rated, cell => cell.Exposure is not null || cell.Rate == 0)
            && Array.Exists(rated, cell => cell.Exposure > 0);
        IsPublished =
            Array.TrueForAll(rated, cell => cell.Qx is not null && cell.Ax is not null)
            && (rated[^1].Qx == 1 || rated[^1].IsOpenAge);
    }

    /// <summary>The first with a rate.</summary>
    public int FirstAge { get; }

    /// <summary>The last with a rate.</summary>
    public int LastAge { get; }

    /// <summary>The last given, with a rate or without.</summary>
    public int TopAge => cells.Length - 1;

    public LifeTableSex Sex { get; }

    public IReadOnlyList<RateCell>? OtherSex { get; }

    public bool HasExposures { get; }

    /// <summary>The cells are a whole life table, with its own qx and ax.</summary>
    public bool IsPublished { get; }

    /// <summary>Null unless the cells were interpolated from the age groups of this table.</summary>
    public Graduation? Graduation { get; private init; }

    public IEnumerable<RateCell> Cells => cells.OfType<RateCell>();

    public List<FitWarning> Warnings { get; } = [];

    public RateCell? this[int age] => age < cells.Length ? cells[age] : null;

    /// <summary>From the cells of one year as its source gives them: rates or qx, by single age or in groups.</summary>
    public static Schedule Of(
        IReadOnlyList<RateCell> given,
        LifeTableSex sex,
        A0Rule a0,
        IReadOnlyList<RateCell>? otherSex = null
    )
    {
        if (!AbridgedTable.IsAbridged(given))
        {
            return new Schedule([.. given.Select(cell => Decrement.WithRate(cell, sex, a0))], sex, otherSex);
        }

        Graduation graduation = new(new AbridgedTable(given, sex, a0));
        Schedule schedule = new([.. graduation.Cells()], sex) { Graduation = graduation };
        schedule.Warnings.AddRange(graduation.Warnings());
        return schedule;
    }

    public void Warn(string code, string message) => Warnings.Add(new FitWarning(code, message));

    /// <summary>
    /// The first age from this one that has no rate of its own: it is missing, or that of an open group.
    /// </summary>
    public int FirstUnobserved(int fromAge)
    {
        int age = Math.Max(fromAge, FirstAge);
        while (this[age] is { Rate: not null, IsOpenAge: false })
        {
            age++;
        }

        return age;
    }

    /// <summary>
    /// Deaths and exposure from an age up. Without exposures they are those of the stationary population that the rates
    /// imply.
    /// </summary>
    public AgeRate[] Counts(int fromAge)
    {
        List<AgeRate> counts = [];
        double alive = LifeTable.Radix;
        for (int age = Math.Max(fromAge, FirstAge); age <= LastAge; age++)
        {
            if (this[age] is not { Rate: { } rate } cell)
            {
                counts.Add(new AgeRate(age, 0, 0));
                continue;
            }

            double lived = cell.IsOpenAge && rate > 0 ? alive / rate : alive / (1 + (rate / 2));
            double exposure = HasExposures ? cell.Exposure ?? 0 : lived;
            counts.Add(new AgeRate(age, rate * exposure, exposure));
            alive = Math.Max(0, alive - (rate * lived));
        }

        return [.. counts];
    }

    /// <summary>The rates from the first age up to this one, which is left out. Short gaps are filled.</summary>
    public double[] RatesBelow(int endAge)
    {
        double[] rates = new double[Math.Max(0, endAge - FirstAge)];
        List<int> filled = [];
        for (int age = FirstAge; age < endAge; age++)
        {
            double? rate = this[age]?.Rate;
            rates[age - FirstAge] = rate ?? Interpolated(age);
            if (rate is null)
            {
                filled.Add(age);
            }
        }

        if (filled.Count > 0)
        {
            Warn(
                LifeTableWarnings.RatesInterpolated,
                $"Rates are missing at ages {string.Join(", ", filled)}, "
                    + "and were interpolated from the ages on each side."
            );
        }

        return rates;
    }

    private double Interpolated(int age)
    {
        RateCell below = cells[..age].Last(cell => cell?.Rate is not null)!;
        RateCell? above = cells.Skip(age).FirstOrDefault(cell => cell?.Rate is not null);
        if (above is null || above.Age - below.Age - 1 > LongestGap || IsSparse())
        {
            string ages = above is null ? $"from age {below.Age + 1}" : $"at ages {below.Age + 1} to {above.Age - 1}";
            throw new LifeTableException(
                $"Rates are missing {ages}. A life table allows only a few gaps, of up to {LongestGap} ages. "
                    + "If the ages stand for groups, write them as 80-84."
            );
        }

        double share = (double)(age - below.Age) / (above.Age - below.Age);
        double low = below.Rate.GetValueOrDefault();
        double high = above.Rate.GetValueOrDefault();
        return low > 0 && high > 0 ? low * Math.Pow(high / low, share) : low + (share * (high - low));
    }

    // Unusual age groups written by their first age would pass for many short gaps.
    private bool IsSparse() => 2 * cells.Count(cell => cell?.Rate is not null) <= LastAge - FirstAge + 1;
}
