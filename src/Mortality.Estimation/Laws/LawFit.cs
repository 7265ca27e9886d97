using Mortality.Domain;
using Mortality.Estimation.Optimisation;

namespace Mortality.Estimation.Laws;

/// <summary>One law at the highest likelihood found for one table of rates.</summary>
internal sealed class LawFit
{
    public LawFit(MortalityLaw law, IReadOnlyList<AgeRate> rates, Optimum optimum)
    {
        Law = law;
        Optimum = optimum;
        LogLikelihood = new PoissonLikelihood(law, rates).Saturated + optimum.Value;
        Bic = (-2 * LogLikelihood) + (K * Math.Log(rates.Sum(rate => rate.Deaths)));

        // An age without exposure has no observed rate to compare with.
        AgeRate[] exposed = [.. rates.Where(rate => rate.Exposure > 0)];
        ChiSquare = exposed.Sum(rate => Pearson(rate.Deaths, Hazard(rate.Age + 0.5) * rate.Exposure));
        Rmse = Math.Sqrt(exposed.Average(rate => Math.Pow((rate.Deaths / rate.Exposure) - Hazard(rate.Age + 0.5), 2)));

        // Weibull's a overflows where a handful of deaths gives a steeply falling curve.
        Estimates = [.. law.Parameters(optimum.Theta).Where(parameter => double.IsFinite(parameter.Value)).Select(optimum.Estimate)];
    }

    public MortalityLaw Law { get; }

    public Optimum Optimum { get; }

    public string Model => Law.Model;

    public string Title => Law.Title;

    public int K => Law.K;

    public double LogLikelihood { get; }

    public double Aic => (-2 * LogLikelihood) + (2 * K);

    public double Bic { get; }

    public double ChiSquare { get; }

    public double Rmse { get; }

    /// <summary>False where the likelihood keeps rising as a parameter runs off; the curve is then the limit approached.</summary>
    public bool Converged => Optimum.Converged;

    public bool OnBoundary => Optimum.Theta.Any(double.IsNegativeInfinity);

    public IReadOnlyList<Estimate> Estimates { get; }

    public LawShape Shape => Law.Shape(Optimum.Theta);

    /// <summary>The level towards which the hazard rises. Null if there is none, or the fit did not converge.</summary>
    public double? Plateau => Converged ? Law.Plateau(Optimum.Theta) : null;

    public double Hazard(double exactAge) => Math.Exp(Law.LogHazard(Optimum.Theta, exactAge - Law.FirstAge));

    // Without deaths the term reduces to the expected number, which may have underflowed to zero.
    private static double Pearson(double deaths, double expected) => deaths > 0 ? Math.Pow(deaths - expected, 2) / expected : expected;
}
