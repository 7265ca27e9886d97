using Mortality.Domain.Lives;

namespace Mortality.Domain.Tests;

public class OmegaTests
{
    [Fact]
    public void Omega_is_the_first_age_past_the_peak_at_which_half_a_survivor_is_expected()
    {
        // Each year, 64 of those aged 100 on 1 January die, 32 of those aged 101, and so on to 1 at 106.
        // S(x) weighs these by 5, 4, 3, 2, 1 over 5: S(106) = 1, S(107) = 0.
        var deaths = (
            from year in Enumerable.Range(2000, 16)
            from age in Enumerable.Range(100, 7)
            select ((year - age - 1, year), 64.0 / (1 << (age - 100)))
        ).ToDictionary();

        Assert.Equal(107, Omega.Find(deaths, 2015, firstAge: 80));
        Assert.Equal(1908, Omega.LastExtinctCohort(107, 2015));
    }
}
