using Mortality.Estimation.Optimisation;

namespace Mortality.Estimation.Tails;

/// <summary>The peak of one model's likelihood.</summary>
/// <param name="OnBoundary">A Pareto law of shape -1 that ends at the oldest death.</param>
internal sealed record TailOptimum(TruncatedLikelihood Likelihood, Optimum Peak, bool OnBoundary = false)
{
    // Above this many deaths the Pareto likelihood is near enough to a quadratic for one start.
    private const int ManyDeaths = 500;

    public double Level => Peak.Theta[0];

    public double Bend => Peak.Theta.ElementAtOrDefault(1);

    public bool Converged => Peak.Converged || OnBoundary;

    public static TailOptimum Exponential(TailSample sample)
    {
        TruncatedLikelihood likelihood = new(TailModel.Exponential, sample);
        return new TailOptimum(likelihood, Newton.Maximise(likelihood, [NaiveLevel(sample)]));
    }

    /// <summary>The peak reached from the exponential, below which it therefore cannot end.</summary>
    public static TailOptimum Gompertz(TailOptimum exponential)
    {
        TruncatedLikelihood likelihood = new(TailModel.Gompertz, exponential.Likelihood.Sample);
        Optimum peak = Newton.Maximise(likelihood, [exponential.Level, 0]);
        return new TailOptimum(
            likelihood,
            peak.Converged ? peak : Higher(peak, Newton.Maximise(likelihood, [NaiveLevel(likelihood.Sample) - 1, 1]))
        );
    }

    public static TailOptimum Pareto(TailOptimum exponential)
    {
        TailSample sample = exponential.Likelihood.Sample;
        TruncatedLikelihood likelihood = new(TailModel.Pareto, sample);
        Optimum peak = Newton.Maximise(likelihood, [exponential.Level, 0]);
        if (!peak.Converged || sample.AllDeaths < ManyDeaths)
        {
            peak = ParetoStarts(sample).Select(start => Newton.Maximise(likelihood, start)).Aggregate(peak, Higher);
        }

        double[] corner = [-Math.Log(sample.LowestLimit), -1 / sample.LowestLimit];
        double atCorner = likelihood.Value(corner);
        return atCorner >= peak.Value - 1e-6
            ? new TailOptimum(likelihood, new Optimum(corner, atCorner, Covariance: null), OnBoundary: true)
            : new TailOptimum(likelihood, peak);
    }

    /// <summary>
    /// As a falls to 0 with b below 0, the few who die follow an exponential of rate -b. So a falling Gompertz hazard
    /// has a second peak there, at which a large share never dies.
    /// </summary>
    public Optimum FarGompertzPeak(TailOptimum exponential) =>
        Newton.Maximise(Likelihood, [exponential.Level - 1.5, -0.9 * Math.Exp(exponential.Level)]);

    private static IEnumerable<double[]> ParetoStarts(TailSample sample)
    {
        foreach (double nearness in new[] { 0.7, 0.98 })
        {
            double bend = -nearness / sample.LowestLimit;
            yield return [Math.Log(-bend / 0.6), bend];
        }

        yield return [NaiveLevel(sample) + 1, 3 * Math.Exp(NaiveLevel(sample))];
    }

    private static double NaiveLevel(TailSample sample) => Math.Log(sample.AllDeaths / sample.YearsLived);

    private static Optimum Higher(Optimum first, Optimum second) =>
        second.Value > first.Value + (first.Converged ? 1e-6 : 0) ? second : first;
}
