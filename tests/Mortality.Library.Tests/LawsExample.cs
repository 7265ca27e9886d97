using Mortality.Domain;
using Mortality.Estimation.Laws;

namespace Mortality.Library.Tests;

public class LawsExample
{
    [Fact]
    public void Rates_that_level_off_give_the_plateau_and_the_age_at_which_slowing_starts()
    {
        // A logistic curve that is halfway to its plateau of 0.8 at age 98.
        AgeRate[] rates =
        [
            .. Enumerable
                .Range(90, 20)
                .Select(age => new AgeRate(age, 4000 / (1 + Math.Exp(-0.15 * (age + 0.5 - 98))), 5000)),
        ];

        LawStudy study = LawStudy.Fit(rates, new LawOptions { MakehamAndPerks = true });
        LawFit best = study.Best;

        Assert.Equal("beard", best.Model);
        Assert.True(best.Plateau95.Value.Contains(0.8));
        Assert.True(best.Band95(98).Value.Contains(0.4));
        Assert.Equal(98, study.Slowing(best).Inflection);
        Assert.Equal(1, study.Power.Power);
        Assert.Equal(10, study.ToJson()["models"].AsArray().Count);
    }
}
