namespace Mortality.Estimation.Tails;

/// <summary>The fits from one threshold. Where a law holds, its parameter stays level as the threshold rises.</summary>
/// <param name="Scale">Of the exponential, with its profile interval. Null if the fit did not converge.</param>
/// <param name="Shape">Of the Pareto law, likewise.</param>
public sealed record ThresholdFit(int Threshold, int Deaths, Estimate? Scale, Estimate? Shape)
{
    private const int FewestDeaths = 20;
    private const int MostThresholds = 25;

    /// <summary>The age at which that Pareto law ends. Null unless its shape is negative.</summary>
    public double? Limit { get; init; }

    /// <summary>The data reject every Pareto law without a limit.</summary>
    internal bool ShowsLimit => Shape?.Interval95?.High < 0;

    internal static ThresholdFit[] Across(TailComparison tail)
    {
        TailSample sample = tail.Sample;
        int span = sample.YearsReachedBy(FewestDeaths);
        int stride = (span / MostThresholds) + 1;
        var fits = new ThresholdFit[(span / stride) + 1];
        fits[0] = new ThresholdFit(tail.Threshold, tail.Deaths, Kept(tail.Models[0], 0), Kept(tail.Models[2], 1))
        {
            Limit = tail.Models[2].Limit,
        };
        Parallel.For(1, fits.Length, i => fits[i] = Of(sample.From(sample.Threshold + (i * stride))));
        return fits;
    }

    private static Estimate? Kept(TailFit fit, int parameter) => fit.Converged ? fit.Estimates[parameter] : null;

    private static ThresholdFit Of(TailSample sample)
    {
        if (!sample.CanBeFitted)
        {
            return new ThresholdFit(sample.Threshold, sample.AllDeaths, null, null);
        }

        var exponential = TailOptimum.Exponential(sample);
        var pareto = TailOptimum.Pareto(exponential);
        return new ThresholdFit(sample.Threshold, sample.AllDeaths, Kept(new TailFit(exponential), 0), ShapeOf(pareto))
        {
            Limit = pareto is { Converged: true, Bend: < 0 } ? sample.Threshold - (1 / pareto.Bend) : null,
        };
    }

    private static Estimate? ShapeOf(TailOptimum pareto) =>
        pareto.Converged
            ? pareto.Peak.Estimate(TailModel.Pareto.Parameters(pareto.Peak.Theta)[1]) with
            {
                Interval95 = new Profile(pareto, ProfilePath.OfParetoShape(pareto)).Interval95(),
            }
            : null;
}
