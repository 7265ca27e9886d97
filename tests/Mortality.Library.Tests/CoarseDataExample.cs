using Mortality.Domain.Lives;
using Mortality.Estimation.Laws;
using Mortality.Estimation.Observed;

namespace Mortality.Library.Tests;

public class CoarseDataExample
{
    [Fact]
    public void Bare_years_from_a_register_that_opens_late_give_the_true_hazard()
    {
        // Under a constant hazard of 0.5, each cohort's deaths fall by the same ratio from one calendar year to the
        // next.
        IEnumerable<ObservedLife> lives =
            from born in Enumerable.Range(1885, 8)
            from died in Enumerable.Range(born + 96, 25)
            where died >= 1985
            let life = ObservedLife.FromDateRanges(
                new(born, 1, 1),
                new(born, 12, 31),
                new(died, 1, 1),
                new(died, 12, 31)
            )
            select life with
            {
                Count = 1000 * Math.Exp(-0.5 * (died - born - 96)),
            };

        CohortCheck check = CohortCheck.Of(lives, firstAge: 95);
        LawStudy study = LawStudy.FitLives(check.Lives, firstAge: 95, new LawOptions { Warnings = check.Warnings });

        Assert.Equal(0.5, study.Models[0].Hazard(97), 0.001);
        Assert.Equal(Finding.Undecided, study.Finding);
        Assert.Contains(study.Warnings, warning => warning.Code == "late_entry");
    }
}
