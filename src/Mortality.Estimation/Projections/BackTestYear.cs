namespace Mortality.Estimation.Projections;

/// <summary>Life expectancy at one age in one year: as it turned out, and as projected.</summary>
/// <param name="Projected">Under each variant.</param>
/// <param name="NoChange">That of the last year fitted.</param>
public sealed record BackTestYear(
    int Year,
    int Age,
    double Observed,
    IReadOnlyDictionary<Variant, double> Projected,
    double NoChange
)
{
    /// <summary>The central projection less the truth, in years.</summary>
    public double Error => Projected[Variant.Central] - Observed;

    public double NoChangeError => NoChange - Observed;

    /// <summary>The truth lies within the span of the low, central and high variants.</summary>
    public bool IsBetweenVariants => Fan.Min() - 1e-9 <= Observed && Observed <= Fan.Max() + 1e-9;

    private IEnumerable<double> Fan => Projected.Where(pair => pair.Key != Variant.Law).Select(pair => pair.Value);
}
