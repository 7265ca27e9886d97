using System.Text.Json.Nodes;
using Mortality.Domain;
using Mortality.Estimation.Observed;
using static Mortality.Estimation.FitJson;

namespace Mortality.Estimation.Smoothing;

/// <summary>
/// A hazard that assumes no law: Poisson P-splines (Eilers and Marx 1996), with the penalty chosen by BIC.
/// </summary>
public sealed class SmoothHazard
{
    private const int FewestAges = 4;
    private const int LambdasPerDecade = 4;
    private const double SmallestLambda = 0.1;

    /// <summary>A penalty this many times the deaths leaves a straight line.</summary>
    private const double Rigid = 1e4;

    private readonly SplineBasis basis;
    private readonly SplineFit fit;
    private readonly int[] ages;

    private SmoothHazard(SplineBasis basis, SplineFit fit, int[] ages)
    {
        this.basis = basis;
        this.fit = fit;
        this.ages = ages;
    }

    /// <summary>The trace of the hat matrix: 2 for a Gompertz line, and more the more the curve bends.</summary>
    public double EffectiveDegreesOfFreedom => fit.DegreesOfFreedom;

    /// <summary>The weight of the penalty on the second differences of the coefficients.</summary>
    public double Lambda => fit.Lambda;

    /// <summary>The Poisson deviance over the ages with exposure.</summary>
    public double Deviance => Math.Max(0, fit.Deviance);

    public bool Converged => fit.Converged;

    /// <summary>
    /// Null with fewer than four ages that have both deaths and exposure. An age without exposure has no weight.
    /// </summary>
    /// <exception cref="ArgumentException">An age comes twice, or a number is negative or not finite.</exception>
    public static SmoothHazard? Fit(IReadOnlyList<AgeRate> rates) => Fit(rates, lambda: null);

    /// <summary>Outside the ages with exposure, its logarithm goes on in a straight line.</summary>
    public double Hazard(double exactAge) => Math.Exp(basis.At(exactAge).Times(fit.Coefficients));

    /// <summary>The pointwise 95% interval of the hazard, given <see cref="Lambda"/>.</summary>
    public Interval Band(double exactAge) =>
        Interval.AroundLogarithm(Hazard(exactAge), Math.Sqrt(basis.At(exactAge).Variance(fit.Covariance)));

    /// <summary>In <c>hazard</c> and <c>band</c>, the key "100" holds the value at 100.5.</summary>
    public JsonObject ToJson() =>
        new()
        {
            ["lambda"] = SixDigits(Lambda),
            ["effectiveDegreesOfFreedom"] = FourDecimals(EffectiveDegreesOfFreedom),
            ["deviance"] = FourDecimals(Deviance),
            ["converged"] = Converged,
            ["hazard"] = ByAge(ages, age => SixDigits(Hazard(age + 0.5))),
            ["band"] = ByAge(ages, age => Of(Band(age + 0.5))),
        };

    internal static SmoothHazard? Fit(IReadOnlyList<AgeRate> rates, double? lambda)
    {
        Check(rates);
        return Fit(new Observations(rates), lambda);
    }

    internal static SmoothHazard? Fit(Observations data, double? lambda = null)
    {
        IReadOnlyList<AgeRate> rates = data.Rates;
        AgeRate[] exposed = [.. rates.Where(rate => rate.Exposure > 0).OrderBy(rate => rate.Age)];
        if (data.InformativeAges < FewestAges || exposed.Length == 0)
        {
            return null;
        }

        var basis = new SplineBasis(exposed[0].Age, exposed[^1].Age + 1);
        var model = new PenalisedPoisson(
            basis,
            data.Coarse is { } coarse ? new CoarseSplineData(basis, coarse, rates) : new ExactSplineData(basis, exposed)
        );
        SplineFit best = lambda is { } given
            ? model.Fit(given, model.Flat)
            : Path(model, exposed.Sum(rate => rate.Deaths))
                .MinBy(fit => (!fit.Converged, fit.Deviance + (Math.Log(exposed.Length) * fit.DegreesOfFreedom)))!;
        return new SmoothHazard(basis, best, [.. rates.Select(rate => rate.Age).Order()]);
    }

    // BIC can have several minima, so the whole grid is tried: from a straight line down, each fit starting at the
    // last.
    private static IEnumerable<SplineFit> Path(PenalisedPoisson model, double deaths)
    {
        double[] start = model.Flat;
        for (
            int step = (int)(LambdasPerDecade * Math.Log10(Rigid * Math.Max(deaths, 1) / SmallestLambda));
            step >= 0;
            step--
        )
        {
            SplineFit fit = model.Fit(SmallestLambda * Math.Pow(10, (double)step / LambdasPerDecade), start);
            start = fit.Coefficients;
            yield return fit;
        }
    }

    private static void Check(IReadOnlyList<AgeRate> rates)
    {
        ArgumentNullException.ThrowIfNull(rates);
        AgeRates.CheckFigures(rates);
        HashSet<int> seen = [];
        foreach (AgeRate rate in rates)
        {
            if (!seen.Add(rate.Age))
            {
                throw new ArgumentException($"Age {rate.Age} comes twice.", nameof(rates));
            }
        }
    }
}
