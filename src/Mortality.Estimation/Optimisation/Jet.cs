using System.Runtime.CompilerServices;

namespace Mortality.Estimation.Optimisation;

/// <summary>
/// A number with its exact first and second derivatives by two parameters, carried through the arithmetic by the chain
/// rule.
/// </summary>
internal readonly record struct Jet(
    double Value,
    double A = 0,
    double B = 0,
    double AA = 0,
    double AB = 0,
    double BB = 0
)
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Jet operator +(Jet x, Jet y) =>
        new(x.Value + y.Value, x.A + y.A, x.B + y.B, x.AA + y.AA, x.AB + y.AB, x.BB + y.BB);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Jet operator -(Jet x, Jet y) =>
        new(x.Value - y.Value, x.A - y.A, x.B - y.B, x.AA - y.AA, x.AB - y.AB, x.BB - y.BB);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Jet operator *(Jet x, double c) => new(x.Value * c, x.A * c, x.B * c, x.AA * c, x.AB * c, x.BB * c);

    public static Jet operator *(Jet x, Jet y) =>
        new(
            x.Value * y.Value,
            (x.A * y.Value) + (x.Value * y.A),
            (x.B * y.Value) + (x.Value * y.B),
            (x.AA * y.Value) + (2 * x.A * y.A) + (x.Value * y.AA),
            (x.AB * y.Value) + (x.A * y.B) + (x.B * y.A) + (x.Value * y.AB),
            (x.BB * y.Value) + (2 * x.B * y.B) + (x.Value * y.BB)
        );

    /// <param name="f">A function and its two derivatives at <see cref="Value"/>.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Jet Through((double Value, double First, double Second) f) =>
        new(
            f.Value,
            f.First * A,
            f.First * B,
            (f.First * AA) + (f.Second * A * A),
            (f.First * AB) + (f.Second * A * B),
            (f.First * BB) + (f.Second * B * B)
        );

    public Jet Exp()
    {
        double e = Math.Exp(Value);
        return Through((e, e, e));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Jet Log()
    {
        double inverse = 1 / Value;
        return Through((Math.Log(Value), inverse, -inverse * inverse));
    }

    /// <summary>The chance of dying under this cumulative hazard.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Jet Dying()
    {
        // Past this no one is left, to the precision of a double.
        const double Certain = 60;
        if (Value > Certain)
        {
            return new Jet(1);
        }

        double chance = Series.Dying(Value);
        return Through((chance, 1 - chance, chance - 1));
    }

    /// <summary>The same number, derived by the parameters on which its own two depend.</summary>
    public Jet Where(Jet first, Jet second)
    {
        Jet u = first with { Value = 0 };
        Jet v = second with { Value = 0 };
        return new Jet(Value) + (u * A) + (v * B) + (u * u * (AA / 2)) + (u * v * AB) + (v * v * (BB / 2));
    }
}
