namespace Mortality.Domain.Tests;

public class ProportionTests
{
    // Each bound solves |p - 0.2| = 1.96 sqrt(p (1 - p) / 10).
    [Fact]
    public void Wilsons_bounds_solve_the_score_equation()
    {
        var (low, high) = Proportion.Interval(2, 10);

        Assert.All([low, high], p => Assert.Equal(1.959964, Math.Abs(p - 0.2) / Math.Sqrt(p * (1 - p) / 10), 1e-9));
        Assert.True(low < high);
    }
}
