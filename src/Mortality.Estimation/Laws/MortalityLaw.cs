using Mortality.Domain;
using Mortality.Estimation.Optimisation;

namespace Mortality.Estimation.Laws;

/// <summary>
/// A parametric hazard. Its working parameters, theta, are unconstrained: one that cannot be negative is held as its
/// logarithm, and its boundary at zero is declared as a <see cref="Nesting"/>.
/// </summary>
/// <param name="firstAge">The exact age at which t is zero.</param>
internal abstract class MortalityLaw(int firstAge)
{
    public int FirstAge { get; } = firstAge;

    /// <summary>The name in files and JSON.</summary>
    public abstract string Model { get; }

    public abstract string Title { get; }

    public abstract int K { get; }

    /// <summary>The laws that are special cases of this one.</summary>
    public virtual IReadOnlyList<Nesting> Nested => [];

    public abstract double LogHazard(double[] theta, double t);

    /// <summary>
    /// Fills in the derivatives of the log hazard by theta. Entries that are always zero may be left alone.
    /// </summary>
    public abstract void Differentiate(double[] theta, double t, double[] gradient, double[,] hessian);

    /// <summary>The parameters as the literature writes them.</summary>
    public abstract IReadOnlyList<Parameter> Parameters(double[] theta);

    public virtual LawShape Shape(double[] theta) => theta[1] > 0 ? LawShape.Slowing : LawShape.NotRising;

    /// <summary>The level towards which the hazard rises, if there is one.</summary>
    public virtual Parameter? Plateau(double[] theta) => null;

    /// <summary>The curve for one theta, to be read at rising ages.</summary>
    public virtual LawCurve Curve(double[] theta) => new(this, theta);

    /// <summary>A bound on the size of the log hazard's slope up to t, which sets the step of an integral.</summary>
    public virtual double Steepness(double[] theta, double t) => Math.Abs(theta[1]);

    /// <summary>
    /// False where the hazard cannot be computed accurately up to t. A search keeps out, or it would climb on the
    /// error.
    /// </summary>
    public virtual bool IsComputable(double[] theta, double t) => true;

    /// <summary>Where to search from, besides the optima of the nested laws.</summary>
    public virtual IEnumerable<double[]> Starts(IReadOnlyList<AgeRate> rates) => [];

    /// <summary>The value of t at which the rate of a year of age is taken.</summary>
    public double MidYear(int age) => age + 0.5 - FirstAge;

    protected static double LogCrudeRate(IReadOnlyList<AgeRate> rates) => Math.Log(rates.CrudeRate());
}
