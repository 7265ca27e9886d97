namespace Mortality.Estimation.PeriodRates;

/// <summary>One calendar year's deaths in a Lexis square or a parallelogram.</summary>
/// <param name="Year">The calendar year.</param>
/// <param name="Age">The age at death in a square, and the age on 1 January in a parallelogram.</param>
/// <param name="Deaths">Those of its two triangles.</param>
/// <param name="Exposure">Person-years lived.</param>
/// <param name="Probability">
/// Of dying: between two birthdays in a square, and within the year in a parallelogram. Null where nobody was at risk.
/// </param>
public sealed record LexisRate(int Year, int Age, double Deaths, double Exposure, double? Probability)
{
    /// <summary>Null without exposure.</summary>
    public double? Rate => Exposure > 0 ? Deaths / Exposure : null;

    /// <summary>It holds every age from <see cref="Age"/> up.</summary>
    public bool IsOpenAge { get; init; }

    /// <summary>The method of its population on 1 January.</summary>
    public PopulationMethod StartMethod { get; init; }

    /// <summary>The method of its population at the end of the year.</summary>
    public PopulationMethod EndMethod { get; init; }
}
