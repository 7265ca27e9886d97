using System.Runtime.CompilerServices;
using Mortality.Estimation.Optimisation;
using Curve = (double Value, double First, double Second);

namespace Mortality.Estimation.Tails;

/// <summary>
/// A law for the time x lived past a threshold, with hazard exp(level) g(bend, x), where g is 1 at x = 0 and at bend =
/// 0. For a fixed bend the truncated likelihood has one peak in the level. Derivatives are by the bend.
/// </summary>
internal abstract class TailModel
{
    public static readonly TailModel Exponential = new ExponentialTail();
    public static readonly TailModel Gompertz = new GompertzTail();
    public static readonly TailModel Pareto = new ParetoTail();

    public abstract string Name { get; }

    public virtual int K => 2;

    /// <summary>ln g.</summary>
    public abstract Curve LogShape(double bend, double x);

    /// <summary>The integral of g from 0 to x, which may be infinite. So may x.</summary>
    public abstract Curve Integral(double bend, double x);

    public abstract Parameter[] Parameters(double[] theta);

    public virtual double LowestBend(double level, double lowestLimit) => double.NegativeInfinity;

    protected static Curve Endless => (double.PositiveInfinity, 0, 0);

    protected static Parameter Scale(double[] theta) =>
        new("scale", Math.Exp(-theta[0]), [-Math.Exp(-theta[0]), .. new double[theta.Length - 1]]);

    /// <summary>x q(bend x).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected static Curve Stretched(Curve q, double x) => (x * q.Value, x * x * q.First, x * x * x * q.Second);

    private sealed class ExponentialTail : TailModel
    {
        public override string Name => "exponential";

        public override int K => 1;

        public override Curve LogShape(double bend, double x) => default;

        public override Curve Integral(double bend, double x) => (x, 0, 0);

        public override Parameter[] Parameters(double[] theta) => [Scale(theta)];
    }

    /// <summary>The bend is b. Below zero the integral stays finite, and a share exp(a / b) never dies.</summary>
    private sealed class GompertzTail : TailModel
    {
        public override string Name => "gompertz";

        public override Curve LogShape(double bend, double x) => (bend * x, x, 0);

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public override Curve Integral(double bend, double x)
        {
            if (double.IsFinite(x))
            {
                return Stretched(bend * x == 0 ? (1, 0.5, 1.0 / 3) : Series.ExpQuotient(bend * x), x);
            }

            if (bend < 0)
            {
                return (-1 / bend, 1 / (bend * bend), -2 / (bend * bend * bend));
            }

            return Endless;
        }

        public override Parameter[] Parameters(double[] theta) =>
            [Parameter.FromLogarithm("a", theta, 0), Parameter.Plain("b", theta, 1)];
    }

    /// <summary>The generalised Pareto law. The bend is shape / scale, and below zero life ends at -1 / bend.</summary>
    private sealed class ParetoTail : TailModel
    {
        public override string Name => "pareto";

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public override Curve LogShape(double bend, double x)
        {
            double ratio = x / (1 + (bend * x));
            return (-Math.Log(1 + (bend * x)), -ratio, ratio * ratio);
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public override Curve Integral(double bend, double x) =>
            double.IsFinite(x) && bend * x > -1
                ? Stretched(bend * x == 0 ? (1, -0.5, 2.0 / 3) : Series.LogQuotient(bend * x), x)
                : Endless;

        // Below a shape of -1 the likelihood grows without bound as the limit nears the oldest death.
        public override double LowestBend(double level, double lowestLimit) =>
            Math.Max(-1 / lowestLimit, -Math.Exp(level));

        public override Parameter[] Parameters(double[] theta)
        {
            double scale = Math.Exp(-theta[0]);
            return [Scale(theta), new Parameter("shape", theta[1] * scale, [-theta[1] * scale, scale])];
        }
    }
}
