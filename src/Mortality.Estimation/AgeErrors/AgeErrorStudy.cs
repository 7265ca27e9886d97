using System.Text.Json.Nodes;
using Mortality.Domain;
using Mortality.Estimation.Laws;

namespace Mortality.Estimation.AgeErrors;

/// <summary>Where the rate or the sizes of the errors come from.</summary>
public enum ErrorSource
{
    /// <summary>Neither measured nor given: there is no rate, and the sizes are assumed.</summary>
    None,
    Measured,
    Given,
}

/// <summary>
/// Could age errors alone explain the slowing? What errors would do to a Gompertz cohort of the size observed.
/// </summary>
public sealed record AgeErrorStudy
{
    /// <summary>The code of the warning that some errors were counted without their size.</summary>
    public const string UnsizedErrors = "unsized_errors";

    /// <summary>The code of the warning that the measured sizes rest on few errors.</summary>
    public const string FewErrors = "few_errors";

    /// <summary>The 95% point of the normal law.</summary>
    internal const double OneInTwenty = 1.645;

    internal AgeErrorStudy() { }

    /// <summary>Why the question was not asked. Null if it was.</summary>
    public string? Skipped { get; internal init; }

    /// <summary>
    /// The signed root of the likelihood ratio of the log-quadratic law to Gompertz. Chance alone keeps it between -2
    /// and 2.
    /// </summary>
    public double? ObservedStrength { get; internal init; }

    /// <summary>
    /// The checks that measure the rate: those of a claim from the first age on, and not validated at source.
    /// </summary>
    public int Checked { get; internal init; }

    /// <summary>How many of those found a wrong age in years.</summary>
    public int Wrong { get; internal init; }

    /// <summary>The claims from the first age on for which no document was found.</summary>
    public int Undocumented { get; internal init; }

    /// <summary>The ages that came already validated.</summary>
    public int ValidatedAtSource { get; internal init; }

    public ErrorSource RateSource { get; internal init; }

    public ErrorSource SizesSource { get; internal init; }

    /// <summary>The sizes used. Their weights sum to 1.</summary>
    public IReadOnlyList<ErrorSize> Sizes { get; internal init; } = [];

    /// <summary>With no errors. Null only if skipped.</summary>
    public AgeErrorOutcome? Baseline { get; internal init; }

    /// <summary>At the rate measured or given, if there is one.</summary>
    public AgeErrorOutcome? AtRate { get; internal init; }

    /// <summary>At the upper end of the 95% interval of a measured rate.</summary>
    public AgeErrorOutcome? AtUpperLimit { get; internal init; }

    /// <summary>
    /// The strongest slowing that errors could give if those claims were wrong too. Null without such claims and a
    /// measured rate.
    /// </summary>
    public AgeErrorOutcome? AtBound { get; internal init; }

    /// <summary>
    /// The least strength that the data keep when those claims are taken out, from any one age up. Null where
    /// <see cref="AtBound"/> is.
    /// </summary>
    public double? StrengthWithoutUndocumented { get; internal init; }

    /// <summary>
    /// At the lowest rate whose expected slowing is as strong as the observed. Null if no rate up to a half is enough.
    /// </summary>
    public AgeErrorOutcome? AtNeededRate { get; internal init; }

    /// <summary>At rates from one in a million to a half. Only 0.01%, 0.1%, 1% and 10% are simulated.</summary>
    public IReadOnlyList<AgeErrorOutcome> Curve { get; internal init; } = [];

    public IReadOnlyList<FitWarning> Warnings { get; init; } = [];

    /// <summary>
    /// Whether the rate, or any up to its upper limit, gives so strong a slowing at least one time in twenty; or the
    /// claims without a document could. Null without a rate.
    /// </summary>
    public bool? CouldExplain =>
        AtRate is null
            ? null
            : MeasuredRateCouldExplain || Explains(AtBound) || StrengthWithoutUndocumented <= OneInTwenty;

    /// <summary>The answer in plain words.</summary>
    public string Conclusion => AgeErrorConclusion.Of(this);

    internal IReadOnlyList<ErrorSize> SizesAtBound { get; init; } = [];

    internal bool MeasuredRateCouldExplain =>
        Explains(AtRate)
        || Curve
            .Concat([AtNeededRate, AtUpperLimit])
            .Any(outcome => outcome?.Rate <= AtUpperLimit?.Rate && Explains(outcome));

    internal int Simulations { get; init; }

    internal bool AllChecked { get; init; }

    /// <summary>The simulated rates of the curve and the named ones, in order.</summary>
    internal IEnumerable<(string Name, AgeErrorOutcome Outcome)> Rows =>
        Row("no errors", Baseline)
            .Concat(Row(Wording.Of(RateSource), AtRate))
            .Concat(Row("upper limit", AtUpperLimit))
            .Concat(Row("undocumented wrong", AtBound))
            .Concat(Row("needed", AtNeededRate))
            .Concat(
                Curve
                    .Where(point => AgeErrorAssessment.IsTabled(point.Rate))
                    .Select(point => (Name: "", Outcome: point))
            )
            .OrderBy(row => row.Outcome.Rate);

    /// <param name="rates">Consecutive ages of extinct cohorts.</param>
    /// <param name="plan">The samples to draw at each rate. Null for none.</param>
    /// <exception cref="ArgumentException">The ages are not consecutive, or a number is out of range.</exception>
    public static AgeErrorStudy Run(IReadOnlyList<AgeRate> rates, AgeErrorEvidence evidence, SimulationPlan? plan)
    {
        ArgumentNullException.ThrowIfNull(rates);
        return Run(LawComparison.Fit(rates), evidence, plan);
    }

    /// <summary>The same on the data of a study of the laws, which may be coarse or censored.</summary>
    /// <exception cref="ArgumentException">A number is out of range.</exception>
    public static AgeErrorStudy RunOn(LawStudy laws, AgeErrorEvidence evidence, SimulationPlan? plan)
    {
        ArgumentNullException.ThrowIfNull(laws);
        return Run(laws.Comparison, evidence, plan);
    }

    public JsonObject ToJson() => AgeErrorJson.Of(this);

    internal static AgeErrorStudy Run(LawComparison laws, AgeErrorEvidence evidence, SimulationPlan? plan)
    {
        ArgumentNullException.ThrowIfNull(evidence);
        if (evidence.Fault is { } fault)
        {
            throw new ArgumentException(fault, nameof(evidence));
        }

        return AgeErrorAssessment.Run(laws, evidence, plan);
    }

    // Without samples, the strength is taken as normal about its expected value.
    internal bool Explains(AgeErrorOutcome? outcome) =>
        outcome?.InData is { } slowing
        && (slowing.AsStrong is { } share ? share >= 0.05 : ObservedStrength - slowing.Strength <= OneInTwenty);

    private static IEnumerable<(string Name, AgeErrorOutcome Outcome)> Row(string name, AgeErrorOutcome? outcome) =>
        outcome is null ? [] : [(name, outcome)];
}
