using Mortality.Domain;

namespace Mortality.Simulation.Lives;

/// <summary>The true mortality of one sex from age 80, the same in every cohort and country.</summary>
internal sealed class Survival
{
    private const int FirstAge = 80;
    private const int LastAge = 130;
    private const int ReferenceAge = 90;
    private const int StepsPerYear = 32;

    private readonly double[] _alive = new double[((LastAge - FirstAge) * StepsPerYear) + 1];

    // Beard's law, a·exp(b·t) / (1 + delta·exp(b·t)), with t counted from the reference age.
    private Survival(double a, double b, double delta)
    {
        _alive[0] = 1;
        for (int step = 1; step < _alive.Length; step++)
        {
            double growth = Exp(b * (FirstAge - ReferenceAge + ((step - 0.5) / StepsPerYear)));
            double hazard = a * growth / (1 + (delta * growth));
            _alive[step] = _alive[step - 1] / Exp(hazard / StepsPerYear);
        }
    }

    /// <summary>Kannisto's law, which slows towards 1.</summary>
    public static Survival Women { get; } = Kannisto(a: 0.19, b: 0.125);

    /// <summary>Gompertz's law.</summary>
    public static Survival Men { get; } = Gompertz(a: 0.22, b: 0.08);

    /// <summary>The law whose hazard is <c>a·exp(b·t)</c>, with t counted from age 90.</summary>
    public static Survival Gompertz(double a, double b) => new(a, b, delta: 0);

    /// <summary>The law whose odds of dying are <c>a·exp(b·t)</c>.</summary>
    public static Survival Kannisto(double a, double b) => new(a, b, delta: a);

    /// <summary>The share of those alive at 80 who reach <paramref name="age"/>.</summary>
    public double To(int age) => _alive[(age - FirstAge) * StepsPerYear];

    /// <summary>The exact age at death of someone alive at <paramref name="fromAge"/>.</summary>
    public double DrawAge(SeededRandom random, int fromAge)
    {
        double share = Math.Max(To(fromAge) * (1 - random.Fraction()), _alive[^1]);
        int low = 0;
        int high = _alive.Length - 1;
        while (high - low > 1)
        {
            int middle = (low + high) / 2;
            if (_alive[middle] >= share)
            {
                low = middle;
            }
            else
            {
                high = middle;
            }
        }

        return FirstAge + ((low + ((_alive[low] - share) / (_alive[low] - _alive[high]))) / StepsPerYear);
    }

    // The power series, because Math.Exp comes from the machine's C library and is not the same everywhere.
    private static double Exp(double x)
    {
        double sum = 1;
        for (int n = 40; n > 0; n--)
        {
            sum = 1 + (sum * x / n);
        }

        return sum;
    }
}
