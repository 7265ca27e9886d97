using System.Text.Json.Nodes;
using Mortality.Domain;
using Mortality.Estimation.Smoothing;

namespace Mortality.Estimation.Laws;

/// <summary>The laws of mortality fitted to one table of deaths and exposure: all that <c>mortality fit laws</c> reports.</summary>
public sealed class LawStudy
{
    private LawStudy(IReadOnlyList<AgeRate> rates, LawOptions options)
    {
        LawComparison laws = FiveLaws(rates, options).WithFrailty();
        laws = options.MakehamAndPerks ? laws.WithMakehamAndPerks() : laws;
        Comparison = laws with { Warnings = [.. laws.Warnings, .. options.Warnings] };
        Models = [.. Comparison.AllModels];
        Smooth = SmoothHazard.Fit(rates);
        Warnings = [.. Comparison.AllWarnings];
        Power = options.Simulations is { } plan ? AicPower.Simulate(Comparison, plan) : null;
        Cohorts = [.. options.Cohorts?.OrderBy(cohort => cohort.Key).Select(cohort => new CohortFit(cohort.Key, FiveLaws(cohort.Value, options))) ?? []];
    }

    public IReadOnlyList<AgeRate> Rates => Comparison.Rates;

    /// <summary>The five laws, the frailty models, then any on request. One that the data cannot identify is left out, with a warning.</summary>
    public IReadOnlyList<LawFit> Models { get; }

    /// <summary>Of the five laws, the one with the lowest AIC. Null if none could be fitted.</summary>
    public LawFit? Best => Comparison.Best;

    /// <summary>What the five laws say about slowing, in a sentence or two.</summary>
    public string Conclusion => Comparison.Conclusion;

    /// <summary>A curve that assumes no law. Null with too few ages.</summary>
    public SmoothHazard? Smooth { get; }

    /// <summary>Null without simulations, or without a converged law to set against Gompertz.</summary>
    public AicPower? Power { get; }

    /// <summary>By birth year. Empty unless <see cref="LawOptions.Cohorts"/> is given.</summary>
    public IReadOnlyList<CohortFit> Cohorts { get; }

    public IReadOnlyList<FitWarning> Warnings { get; }

    internal LawComparison Comparison { get; }

    internal bool IsOffCentred => Comparison.Centres.Alphas is not null;

    /// <param name="rates">Deaths and person-years at consecutive ages.</param>
    /// <exception cref="ArgumentException">The ages are not consecutive, or a number is negative or not finite.</exception>
    public static LawStudy Fit(IReadOnlyList<AgeRate> rates, LawOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(rates);
        return new LawStudy(rates, options ?? new LawOptions());
    }

    /// <summary>The ages at which one of <see cref="Models"/> starts to slow.</summary>
    public SlowingOnset Slowing(LawFit fit)
    {
        ArgumentNullException.ThrowIfNull(fit);
        return Models.Contains(fit) ? SlowingOnset.Of(fit, Comparison) : throw new ArgumentException("The fit is not one of this study's models.", nameof(fit));
    }

    /// <summary>What <c>mortality fit laws --json</c> prints.</summary>
    public JsonObject ToJson() => LawJson.Of(this);

    /// <summary>The alpha that the fits used, or else the best law's.</summary>
    internal double? Alpha(int age) => IsOffCentred ? Comparison.Centres.Alpha(age) : Best?.Alpha(age);

    internal static LawComparison FiveLaws(IReadOnlyList<AgeRate> rates, LawOptions options)
    {
        LawComparison laws = LawComparison.Fit(rates);
        return options.OffCentred && laws.BestConverged is { } best
            ? LawComparison.FitAt(rates, OffCentring.Settle(best, rates))
            : laws;
    }
}
