using Mortality.Domain;
using Mortality.Estimation;
using Mortality.Estimation.AgeErrors;
using Mortality.Estimation.Smoothing;

namespace Mortality.Library.Tests;

public sealed class AgeErrorExample
{
    private readonly AgeRate[] rates = LogisticCohort();

    [Fact]
    public void Ask_whether_age_errors_explain_a_slowing()
    {
        var errors = new AgeErrorEvidence { Rate = 0.0001, Sizes = [new ErrorSize(10), new ErrorSize(-10)] };
        AgeErrorStudy study = AgeErrorStudy.Run(rates, errors, new SimulationPlan(200));

        Assert.False(study.CouldExplain);
        Assert.True(study.AtNeededRate.Rate > 0.001);
        Assert.StartsWith("Age errors at the rate given do not explain the slowing.", study.Conclusion);
    }

    [Fact]
    public void Smooth_the_hazard()
    {
        SmoothHazard smooth = SmoothHazard.Fit(rates);

        Assert.Equal(Hazard(100), smooth.Hazard(100), 0.005);
        Assert.True(smooth.Band(100).Contains(Hazard(100)));
    }

    private static double Hazard(double age) => 1 / (1 + (4 * Math.Exp(-0.13 * (age - 90))));

    private static AgeRate[] LogisticCohort()
    {
        List<AgeRate> table = [];
        double alive = 300_000;
        for (int age = 90; alive > 1; age++)
        {
            double deaths = alive * (1 - Math.Exp(-Hazard(age + 0.5)));
            table.Add(new AgeRate(age, deaths, deaths / Hazard(age + 0.5)));
            alive -= deaths;
        }

        return [.. table];
    }
}
