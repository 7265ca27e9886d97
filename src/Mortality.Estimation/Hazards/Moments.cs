using Mortality.Estimation.Optimisation;

namespace Mortality.Estimation.Hazards;

/// <summary>The integrals of 1, s and s^2 times exp(b s). Each is the derivative by b of the one before.</summary>
internal readonly record struct Moments(double Zeroth, double First, double Second)
{
    public double this[int power] =>
        power switch
        {
            0 => Zeroth,
            1 => First,
            _ => Second,
        };

    /// <summary>From 0 to t.</summary>
    public static Moments Of(double b, double t)
    {
        if (b == 0)
        {
            return new Moments(t, t * t / 2, t * t * t / 3);
        }

        (double value, double first, double second) = Series.ExpQuotient(b * t);
        return new Moments(t * value, t * t * first, t * t * t * second);
    }

    public Moments Plus(double weight, Moments other) =>
        new(Zeroth + (weight * other.Zeroth), First + (weight * other.First), Second + (weight * other.Second));
}
