using System.Runtime.CompilerServices;

namespace Mortality.Estimation.Tails;

/// <summary>
/// Efron and Petrosian's iteration for the mass at each age at death: its deaths, over the sum of 1 / mass of the
/// window for everyone whose window holds it. A life known only within a range adds its share of a death at each age
/// there, as in Turnbull's method. Squared extrapolation (SQUAREM) of the logarithms speeds it up.
/// </summary>
internal sealed class SelfConsistency(TurnbullData data, WindowCover cover)
{
    private const int MaxCycles = 400;
    private const double NegligibleChange = 1e-9;
    private const double NegligibleMass = 1e-14;
    private const double LongestLeap = 1000;

    private readonly WindowCover _ranges = new(data, data.Ranges);

    public (double[] Masses, bool Converged) Solve()
    {
        double[] masses = Array.ConvertAll(data.DeathsAt, deaths => Math.Max(deaths, 1) / data.Links.Length);
        for (int cycle = 0; cycle < MaxCycles; cycle++)
        {
            double[] once = Step(masses);
            double[] twice = Step(once);
            double reached = LogLikelihood(twice);
            if (!double.IsFinite(reached))
            {
                break;
            }

            if (HasConverged(once, twice))
            {
                return (twice, true);
            }

            double[] leapt = Step(Leap(masses, once, twice));
            double value = LogLikelihood(leapt);
            masses = double.IsFinite(value) && value >= reached - (1e-13 * Math.Abs(reached)) ? leapt : twice;
        }

        return (masses, false);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static bool HasConverged(double[] before, double[] after)
    {
        for (int i = 0; i < before.Length; i++)
        {
            if (Math.Abs(after[i] - before[i]) > (NegligibleChange * before[i]) + NegligibleMass)
            {
                return false;
            }
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double[] Leap(double[] start, double[] once, double[] twice)
    {
        double[] move = new double[start.Length];
        double[] turn = new double[start.Length];
        double moves = 0;
        double turns = 0;
        for (int i = 0; i < start.Length; i++)
        {
            move[i] = Math.Log(once[i] / start[i]);
            turn[i] = Math.Log(twice[i] / once[i]) - move[i];
            moves += move[i] * move[i];
            turns += turn[i] * turn[i];
        }

        double length = Math.Clamp(Math.Sqrt(moves / turns), 1, LongestLeap);
        double[] leapt = new double[start.Length];
        for (int i = 0; i < start.Length; i++)
        {
            leapt[i] = start[i] * Math.Exp((2 * length * move[i]) + (length * length * turn[i]));
        }

        return leapt;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double[] Step(double[] masses)
    {
        double[] shares = Spread(_ranges, data.Ranges, masses);
        double[] next = Spread(cover, data.Windows, masses);
        double total = 0;
        for (int i = 0; i < next.Length; i++)
        {
            next[i] = (data.DeathsAt[i] + (masses[i] * shares[i])) / next[i];
            total += next[i];
        }

        for (int i = 0; i < next.Length; i++)
        {
            next[i] /= total;
        }

        return next;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double LogLikelihood(double[] masses)
    {
        double sum = 0;
        for (int i = 0; i < masses.Length; i++)
        {
            sum += data.DeathsAt[i] * Math.Log(masses[i]);
        }

        return sum + LogMasses(_ranges, data.Ranges, masses) - LogMasses(cover, data.Windows, masses);
    }

    /// <summary>For each age, the sum of people over mass for the windows that hold it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double[] Spread(WindowCover cover, WeightedWindow[] windows, double[] masses)
    {
        double[] weights = cover.ByWindow(masses);
        for (int j = 0; j < weights.Length; j++)
        {
            weights[j] = windows[j].People > 0 ? windows[j].People / weights[j] : 0;
        }

        return cover.ByAge(weights);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double LogMasses(WindowCover cover, WeightedWindow[] windows, double[] masses)
    {
        double[] inside = cover.ByWindow(masses);
        double sum = 0;
        for (int j = 0; j < inside.Length; j++)
        {
            if (windows[j].People > 0)
            {
                sum += windows[j].People * Math.Log(inside[j]);
            }
        }

        return sum;
    }
}
