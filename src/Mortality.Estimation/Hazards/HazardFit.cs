using Mortality.Estimation.Optimisation;

namespace Mortality.Estimation.Hazards;

/// <summary>One model <c>h(t) = a exp(b t) exp(effects)</c>, with t the exact age less the first age.</summary>
public sealed record HazardFit
{
    internal const string Constant = "constant";
    internal const string Gompertz = "gompertz";
    internal const string Slope = "b";

    private readonly int _firstAge;

    private HazardFit(int firstAge, bool gompertz, IEnumerable<Covariate> covariates, Optimum optimum)
    {
        _firstAge = firstAge;
        Optimum = optimum;
        Baseline = gompertz ? Gompertz : Constant;
        string[] names =
        [
            .. gompertz ? [Slope] : Array.Empty<string>(),
            .. covariates.Select(covariate => covariate.Name),
        ];
        Estimates =
        [
            optimum.Estimate(Parameter.FromLogarithm("a", optimum.Theta, 0)),
            .. names.Select((name, i) => optimum.Estimate(Parameter.Plain(name, optimum.Theta, i + 1))),
        ];
        HazardRatios =
        [
            .. names.Select((name, i) => optimum.Estimate(Parameter.FromLogarithm(name, optimum.Theta, i + 1))),
        ];
        ParameterCount = Estimates.Count;
    }

    /// <summary><c>constant</c> or <c>gompertz</c>.</summary>
    public string Baseline { get; }

    /// <summary>Any of <c>cohort</c>, <c>male</c> and <c>population</c>.</summary>
    public IReadOnlyList<string> Covariates { get; internal init; } = [];

    /// <summary>
    /// <c>a</c>, then <c>b</c>, then the effects. One that the data cannot give is missing, and a warning says why.
    /// </summary>
    public IReadOnlyList<Estimate> Estimates { get; }

    /// <summary>
    /// The exponential of each estimate but <c>a</c>: for <c>b</c> the ratio for a year of age, for <c>cohort</c> that
    /// for a year of birth.
    /// </summary>
    public IReadOnlyList<Estimate> HazardRatios { get; }

    public double LogLikelihood => Optimum.Value;

    public bool Converged => Optimum.Converged;

    /// <summary>It counts the effect of a group without deaths, but not one that is collinear with others.</summary>
    public int ParameterCount { get; internal init; }

    public double Aic => (-2 * LogLikelihood) + (2 * ParameterCount);

    /// <summary>
    /// 1 for the lowest AIC of a comparison. Null outside one, and for a model that did not converge.
    /// </summary>
    public int? Rank { get; internal init; }

    /// <summary>The AIC less the lowest. Null where <see cref="Rank"/> is.</summary>
    public double? AicGap { get; internal init; }

    internal Optimum Optimum { get; }

    internal double A => Estimates[0].Value;

    internal double B => Baseline == Gompertz ? Estimates[1].Value : 0;

    /// <summary>The baseline hazard at an exact age: that of someone for whom every effect is zero.</summary>
    public double Hazard(double age) => A * Math.Exp(B * (age - _firstAge));

    /// <summary>The integral of <see cref="Hazard"/> between two exact ages.</summary>
    public double CumulativeHazard(double fromAge, double toAge) =>
        Hazard(fromAge) * Moments.Of(B, toAge - fromAge).Zeroth;

    /// <summary>The 95% interval of <see cref="Hazard"/>. Null for a model that did not converge.</summary>
    public Interval? HazardInterval(double age)
    {
        double[] gradient = [1, .. Estimates.Skip(1).Select(estimate => estimate.Name == Slope ? age - _firstAge : 0)];
        return Optimum.StandardError(gradient) is { } error ? Interval.AroundLogarithm(Hazard(age), error) : null;
    }

    internal static HazardFit Of(Sample sample, bool gompertz, params Covariate[] covariates)
    {
        HazardLikelihood likelihood = new(sample, gompertz, covariates);
        Optimum optimum = Newton.Maximise(
            likelihood,
            [Math.Log(sample.Deaths / sample.Exposure), .. new double[likelihood.K - 1]]
        );
        return new HazardFit(sample.FirstAge, gompertz, covariates, optimum);
    }

    /// <summary>Without covariates. Null where the data give no such fit.</summary>
    internal static HazardFit? Plain(Sample sample, bool gompertz) =>
        sample.CanBeFitted && Of(sample, gompertz) is { Converged: true } fit ? fit : null;
}
