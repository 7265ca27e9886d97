using Mortality.Domain;
using Mortality.Estimation.Observed;
using Mortality.Estimation.Optimisation;

namespace Mortality.Estimation.Laws;

/// <summary>One law at the highest likelihood found for one table of rates.</summary>
public sealed class LawFit
{
    private readonly RateCentres centres;
    private readonly Observations data;

    internal LawFit(MortalityLaw law, Observations data, Optimum optimum, RateCentres centres = default)
    {
        this.centres = centres;
        this.data = data;
        Law = law;
        Optimum = optimum;
        LogLikelihood = optimum.Value + (data.Coarse is null ? new PoissonLikelihood(law, data.Rates).Saturated : 0);
        Bic = (-2 * LogLikelihood) + (K * Math.Log(data.Deaths));

        // An age without exposure has no observed rate to compare with.
        AgeRate[] exposed = [.. data.Rates.Where(rate => rate.Exposure > 0)];
        ChiSquareOfFit test = data.Coarse is null
            ? new ChiSquareOfFit(exposed.Sum(rate => Pearson(rate.Deaths, ExpectedDeaths(rate))), exposed.Length)
            : PooledTest;
        ChiSquare = test.Statistic;
        DegreesOfFreedom = Math.Max(0, test.Cells - K);
        Rmse = Math.Sqrt(
            exposed
                .Select(rate => Math.Pow((rate.Deaths / rate.Exposure) - FittedRate(rate.Age), 2))
                .DefaultIfEmpty()
                .Average()
        );

        // Weibull's a overflows where a handful of deaths gives a steeply falling curve.
        Estimates =
        [
            .. law.Parameters(optimum.Theta)
                .Where(parameter => double.IsFinite(parameter.Value))
                .Select(optimum.Estimate),
        ];
    }

    /// <summary>The name in files and JSON, such as <c>gamma-gompertz</c>.</summary>
    public string Model => Law.Model;

    /// <summary>The name for people.</summary>
    public string Title => Law.Title;

    /// <summary>The number of parameters, those on a boundary included.</summary>
    public int K => Law.K;

    /// <summary>The sum over ages of D ln mu - mu E. A coarse life adds the logarithm of its chance instead.</summary>
    public double LogLikelihood { get; }

    public double Aic => (-2 * LogLikelihood) + (2 * K);

    /// <summary>With the number of deaths as the sample size.</summary>
    public double Bic { get; }

    /// <summary>
    /// Pearson's statistic, over the ages with exposure. On coarse data, the score test that takes its place.
    /// </summary>
    public double ChiSquare { get; }

    /// <summary>The ages with exposure, less <see cref="K"/>.</summary>
    public int DegreesOfFreedom { get; }

    /// <summary>
    /// The chance of so large a <see cref="ChiSquare"/> if the law is true. Null without degrees of freedom.
    /// </summary>
    public double? ChiSquareP => DegreesOfFreedom < 1 ? null : ChiSquareLaw.UpperTail(ChiSquare, DegreesOfFreedom);

    /// <summary>The root mean square of observed less fitted rates, with every age counting alike.</summary>
    public double Rmse { get; }

    /// <summary>
    /// False where the likelihood keeps rising as a parameter runs off; the curve is then the limit approached.
    /// </summary>
    public bool Converged => Optimum.Converged;

    /// <summary>A parameter that cannot be negative is zero, so the curve is that of a smaller law.</summary>
    public bool OnBoundary => Optimum.Theta.Any(double.IsNegativeInfinity);

    public IReadOnlyList<Estimate> Estimates { get; }

    /// <summary>The level towards which the hazard rises. Null if there is none, or the fit did not converge.</summary>
    public double? Plateau => PlateauParameter?.Value;

    /// <summary>
    /// Its upper end is infinite where the data allow no plateau at all. Null for Kannisto, whose plateau is assumed.
    /// </summary>
    public Interval? Plateau95
    {
        get
        {
            if (
                PlateauParameter is not { } plateau
                || Optimum.StandardError(plateau.Gradient) is not (> 0 and double error)
            )
            {
                return null;
            }

            // The likelihood is near to quadratic in the reciprocal, which passes through zero at Gompertz.
            (double low, double high) = Interval.Around(1 / plateau.Value, error / (plateau.Value * plateau.Value));
            return new Interval(1 / high, low > 0 ? 1 / low : double.PositiveInfinity);
        }
    }

    internal MortalityLaw Law { get; }

    internal Optimum Optimum { get; }

    internal LawShape Shape => Law.Shape(Optimum.Theta);

    /// <summary>
    /// As if the table of rates were the data. It is <see cref="LogLikelihood"/> unless they are coarse.
    /// </summary>
    internal double LogLikelihoodOfRates
    {
        get
        {
            if (data.Coarse is null)
            {
                return LogLikelihood;
            }

            PoissonLikelihood table = new(Law, data.Rates, centres);
            return table.Saturated + table.Value(Optimum.Theta);
        }
    }

    internal AgeInformation Information =>
        field ??= new AgeInformation(
            data,
            [.. data.Rates.Select(rate => Math.Clamp(FittedRate(rate.Age), 1e-12, 1e3))]
        );

    /// <summary>
    /// With the last ages pooled: one survivor who dies just after a birthday can make Pearson's statistic huge.
    /// </summary>
    internal ChiSquareOfFit PooledTest => Information.PooledTest();

    /// <summary>
    /// The chi-square per degree of freedom, or that of <see cref="PooledTest"/> if it is lower. At least 1.
    /// </summary>
    internal double Dispersion
    {
        get
        {
            (double statistic, int cells) = PooledTest;
            double pooled = cells > K ? statistic / (cells - K) : double.PositiveInfinity;
            double plain = DegreesOfFreedom > 0 ? ChiSquare / DegreesOfFreedom : 1;
            return Math.Max(1, Math.Min(plain, pooled));
        }
    }

    private Parameter? PlateauParameter => Converged ? Law.Plateau(Optimum.Theta) : null;

    /// <summary>The force of mortality, in deaths per person-year.</summary>
    public double Hazard(double exactAge) => Math.Exp(Law.LogHazard(Optimum.Theta, exactAge - Law.FirstAge));

    /// <summary>
    /// The pointwise 95% interval of the hazard, by the delta method on its logarithm. Null if the fit did not
    /// converge.
    /// </summary>
    public Interval? Band95(double exactAge)
    {
        double[] gradient = new double[K];
        double logHazard = Law.Curve(Optimum.Theta).Differentiate(exactAge - Law.FirstAge, gradient, new double[K, K]);
        return Optimum.StandardError(gradient) is >= 0 and double error
            ? Interval.AroundLogarithm(Math.Exp(logHazard), error)
            : null;
    }

    /// <summary>
    /// Under this curve, the rate of a year of age equals the hazard at age + alpha. Null where the curve is flat or
    /// turns in that year.
    /// </summary>
    public double? Alpha(int age) => OffCentring.Alpha(Hazard, age);

    /// <summary>The same fit with its variances multiplied, as for overdispersion.</summary>
    internal LawFit Widened(double dispersion) =>
        dispersion == 1
            ? this
            : new LawFit(Law, data, Optimum with { Covariance = Optimum.Covariance?.Multiply(dispersion) }, centres);

    internal double FittedRate(int age) => Hazard(centres.Of(age));

    internal double ExpectedDeaths(AgeRate rate) => rate.Exposure > 0 ? FittedRate(rate.Age) * rate.Exposure : 0;

    /// <summary>
    /// The deviance residual, which stays nearer to normal than Pearson's where deaths are few. Null without exposure.
    /// </summary>
    internal double? Residual(AgeRate rate)
    {
        double expected = ExpectedDeaths(rate);
        double deviance =
            2 * ((rate.Deaths > 0 ? rate.Deaths * Math.Log(rate.Deaths / expected) : 0) - (rate.Deaths - expected));
        return rate.Exposure > 0 && double.IsFinite(deviance)
            ? Math.CopySign(Math.Sqrt(Math.Max(deviance, 0)), rate.Deaths - expected)
            : null;
    }

    // Without deaths the term reduces to the expected number, which may have underflowed to zero.
    private static double Pearson(double deaths, double expected) =>
        deaths > 0 ? Math.Pow(deaths - expected, 2) / expected : expected;
}
