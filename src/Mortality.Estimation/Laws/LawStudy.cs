using System.Text.Json.Nodes;
using Mortality.Domain;
using Mortality.Domain.Lives;
using Mortality.Estimation.Observed;
using Mortality.Estimation.Smoothing;

namespace Mortality.Estimation.Laws;

/// <summary>
/// The laws of mortality fitted to deaths and exposure, or to lives: all that <c>mortality fit laws</c> reports.
/// </summary>
public sealed class LawStudy
{
    internal LawStudy(Observations data, LawOptions options, IEnumerable<KeyValuePair<int, Observations>> cohorts)
    {
        LawComparison laws = FiveLaws(data, options).WithFrailty();
        if (options.MakehamAndPerks)
        {
            laws = laws.WithMakehamAndPerks();
        }

        if (options.SourceChangeAge is { } age)
        {
            laws = laws.WithStepAt(age);
        }

        Comparison = laws with { Warnings = [.. laws.Warnings, .. options.Warnings] };
        Models = [.. Comparison.AllModels];
        Smooth = SmoothHazard.Fit(data);
        Warnings = [.. Comparison.AllWarnings];
        Power = options.Simulations is { } plan ? AicPower.Simulate(Comparison, plan) : null;
        Cohorts =
        [
            .. cohorts
                .OrderBy(cohort => cohort.Key)
                .Select(cohort => new CohortFit(cohort.Key, FiveLaws(cohort.Value, options))),
        ];
    }

    /// <summary>Coarse lives are shared here among their possible ages. The fits take them as they are.</summary>
    public IReadOnlyList<AgeRate> Rates => Comparison.Rates;

    /// <summary>
    /// The five laws, the frailty models, then any on request. One that the data cannot identify is left out, with a
    /// warning.
    /// </summary>
    public IReadOnlyList<LawFit> Models { get; }

    /// <summary>Of the five laws, the one with the lowest AIC. Null if none could be fitted.</summary>
    public LawFit? Best => Comparison.Best;

    /// <summary>
    /// What the five laws show. Prefer it to <see cref="Best"/>, which on a small sample is a matter of chance.
    /// </summary>
    public Finding Finding => Comparison.Finding;

    /// <summary>
    /// How many times the variance of the deaths exceeds Poisson's, by the best law's chi-square. At least 1.
    /// </summary>
    public double Dispersion => Comparison.Dispersion;

    /// <summary>The finding in words, with its limits.</summary>
    public string Conclusion => Comparison.Conclusion;

    /// <summary>A curve that assumes no law. Null with too few ages.</summary>
    public SmoothHazard? Smooth { get; }

    /// <summary>Null without simulations, or without a converged law to set against Gompertz.</summary>
    public AicPower? Power { get; }

    /// <summary>By birth year. Empty unless the options ask for them.</summary>
    public IReadOnlyList<CohortFit> Cohorts { get; }

    public IReadOnlyList<FitWarning> Warnings { get; }

    internal LawComparison Comparison { get; }

    internal bool IsOffCentred => Comparison.Centres.Alphas is not null;

    /// <param name="rates">Deaths and person-years at consecutive ages.</param>
    /// <exception cref="ArgumentException">
    /// The ages are not consecutive, or a number is negative or not finite.
    /// </exception>
    public static LawStudy Fit(IReadOnlyList<AgeRate> rates, LawOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(rates);
        options ??= new LawOptions();
        return new LawStudy(new Observations(rates), options, GivenCohorts(options));
    }

    /// <summary>
    /// The same from lives, which may be coarse, censored or truncated. <see cref="CohortCheck"/> prepares those of a
    /// register.
    /// </summary>
    /// <param name="firstAge">Lives that are not surely past it are left out.</param>
    /// <exception cref="ArgumentException">A life has an impossible age or count.</exception>
    public static LawStudy FitLives(IEnumerable<ObservedLife> lives, int firstAge, LawOptions? options = null)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(firstAge);
        return Of(FollowedLife.Checked(lives), firstAge, options ?? new LawOptions());
    }

    /// <summary>
    /// One of <see cref="Models"/>, with its errors, intervals and bands widened by <see cref="Dispersion"/>.
    /// </summary>
    public LawFit Widened(LawFit fit)
    {
        ArgumentNullException.ThrowIfNull(fit);
        return fit.Widened(Dispersion);
    }

    /// <summary>The ages at which one of <see cref="Models"/> starts to slow.</summary>
    public SlowingOnset Slowing(LawFit fit)
    {
        ArgumentNullException.ThrowIfNull(fit);
        if (Models.Contains(fit))
        {
            return SlowingOnset.Of(fit, Comparison);
        }

        throw new ArgumentException("The fit is not one of this study's models.", nameof(fit));
    }

    /// <summary>What <c>mortality fit laws --json</c> prints.</summary>
    public JsonObject ToJson() => LawJson.Of(this);

    /// <summary>The alpha that the fits used, or else the best law's.</summary>
    internal double? Alpha(int age) => IsOffCentred ? Comparison.Centres.Alpha(age) : Best?.Alpha(age);

    /// <param name="evenTriangles">
    /// Those counted in a Lexis triangle lived the usual 1/3 or 2/3 of a year past their birthday.
    /// </param>
    internal static LawStudy Of(
        IReadOnlyList<ObservedLife> lives,
        int firstAge,
        LawOptions options,
        bool evenTriangles = false
    )
    {
        IEnumerable<KeyValuePair<int, Observations>> cohorts = !options.ByCohort
            ? GivenCohorts(options)
            : lives
                .GroupBy(life => life.BirthYear)
                .Select(cohort =>
                    KeyValuePair.Create(cohort.Key, Observations.Of([.. cohort], firstAge, evenTriangles))
                )
                .Where(cohort => cohort.Value.Deaths > 0);
        return new LawStudy(Observations.Of(lives, firstAge, evenTriangles), options, cohorts);
    }

    internal static LawComparison FiveLaws(Observations data, LawOptions options)
    {
        LawComparison laws = LawComparison.Fit(data);
        return options.OffCentred && laws.BestConverged is { } best
            ? LawComparison.Fit(data, OffCentring.Solve(best, data))
            : laws;
    }

    private static IEnumerable<KeyValuePair<int, Observations>> GivenCohorts(LawOptions options) =>
        options.Cohorts?.Select(cohort => KeyValuePair.Create(cohort.Key, new Observations(cohort.Value))) ?? [];
}
