using System.Runtime.CompilerServices;

namespace Mortality.Estimation.Tails;

/// <summary>
/// Efron and Petrosian's iteration for the mass at each age at death: its deaths, over the sum of 1 / mass of the window
/// for everyone whose window holds it. Squared extrapolation (SQUAREM) of the logarithms speeds it up.
/// </summary>
internal sealed class SelfConsistency(TailSample sample, WindowCover cover)
{
    private const int MaxCycles = 400;
    private const double NegligibleChange = 1e-9;
    private const double LongestLeap = 1000;

    public (double[] Masses, bool Converged) Solve()
    {
        double[] masses = Array.ConvertAll(sample.DeathsAt, deaths => (double)deaths / sample.Deaths.Length);
        for (int cycle = 0; cycle < MaxCycles; cycle++)
        {
            double[] once = Step(masses);
            double[] twice = Step(once);
            double reached = LogLikelihood(twice);
            if (!double.IsFinite(reached))
            {
                break;
            }

            if (Settled(once, twice))
            {
                return (twice, true);
            }

            double[] leapt = Step(Leap(masses, once, twice));
            masses = LogLikelihood(leapt) is var value && double.IsFinite(value) && value >= reached - (1e-13 * Math.Abs(reached)) ? leapt : twice;
        }

        return (masses, false);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static bool Settled(double[] before, double[] after)
    {
        for (int i = 0; i < before.Length; i++)
        {
            if (Math.Abs(after[i] - before[i]) > NegligibleChange * before[i])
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
        double[] weights = cover.ByWindow(masses);
        for (int j = 0; j < weights.Length; j++)
        {
            weights[j] = sample.PeopleIn[j] / weights[j];
        }

        double[] next = cover.ByAge(weights);
        double total = 0;
        for (int i = 0; i < next.Length; i++)
        {
            next[i] = sample.DeathsAt[i] / next[i];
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
        double[] windows = cover.ByWindow(masses);
        double sum = 0;
        for (int i = 0; i < masses.Length; i++)
        {
            sum += sample.DeathsAt[i] * Math.Log(masses[i]);
        }

        for (int j = 0; j < windows.Length; j++)
        {
            sum -= sample.PeopleIn[j] * Math.Log(windows[j]);
        }

        return sum;
    }
}
