using Mortality.Domain;
using Mortality.Estimation.Laws;
using Mortality.Estimation.Laws.Families;
using Mortality.Estimation.LifeTables;

namespace Mortality.Estimation.Projections;

/// <summary>
/// The death rates of a projected year under each variant, from the first age of the last fitted table.
/// </summary>
internal sealed class VariantRates(TrendBase basis, ProjectionOptions options, LifeTableSex sex)
{
    private const int LowFromAge = 75;
    private const int TailFromAge = 100;
    private const int LawFromAge = 80;

    // The law is fitted to a stationary population, whose size changes the precision of the search but not its result.
    private const double LawPopulation = 1e5;

    private readonly int _firstAge = basis.Last.FirstAge;
    private readonly int _openAge = basis.Last.OpenAge;

    private bool ReachesTail => _openAge >= TailFromAge;

    /// <summary>Null where the law cannot be fitted, or nobody would die in the open group.</summary>
    public RateCell[]? Of(Variant variant, int year)
    {
        double[] rates = [.. basis.Last.Rows.Select(row => row.Mx)];
        foreach (AgeTrend trend in basis.Trends)
        {
            double q =
                trend.Start > 0
                    ? Math.Min(1, trend.Start * Math.Exp(Slope(variant, trend) * (year - basis.LastYear)))
                    : 0;
            rates[trend.Age - _firstAge] = Decrement.RateOf(q, trend.Age, sex, options.Tables.A0);
        }

        if (variant == Variant.Low && ReachesTail)
        {
            int flatFrom = Math.Max(0, TailFromAge - _firstAge);
            rates.AsSpan(flatFrom).Fill(rates[flatFrom]);
        }

        if (variant == Variant.Law && !TryReplaceTail(rates))
        {
            return null;
        }

        if (rates[^1] <= 0)
        {
            return null;
        }

        if (variant == Variant.Low)
        {
            rates = EndedAtLastAge(rates);
        }

        return [.. rates.Select((rate, row) => Cell(year, _firstAge + row, rate, isOpen: row == rates.Length - 1))];
    }

    /// <summary>The age of the last row of the variant's tables.</summary>
    public int LastAge(Variant variant) => variant == Variant.Low ? LowVariant.LastAge : _openAge;

    // The open group's rate goes on at each single age.
    private double[] EndedAtLastAge(double[] rates) =>
        [
            .. Enumerable
                .Range(0, LowVariant.LastAge - _firstAge)
                .Select(row => rates[Math.Min(row, rates.Length - 1)]),
            Decrement.FatalRate,
        ];

    private double Slope(Variant variant, AgeTrend trend)
    {
        double central = Allowed(trend.Slope ?? 0);
        return variant switch
        {
            // A share of a rise would put the high variant below the central one.
            Variant.High when central < 0 => central * options.HighShare,
            Variant.Low when trend.Age >= LowFromAge && basis.LowSlope is { } pace => Allowed(pace),
            _ => central,
        };
    }

    // With qx and ax the cells are a finished table, which no closure will smooth a second time.
    private RateCell Cell(int year, int age, double rate, bool isOpen)
    {
        double ax = isOpen ? 1 / rate : Ax(rate, age);
        double qx = isOpen ? 1 : Math.Min(1, Decrement.Qx(rate, ax));
        return new RateCell(year, age, rate)
        {
            Qx = qx,
            Ax = ax,
            IsOpenAge = isOpen,
        };
    }

    private double Ax(double rate, int age) => Decrement.Ax(age, rate, sex, options.Tables.A0);

    private double Allowed(double slope) => options.ExtendRises ? slope : Math.Min(slope, 0);

    private bool TryReplaceTail(double[] rates)
    {
        MortalityLaw law = options.TailLaw switch
        {
            TailLaw.Gompertz => new Gompertz(LawFromAge),
            TailLaw.Beard => new Beard(LawFromAge),
            _ => new Kannisto(LawFromAge),
        };
        if (!ReachesTail || new LawFitter([.. Stationary(rates)]).Fit(law) is not { Converged: true } fit)
        {
            return false;
        }

        for (int age = TailFromAge; age <= _openAge; age++)
        {
            rates[age - _firstAge] = fit.Hazard(age + 0.5);
        }

        return true;
    }

    private IEnumerable<AgeRate> Stationary(double[] rates)
    {
        double alive = LawPopulation;
        for (int age = Math.Max(LawFromAge, _firstAge); age < TailFromAge && alive > 0; age++)
        {
            double rate = rates[age - _firstAge];
            double lived = alive / (1 + (rate / 2));
            yield return new AgeRate(age, rate * lived, lived);
            alive -= rate * lived;
        }
    }
}
