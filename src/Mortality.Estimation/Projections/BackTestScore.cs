namespace Mortality.Estimation.Projections;

/// <summary>How life expectancy at one age was projected, over all the tested years.</summary>
/// <param name="Bias">The central variant's mean error, in years of life.</param>
/// <param name="Error">Its mean absolute error.</param>
/// <param name="NoChangeError">That of keeping the last fitted year's table.</param>
public sealed record BackTestScore(
    int Age,
    int Years,
    double Bias,
    double Error,
    double NoChangeError,
    int YearsBetweenVariants
)
{
    internal static BackTestScore Of(IGrouping<int, BackTestYear> years) =>
        new(
            years.Key,
            years.Count(),
            years.Average(year => year.Error),
            years.Average(year => Math.Abs(year.Error)),
            years.Average(year => Math.Abs(year.NoChangeError)),
            years.Count(year => year.IsBetweenVariants)
        );
}
