using System.Runtime.CompilerServices;
using Mortality.Estimation.Observed;
using Mortality.Estimation.Optimisation;

namespace Mortality.Estimation.Tails;

/// <summary>
/// Each person gives f(x), or the chance of their range of ages, over the chance of dying within their own window. The
/// parameters are the level and the bend of <see cref="TailModel"/>.
/// </summary>
internal sealed class TruncatedLikelihood(TailModel model, TailSample sample) : ILogLikelihood
{
    private const double Rounding = 1e-12;

    private static readonly Jet Impossible = new(double.NegativeInfinity);

    private Evaluation? _last;

    public TailModel Model => model;

    public TailSample Sample => sample;

    public double Value(double[] theta) => At(theta[0], theta.ElementAtOrDefault(1)).Value;

    public (double[] Score, double[,] Information) Derivatives(double[] theta)
    {
        var sum = At(theta[0], theta.ElementAtOrDefault(1));
        if (model.K == 1)
        {
            return (
                [sum.A],
                new[,]
                {
                    { -sum.AA },
                }
            );
        }

        return (
            [sum.A, sum.B],
            new[,]
            {
                { -sum.AA, -sum.AB },
                { -sum.AB, -sum.BB },
            }
        );
    }

    // A search asks for the value and then the derivatives at the same point, and each profile starts at the peak.
    public Jet At(double level, double bend)
    {
        if (_last is { } last && (last.Level, last.Bend) == (level, bend))
        {
            return last.Sum;
        }

        Jet sum = Evaluate(level, bend);
        _last = new Evaluation(level, bend, sum);
        return sum;
    }

    private Jet Evaluate(double level, double bend)
    {
        if (bend < model.LowestBend(level, sample.LowestLimit) * (1 + Rounding))
        {
            return Impossible;
        }

        // A window too narrow to tell from nothing is no reason to prefer a point.
        Jet sum = LogDensities(level, bend) - LogWindows(Math.Exp(level), bend) + LogCoarse(Math.Exp(level), bend);
        return double.IsFinite(sum.Value + sum.AA + sum.BB) ? sum : Impossible;
    }

    private Jet LogCoarse(double rate, double bend)
    {
        Jet CumulativeAt(double age) => Cumulative(rate, bend, age - sample.Threshold);

        Jet sum = default;
        foreach (RegionTerm term in sample.Coarse.Terms)
        {
            sum += term.LogLikelihood(CumulativeAt);
        }

        return sum;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Jet LogDensities(double level, double bend)
    {
        double rate = Math.Exp(level);
        Jet sum = default;
        for (int i = 0; i < sample.Lived.Length; i++)
        {
            (double value, double first, double second) = model.LogShape(bend, sample.Lived[i]);
            sum +=
                (new Jet(level + value, A: 1, B: first, BB: second) - Cumulative(rate, bend, sample.Lived[i]))
                * sample.DeathsAt[i];
        }

        return sum;
    }

    // S(from) - S(to) = S(from) (1 - exp(H(from) - H(to))), which does not underflow.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Jet LogWindows(double rate, double bend)
    {
        Jet sum = default;
        for (int i = 0; i < sample.Windows.Length; i++)
        {
            if (sample.PeopleIn[i] == 0)
            {
                continue;
            }

            AgeWindow window = sample.Windows[i];
            Jet entered = window.From > 0 ? Cumulative(rate, bend, window.From) : default;
            Jet listed = (Cumulative(rate, bend, window.To) - entered).Dying();
            if (window.HasGap)
            {
                listed += AfterGap(rate, bend, window, entered);
            }

            sum += (listed.Log() - entered) * sample.PeopleIn[i];
        }

        return sum;
    }

    private Jet AfterGap(double rate, double bend, AgeWindow window, Jet entered)
    {
        Jet resumed = Cumulative(rate, bend, window.LaterFrom);
        return double.IsFinite(resumed.Value)
            ? (entered - resumed).Exp() * (Cumulative(rate, bend, window.LaterTo) - resumed).Dying()
            : default;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Jet Cumulative(double rate, double bend, double x)
    {
        (double value, double first, double second) = model.Integral(bend, x);
        return new Jet(value, value, first, value, first, second) * rate;
    }

    private sealed record Evaluation(double Level, double Bend, Jet Sum);
}
