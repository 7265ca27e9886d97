namespace Mortality.Estimation.Rectangularisation;

/// <summary>The hump of deaths in old age: its top, its steepest rise and its steepest fall.</summary>
internal sealed class DeathHump
{
    // Above the ages of soldiers, whose deaths make a higher peak in a war.
    private const int OldAge = 50;

    // A Gompertz curve rises fastest 0.96/b years before its mode, so this allows for any b above 0.04.
    private const int LongestRise = 25;

    // Smaller differences are rounding, not a peak.
    private const double Noise = 1e-12;

    private const int FlatYears = 5;
    private const double FlatShare = 0.98;

    private readonly SmoothedDeaths _deaths;

    public DeathHump(SurvivalCurve curve)
    {
        _deaths = new SmoothedDeaths(curve);
        Mode = Highest(_deaths.Density, 1, OldAge, curve.OpenAge) ?? Highest(_deaths.Density, 1, 0, OldAge);

        // Where deaths climb higher again on the way into the open age group, the true mode is hidden there.
        if (Mode is null || _deaths.Density[^1] > Mode.Height)
        {
            Mode = null;
            return;
        }

        Corner = Highest(_deaths.Slope, 1, Mode.Age - LongestRise, Mode.Age);
        Plateau = Highest(_deaths.Slope, -1, Mode.Age, curve.OpenAge);
        for (int i = 0; i < _deaths.Density.Length; i++)
        {
            double age = _deaths.FirstAge + i;
            bool rivals = Math.Abs(age - Mode.Age) >= FlatYears && _deaths.Density[i] >= FlatShare * Mode.Height;
            IsFlat |= rivals && age >= OldAge;
            HasEarlyPeak |= rivals && age < OldAge && _deaths.Density[i] > Mode.Height;
        }
    }

    public Peak? Mode { get; }

    public Peak? Corner { get; }

    public Peak? Plateau { get; }

    /// <summary>Another old age, well away from the mode, has nearly as many deaths.</summary>
    public bool IsFlat { get; }

    /// <summary>A younger adult age has more deaths than the mode.</summary>
    public bool HasEarlyPeak { get; }

    /// <summary>The highest local maximum above zero, placed by the parabola through it and its neighbours.</summary>
    /// <param name="sign">-1 turns the values over, to find the deepest minimum.</param>
    private Peak? Highest(double[] values, int sign, double fromAge, double toAge)
    {
        Peak? best = null;
        int last = (int)Math.Min(values.Length - 2, toAge - _deaths.FirstAge);
        for (int i = (int)Math.Max(1, Math.Ceiling(fromAge - _deaths.FirstAge)); i <= last; i++)
        {
            double rise = sign * (values[i] - values[i - 1]);
            double fall = sign * (values[i] - values[i + 1]);
            if (rise > Noise && fall >= -Noise)
            {
                double shift = (rise - fall) / (2 * (rise + fall));
                double height = (sign * values[i]) + (shift * (rise - fall) / 4);
                if (height > (best?.Height ?? Noise))
                {
                    best = new Peak(_deaths.FirstAge + i + shift, height);
                }
            }
        }

        return best;
    }
}
