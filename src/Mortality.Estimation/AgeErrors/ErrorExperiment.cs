using Mortality.Estimation.Optimisation;

namespace Mortality.Estimation.AgeErrors;

/// <summary>Works out, and simulates, what errors do to a cohort with as many deaths as the data.</summary>
internal sealed class ErrorExperiment(
    ErrorModel model,
    ErrorMeasurement measurement,
    double deaths,
    double bestAic,
    double observedStrength
)
{
    /// <summary>Enough for three digits between two points of the grid.</summary>
    private const int Halvings = 10;

    /// <param name="plan">Null for the expected deaths alone.</param>
    /// <param name="alsoWithoutValidation">Simulate the uncorrected cohort too.</param>
    public AgeErrorOutcome Outcome(ErrorFit fit, SimulationPlan? plan = null, bool alsoWithoutValidation = false) =>
        new(
            fit.Rate,
            fit.Truth.Level,
            fit.Truth.Slope,
            4 - (2 * fit.LogLikelihood) - bestAic,
            measurement.ExpectedWrong(fit.Truth, fit.Rate, fit.Sizes),
            Slowing(model.Cohort(fit, validated: true), plan),
            model.AnyChecked ? Slowing(model.Cohort(fit, validated: false), alsoWithoutValidation ? plan : null) : null
        );

    /// <summary>
    /// The lowest rate whose expected deaths slow as strongly as the data. More errors need not mean more slowing,
    /// since wrong ages that swamp the right ones follow Gompertz again, so the first crossing on the curve is taken.
    /// </summary>
    public ErrorFit? Needed(IReadOnlyList<AgeErrorOutcome> curve, ErrorSize[] sizes)
    {
        double below = 0;
        foreach (AgeErrorOutcome point in curve)
        {
            if (point.InData.Strength >= observedStrength)
            {
                return model.Fit(Bisection.Lowest(below, point.Rate, IsEnough, Halvings), sizes);
            }

            below = point.Rate;
        }

        return null;

        bool IsEnough(double rate) => ExpectedStrength(model.Fit(rate, sizes)) >= observedStrength;
    }

    public double ExpectedStrength(ErrorFit fit) => Slowing(model.Cohort(fit, validated: true), plan: null).Strength;

    private ApparentSlowing Slowing(ReportedCohort cohort, SimulationPlan? plan)
    {
        var test = new SlowingTest(cohort.Expected(deaths));
        (double Strength, bool SlowingWins)[]? samples = plan?.Run(random =>
            test.Evaluate(cohort.Draw(deaths, random))
        );
        return new ApparentSlowing(test.Strength)
        {
            SlowingWins = samples?.Average(sample => sample.SlowingWins ? 1.0 : 0),
            AsStrong = samples?.Average(sample => sample.Strength >= observedStrength ? 1.0 : 0),
        };
    }
}
