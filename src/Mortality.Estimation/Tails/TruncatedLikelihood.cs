using Mortality.Estimation.Optimisation;

namespace Mortality.Estimation.Tails;

/// <summary>The time lived past the threshold, and the times between which the death had to fall to be on the list.</summary>
internal readonly record struct Excess(double Lived, double From, double To);

/// <summary>Each person gives f(x) / (S(from) - S(to)). Dates are whole days, so equal terms are many, and each is computed once.</summary>
internal sealed class TruncatedLikelihood(TailModel model, (double Lived, int People)[] lives, ((double From, double To) Window, int People)[] windows) : ILogLikelihood
{
    public double Value(double[] theta) => Evaluate(theta).Value;

    public (double[] Score, double[,] Information) Derivatives(double[] theta) => Evaluate(theta) is var sum && model.K == 1
        ? ([sum.A], new[,] { { -sum.AA } })
        : ([sum.A, sum.B], new[,] { { -sum.AA, -sum.AB }, { -sum.AB, -sum.BB } });

    private Jet Evaluate(double[] theta)
    {
        (Jet level, Jet shape, Jet sum) = (new Jet(theta[0], A: 1), model.K == 1 ? default : new Jet(theta[1], B: 1), default);
        foreach ((double lived, int people) in lives)
        {
            if (model.At(level, shape, lived) is not var (logHazard, cumulative))
            {
                return new Jet(double.NegativeInfinity);
            }

            sum += (logHazard - cumulative) * people;
        }

        // S(from) - S(to) = S(from) (1 - exp(H(from) - H(to))), which does not underflow.
        foreach (((double from, double to), int people) in windows)
        {
            Jet entered = model.At(level, shape, from)?.Cumulative ?? default;
            Jet? left = double.IsFinite(to) ? model.At(level, shape, to)?.Cumulative : null;
            Jet missed = left is { } end && end.Value - entered.Value < 700 ? ((entered - end).Exp() * -1).LogOfOnePlus() : default;
            sum += (entered - missed) * people;
        }

        // A window too narrow to tell from nothing is no reason to prefer a point.
        return double.IsFinite(sum.Value) ? sum : new Jet(double.NegativeInfinity);
    }
}
