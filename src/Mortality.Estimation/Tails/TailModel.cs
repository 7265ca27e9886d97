using Mortality.Estimation.Optimisation;

namespace Mortality.Estimation.Tails;

/// <summary>A law for the time x lived past a threshold. Its first parameter is the log hazard at the threshold; its second is zero for the exponential.</summary>
internal abstract class TailModel
{
    public abstract string Name { get; }

    public virtual int K => 2;

    /// <summary>Null beyond the limit of life.</summary>
    public abstract (Jet LogHazard, Jet Cumulative)? At(Jet level, Jet shape, double x);

    public abstract Parameter[] Parameters(double[] theta);

    protected static Parameter Scale(double[] theta) => new("scale", Math.Exp(-theta[0]), [-Math.Exp(-theta[0]), .. new double[theta.Length - 1]]);
}

internal sealed class ExponentialTail : TailModel
{
    public override string Name => "exponential";

    public override int K => 1;

    public override (Jet, Jet)? At(Jet level, Jet shape, double x) => (level, level.Exp() * x);

    public override Parameter[] Parameters(double[] theta) => [Scale(theta)];
}

/// <summary>Survival exp(-(a / b) (exp(b x) - 1)); b may be negative.</summary>
internal sealed class GompertzTail : TailModel
{
    public override string Name => "gompertz";

    public override (Jet, Jet)? At(Jet level, Jet shape, double x) =>
        (level + (shape * x), level.Exp() * x * (shape * x).Through(Series.ExpQuotient(shape.Value * x)));

    public override Parameter[] Parameters(double[] theta) => [Parameter.FromLogarithm("a", theta, 0), Parameter.Plain("b", theta, 1)];
}

/// <summary>The generalised Pareto law, with survival (1 + shape x / scale)^(-1 / shape).</summary>
internal sealed class ParetoTail : TailModel
{
    public override string Name => "pareto";

    public override (Jet, Jet)? At(Jet level, Jet shape, double x)
    {
        Jet scaled = level.Exp() * x;
        Jet u = shape * scaled;
        return u.Value > -1 ? (level - u.LogOfOnePlus(), scaled * u.Through(Series.LogQuotient(u.Value))) : null;
    }

    public override Parameter[] Parameters(double[] theta) => [Scale(theta), Parameter.Plain("shape", theta, 1)];
}
