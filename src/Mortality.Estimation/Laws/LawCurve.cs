namespace Mortality.Estimation.Laws;

/// <summary>
/// A law at one theta. It is read at rising t, so that a law with an integral can carry it from one age to the next.
/// </summary>
internal class LawCurve(MortalityLaw law, double[] theta)
{
    public virtual double LogHazard(double t) => law.LogHazard(theta, t);

    /// <summary>Fills in the derivatives of the log hazard by theta, and returns the log hazard.</summary>
    public virtual double Differentiate(double t, double[] gradient, double[,] hessian)
    {
        law.Differentiate(theta, t, gradient, hessian);
        return law.LogHazard(theta, t);
    }
}
