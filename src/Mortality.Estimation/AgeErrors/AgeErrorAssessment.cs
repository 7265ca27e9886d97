using Mortality.Estimation.Laws;

namespace Mortality.Estimation.AgeErrors;

/// <summary>Puts an <see cref="AgeErrorStudy"/> together.</summary>
internal static class AgeErrorAssessment
{
    private const int EnoughErrors = 20;

    /// <summary>Three to a power of ten, from one in a million to a half.</summary>
    public static readonly double[] CurveRates =
    [
        .. Enumerable
            .Range(0, 6)
            .SelectMany(power => new[] { 1, 2, 5 }.Select(digit => digit / Math.Pow(10, 6 - power))),
    ];

    public static bool IsTabled(double rate) => rate is 0.0001 or 0.001 or 0.01 or 0.1;

    public static AgeErrorStudy Run(LawComparison laws, AgeErrorEvidence evidence, SimulationPlan? plan)
    {
        var measurement = new ErrorMeasurement(evidence.Checks, laws.Rates.Count > 0 ? laws.Rates[0].Age : 0);
        var study = new AgeErrorStudy
        {
            Checked = measurement.Checked,
            Wrong = measurement.Wrong,
            Undocumented = evidence.Undocumented.Count(claim =>
                laws.Rates.Count == 0 || claim.ClaimedAge >= laws.Rates[0].Age
            ),
            ValidatedAtSource = evidence.Checks.Count(check => check.AtSource),
        };
        if (WhyNot(laws) is { } reason)
        {
            return study with { Skipped = reason };
        }

        var observed = new SlowingTest([.. laws.Rates]);
        return observed.Gompertz[1] > 0 && observed.Strength > 0
            ? Answer(study, laws, observed, measurement, evidence, plan)
            : study with
            {
                Skipped = "There is nothing to explain: mortality does not both rise and bend down over these ages.",
            };
    }

    private static string? WhyNot(LawComparison laws)
    {
        if (laws.Deaths < FitWarning.EnoughDeaths || laws.Best is not { } best || laws.GompertzFit is not { } gompertz)
        {
            return "There are too few deaths to ask whether age errors explain a slowing.";
        }

        if (laws.Warnings.Any(warning => warning.Code == FitWarning.IncompleteFirstAge))
        {
            return "Deaths seem to be missing at the first age, which by itself mimics slowing. "
                + "Start one age later to ask about age errors.";
        }

        if (FitWarning.FirstReasonForNoFinding(laws.Warnings) is { } reason)
        {
            return $"Age errors were not studied: {reason}.";
        }

        if (best.Shape != LawShape.Slowing || laws.AicGap(gompertz) <= AicGaps.StrongSupport)
        {
            return "There is nothing for age errors to explain: the data do not clearly favour a law "
                + "that slows over Gompertz.";
        }

        return null;
    }

    private static AgeErrorStudy Answer(
        AgeErrorStudy study,
        LawComparison laws,
        SlowingTest observed,
        ErrorMeasurement measurement,
        AgeErrorEvidence evidence,
        SimulationPlan? plan
    )
    {
        var model = new ErrorModel(laws.Rates, evidence.Checks, observed.Gompertz);

        // Coarse data are imitated by exact ones of the size that says as much about a bend.
        double share = laws.Data.Coarse is null ? 1 : laws.Best!.Information.ShareOfBendKept();
        double strength = observed.Strength * Math.Sqrt(share);
        double bestAic = laws.Models.Min(fit => (2 * fit.K) - (2 * fit.LogLikelihoodOfRates));
        ErrorExperiment ExperimentOn(ErrorModel errors, ErrorMeasurement found) =>
            new(errors, found, share * laws.Deaths, bestAic, strength);

        ErrorExperiment experiment = ExperimentOn(model, measurement);
        ErrorSource rateSource =
            evidence.Rate is not null ? ErrorSource.Given
            : measurement.Checked > 0 ? ErrorSource.Measured
            : ErrorSource.None;
        ErrorSource sizesSource =
            evidence.Sizes.Count > 0 ? ErrorSource.Given
            : measurement.SizesFound.Length > 0 ? ErrorSource.Measured
            : ErrorSource.None;
        ErrorSize[] sizes = sizesSource switch
        {
            ErrorSource.Given => ErrorSize.Normalised(evidence.Sizes),
            ErrorSource.Measured => measurement.Estimate(model, sizes: null).Sizes,
            _ => [.. ErrorSize.Assumed],
        };
        ErrorFit? atRate =
            evidence.Rate is { } given ? model.Fit(given, sizes)
            : rateSource == ErrorSource.Measured ? measurement.Estimate(model, sizes)
            : null;
        ErrorFit? upper = rateSource == ErrorSource.Measured ? measurement.UpperLimit(model, sizes) : null;
        AgeErrorOutcome[] curve =
        [
            .. CurveRates.Select(rate => experiment.Outcome(model.Fit(rate, sizes), IsTabled(rate) ? plan : null)),
        ];
        ErrorFit? needed = experiment.Needed(curve, sizes);
        if (rateSource == ErrorSource.Measured && study.Undocumented > 0)
        {
            (ErrorFit worst, ErrorExperiment bounding) = UndocumentedBound.Worst(
                laws,
                evidence,
                observed.Gompertz,
                sizes,
                ExperimentOn
            );
            study = study with
            {
                AtBound = bounding.Outcome(worst, plan),
                SizesAtBound = worst.Sizes,
                StrengthWithoutUndocumented =
                    UndocumentedBound.StrengthWithout(laws.Rates, evidence.Undocumented) * Math.Sqrt(share),
            };
        }

        return study with
        {
            ObservedStrength = strength,
            Simulations = plan?.Count ?? 0,
            AllChecked = model.AllChecked,
            RateSource = rateSource,
            SizesSource = sizesSource,
            Sizes = sizes,
            Baseline = experiment.Outcome(model.Fit(0, sizes), plan),
            AtRate = atRate is null ? null : experiment.Outcome(atRate, plan, alsoWithoutValidation: true),
            AtUpperLimit = upper is null ? null : experiment.Outcome(upper, plan, alsoWithoutValidation: true),
            AtNeededRate = needed is null
                ? null
                : experiment.Outcome(needed, plan, alsoWithoutValidation: atRate is null),
            Curve = curve,
            Warnings = [.. Warnings(measurement, sizesSource, [atRate, upper, needed])],
        };
    }

    private static IEnumerable<FitWarning> Warnings(
        ErrorMeasurement measurement,
        ErrorSource sizesSource,
        ErrorFit?[] fits
    )
    {
        double sized = measurement.SizesFound.Sum(size => size.Weight);
        if (sized < measurement.Wrong)
        {
            yield return new FitWarning(
                AgeErrorStudy.UnsizedErrors,
                $"For {measurement.Wrong - sized:N0} of the {measurement.Wrong:N0} errors the true age is unknown or "
                    + $"over {ErrorSize.Largest} years away. "
                    + "They count in the rate, with the sizes used for the rest."
            );
        }

        if (sizesSource == ErrorSource.Measured && sized < EnoughErrors)
        {
            yield return new FitWarning(
                AgeErrorStudy.FewErrors,
                $"The sizes rest on only {sized:N0} of the errors, and a rare large error does more than many small "
                    + "ones. Try other sizes too."
            );
        }

        if (fits.Any(fit => fit is { Converged: false }))
        {
            yield return new FitWarning(
                FitWarning.NotConverged,
                "Gompertz with errors did not converge at one of the named rates, so that row means little."
            );
        }

        if (fits[..2].Any(fit => fit?.Rate >= AgeErrorEvidence.HighestRate))
        {
            yield return new FitWarning(
                FitWarning.OnBoundary,
                "The rate or its upper limit stands at a half, the highest that is tried."
            );
        }
    }
}
