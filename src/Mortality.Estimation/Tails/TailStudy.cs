using System.Text.Json.Nodes;
using Mortality.Domain.Lives;

namespace Mortality.Estimation.Tails;

/// <summary>
/// The three tail models with the checks of their fit and the chance of a record: all that <c>fit tail</c> prints.
/// </summary>
public sealed class TailStudy
{
    private TailStudy(TailComparison comparison, double? record, int? people)
    {
        Comparison = comparison;
        if (comparison.Models.Count > 0)
        {
            TailFit[] fits = [.. comparison.Models.Where(fit => fit.Converged)];
            double age = record ?? comparison.Threshold + comparison.Sample.Oldest;
            Task<ThresholdFit[]> thresholds = Task.Run(() => ThresholdFit.Across(comparison));
            Nonparametric = TurnbullData.CanHold(comparison.Sample)
                ? new NonparametricSurvival(comparison.Sample)
                : null;
            FitTests = TailFitTest.Of(fits, comparison.Sample);
            Records =
            [
                .. fits.Select(fit => RecordChance.Of(fit, age, people ?? (comparison.Deaths + comparison.Censored))),
            ];
            Thresholds = thresholds.GetAwaiter().GetResult();
        }

        Warnings =
        [
            .. comparison.Warnings,
            .. TailWarnings.Of(Nonparametric),
            .. TailWarnings.OfCoarse(comparison.Sample),
        ];
    }

    public TailComparison Comparison { get; }

    /// <summary>
    /// Null with too few deaths for a fit, and where over a tenth of the lives have an uncertain birthday.
    /// </summary>
    public NonparametricSurvival? Nonparametric { get; }

    /// <summary>From the threshold up, while 20 deaths remain.</summary>
    public IReadOnlyList<ThresholdFit> Thresholds { get; } = [];

    /// <summary>For each model that converged.</summary>
    public IReadOnlyList<TailFitTest> FitTests { get; } = [];

    /// <summary>For each model that converged.</summary>
    public IReadOnlyList<RecordChance> Records { get; } = [];

    /// <summary>Those of the comparison, and those of the nonparametric estimate.</summary>
    public IReadOnlyList<FitWarning> Warnings { get; private set; }

    /// <summary>The first three arguments are those of <see cref="TailComparison.Fit"/>.</summary>
    /// <param name="record">The exact age to beat, above the threshold. By default the oldest death.</param>
    /// <param name="people">
    /// How many reach the threshold and may beat it. By default as many as there are deaths.
    /// </param>
    public static TailStudy Of(
        IEnumerable<(DateOnly Birth, DateOnly Death)> lives,
        int threshold,
        TruncationWindow? window = null,
        double? record = null,
        int? people = null
    )
    {
        CheckRecord(threshold, record, people);
        return new TailStudy(TailComparison.Fit(lives, threshold, window), record, people);
    }

    /// <summary>As <see cref="Of"/>, with the first three arguments of <see cref="TailComparison.FitLives"/>.</summary>
    public static TailStudy OfLives(
        IEnumerable<ObservedLife> lives,
        int threshold,
        TruncationWindow? window = null,
        double? record = null,
        int? people = null
    )
    {
        CheckRecord(threshold, record, people);
        return new TailStudy(TailComparison.FitLives(lives, threshold, window), record, people);
    }

    /// <summary>What <c>fit tail --json</c> prints.</summary>
    public JsonObject ToJson() => TailJson.Of(this);

    /// <summary>The same study, with what is known of its data and cannot be seen in them.</summary>
    internal TailStudy With(IEnumerable<FitWarning> warnings)
    {
        var copy = (TailStudy)MemberwiseClone();
        copy.Warnings = [.. Warnings, .. warnings];
        return copy;
    }

    private static void CheckRecord(int threshold, double? record, int? people)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(people ?? 1, nameof(people));
        if (record is { } age && !(age > threshold && double.IsFinite(age)))
        {
            throw new ArgumentOutOfRangeException(
                nameof(record),
                age,
                "The record must be an age above the threshold."
            );
        }
    }
}
