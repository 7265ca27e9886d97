using System.Globalization;
using Mortality.Domain;

namespace Mortality.Estimation.AgeErrors;

/// <summary>Puts a study into words: the answer, the evidence, the rate needed, and what validation changed.</summary>
internal static class AgeErrorConclusion
{
    public static string Of(AgeErrorStudy study) => string.Join(" ", Sentences(study));

    public static IEnumerable<string> Sentences(AgeErrorStudy study) =>
        study.Skipped is { } reason
            ? [reason]
            : new[]
            {
                Answer(study),
                Measured(study),
                Simulated(study),
                Bound(study),
                Needed(study),
                WithoutValidation(study),
                Sizes(study),
            }.OfType<string>();

    /// <summary>To two significant digits, with no exponent.</summary>
    public static string Percent(double share) =>
        double.Parse((100 * share).ToString("G2", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture)
            .ToString("0.############", CultureInfo.InvariantCulture) + "%";

    /// <summary>Of simulated cohorts.</summary>
    public static string Share(double? share) =>
        share is { } value ? (100 * value).ToString("0.#", CultureInfo.InvariantCulture) + "%" : "";

    public static string Answer(AgeErrorStudy study) =>
        study switch
        {
            { AtRate: null, ValidatedAtSource: > 0 } =>
                "No error rate was measured: the checked ages came already validated, "
                    + "with their errors removed beforehand.",
            { AtRate: null } => "No error rate was measured or given.",
            _ when study.Explains(study.Baseline) =>
                "Chance alone could give this slowing, with or without age errors.",
            _ when study.AtRate.InData.Strength > study.ObservedStrength + Interval.Z95 =>
                $"Age errors at the rate {Wording.Of(study.RateSource)} could explain the slowing: "
                    + "they would give more of it than the data show.",
            _ when study.Explains(study.AtRate) =>
                $"Age errors at the rate {Wording.Of(study.RateSource)} could explain the slowing.",
            { MeasuredRateCouldExplain: true } =>
                "Age errors cannot be ruled out: the rate measured would not explain the slowing, "
                    + "but one within its interval could.",
            { StrengthWithoutUndocumented: <= AgeErrorStudy.OneInTwenty } =>
                "Age errors cannot be ruled out, and may be the whole cause: "
                    + $"the slowing goes when the oldest of the {study.Undocumented:N0} "
                    + "claims without a document are taken out.",
            { CouldExplain: true } =>
                $"Age errors cannot be ruled out: if the {study.Undocumented:N0} claims without a document are the "
                    + "wrong ones, they could explain the slowing.",
            { AtBound: not null } =>
                "Age errors alone do not explain the slowing, even if every claim without a document is wrong.",
            { RateSource: ErrorSource.Given } => "Age errors at the rate given do not explain the slowing.",
            _ => "Age errors alone do not explain the slowing, even at the upper limit of the rate measured.",
        };

    private static string? Measured(AgeErrorStudy study) =>
        study is { AtRate: { } measured, AtUpperLimit: { } upper }
            ? $"Validation found {study.Wrong:N0} of {study.Checked:N0} checked ages wrong, "
                + $"which means an error in {Percent(measured.Rate)} of true deaths "
                + $"(upper limit {Percent(upper.Rate)})."
            : null;

    private static string? Simulated(AgeErrorStudy study)
    {
        if (study.Baseline?.InData is not { SlowingWins: { } byChance } baseline)
        {
            return null;
        }

        if (study.AtRate is not { InData: var slowing } outcome)
        {
            return $"With no errors, a slowing law wins in {Share(byChance)} of {study.Simulations:N0} "
                + "simulated Gompertz cohorts, "
                + $"and {Share(baseline.AsStrong)} slow as strongly as the data.";
        }

        string atLimit = study.AtUpperLimit is { } upper ? $" ({Share(upper.InData.AsStrong)} at the upper limit)" : "";
        return $"At a rate of {Percent(outcome.Rate)}, a slowing law wins in {Share(slowing.SlowingWins)} of "
            + $"{study.Simulations:N0} simulated Gompertz cohorts, "
            + $"against {Share(byChance)} with no errors, and {Share(slowing.AsStrong)} slow as "
            + $"strongly as the data{atLimit}.";
    }

    private static string? Bound(AgeErrorStudy study)
    {
        if (study.AtBound is not { } bound)
        {
            return null;
        }

        string sizes = study.SizesAtBound is [var only] ? $"of {only.Years:+0;-0} years" : "of the sizes used";
        return $"Counting the {study.Undocumented:N0} claims without a document as wrong allows errors {sizes} in "
            + $"{Percent(bound.Rate)} of deaths, "
            + $"which would slow with a strength of {bound.InData.Strength:0.0}. "
            + $"The data have {study.ObservedStrength:0.0}, "
            + $"and as little as {Math.Round(study.StrengthWithoutUndocumented ?? 0, 1) + 0.0:0.0} "
            + "with such claims taken out.";
    }

    private static string Needed(AgeErrorStudy study)
    {
        if (study.AtNeededRate is not { } needed)
        {
            return study.AllChecked
                ? "Every age in the data was checked, so errors at any rate would have been corrected."
                : "No rate up to 50% would typically give so strong a slowing.";
        }

        string found =
            study.Checked > 0 ? $", at which validation would have found about {needed.ExpectedWrong:N0} wrong" : "";
        string misfit =
            needed.AicGap > AicGaps.NoSupport
                ? $" Even then it would fit worse than the best law, with an AIC gap of {needed.AicGap:N1}."
                : "";
        return $"A typical cohort would need errors in {Percent(needed.Rate)} of deaths to slow "
            + $"as strongly{found}.{misfit}";
    }

    private static string? WithoutValidation(AgeErrorStudy study) =>
        (study.AtRate is { Rate: > 0 } ? study.AtRate : study.AtUpperLimit ?? study.AtNeededRate)
            is { WithoutValidation: { SlowingWins: { } wins } slowing } outcome
            ? $"With no validation and a rate of {Percent(outcome.Rate)}, a slowing law wins in {Share(wins)}, "
                + $"and {Share(slowing.AsStrong)} slow as strongly."
            : null;

    private static string? Sizes(AgeErrorStudy study) =>
        study.SizesSource == ErrorSource.None
            ? "This assumes errors of 1 to 10 years either way; other sizes give other answers."
            : null;
}
