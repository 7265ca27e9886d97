using MathNet.Numerics.LinearAlgebra;
using Mortality.Domain;
using Mortality.Estimation.Observed;
using Mortality.Estimation.Optimisation;

namespace Mortality.Estimation.Laws;

/// <summary>Fits laws to the same data, each after the laws that it contains and each only once.</summary>
/// <param name="known">Fits already made to them.</param>
internal sealed class LawFitter(Observations data, RateCentres centres = default, IEnumerable<LawFit>? known = null)
{
    /// <summary>Log-likelihoods closer than this are equal.</summary>
    public const double Tie = 1e-7;

    /// <summary>A mean remaining life of half a minute.</summary>
    private const double RunawayHazard = 1e6;

    private readonly Dictionary<string, LawFit?> fits = known?.ToDictionary(fit => fit.Model, LawFit? (fit) => fit)
        ?? [];

    public LawFitter(IReadOnlyList<AgeRate> rates, RateCentres centres = default, IEnumerable<LawFit>? known = null)
        : this(new Observations(rates), centres, known) { }

    public int InformativeAges { get; } = data.InformativeAges;

    public bool CanIdentify(MortalityLaw law) => law.K <= InformativeAges;

    /// <summary>Null where the ages cannot identify the law, or its likelihood has no upper bound.</summary>
    public LawFit? Fit(MortalityLaw law)
    {
        if (!fits.TryGetValue(law.Model, out LawFit? fit))
        {
            fit = CanIdentify(law) ? Search(law) : null;
            fits[law.Model] = fit;
        }

        return fit;
    }

    private LawFit? Search(MortalityLaw law)
    {
        ILogLikelihood likelihood = data.LikelihoodOf(law, centres);
        List<Optimum> candidates = [];
        double floor = double.NegativeInfinity;
        foreach (Nesting nesting in law.Nested)
        {
            if (Fit(nesting.Law)?.Optimum is not { } inner)
            {
                return null;
            }

            floor = Math.Max(floor, inner.Value);
            double[] start = nesting.Embed(inner.Theta);
            if (nesting.StepInside is { } stepInside)
            {
                candidates.Add(
                    new Optimum(
                        start,
                        likelihood.Value(start),
                        WithFixed(inner.Covariance, nesting.Position.GetOffset(law.K))
                    )
                );
                start = stepInside(inner.Theta, law.MidYear(data.Rates[^1].Age));
            }

            candidates.Add(Newton.Maximise(likelihood, start));
        }

        candidates.AddRange(law.Starts(data.Rates).Select(start => Newton.Maximise(likelihood, start)));
        Optimum best = Highest(candidates);
        if (!best.Converged && RunsAway(law, best))
        {
            return null;
        }

        // A point below a law that this one contains is not its maximum, whatever the search says.
        return new LawFit(law, data, best.Value >= floor - (2 * Tie) ? best : best with { Covariance = null }, centres);
    }

    // A parameter held on its boundary has no variance.
    private static Matrix<double>? WithFixed(Matrix<double>? covariance, int position) =>
        covariance
            ?.InsertRow(position, Vector<double>.Build.Dense(covariance.ColumnCount))
            .InsertColumn(position, Vector<double>.Build.Dense(covariance.RowCount + 1));

    // Among equals the first that converged wins, so a boundary beats a search that only crept towards it.
    private static Optimum Highest(List<Optimum> candidates)
    {
        Optimum top = candidates.MaxBy(candidate => candidate.Value)!;
        return candidates.Find(candidate => candidate.Converged && candidate.Value >= top.Value - Tie) ?? top;
    }

    // A death without exposure rewards a high hazard at no cost, and a handful of other deaths may not hold the curve
    // down.
    private bool RunsAway(MortalityLaw law, Optimum optimum) =>
        data.Rates.Any(rate =>
            rate is { Deaths: > 0, Exposure: 0 }
            && law.LogHazard(optimum.Theta, law.MidYear(rate.Age)) > Math.Log(RunawayHazard)
        );
}
