using Mortality.Estimation;
using Mortality.Estimation.Hazards;

namespace Mortality.Library.Tests;

public class HazardsExample
{
    [Fact]
    public void Men_who_die_twice_as_fast_have_a_hazard_ratio_of_two()
    {
        Lifetime[] lifetimes = [.. Exponential(0.5, isMale: false), .. Exponential(1, isMale: true)];

        HazardComparison hazards = HazardComparison.Fit(lifetimes, firstAge: 105);
        Estimate men = hazards.Best.HazardRatios.Single(ratio => ratio.Name == "male");
        SurvivalPoint womenAt107 = hazards.Curves.Single(curve => curve.Group == "female").At(107);

        Assert.Equal("constant", hazards.Best.Baseline);
        Assert.Equal(2, men.Value, 0.01);
        Assert.Equal(Math.Exp(-1), womenAt107.Survival, 0.005);
    }

    private static IEnumerable<Lifetime> Exponential(double hazard, bool isMale) =>
        Enumerable
            .Range(0, 500)
            .Select(i => new Lifetime(
                EntryAge: 0,
                ExitAge: 105 - (Math.Log((i + 0.5) / 500) / hazard),
                Died: true,
                BirthYear: 1890,
                isMale
            ));
}
