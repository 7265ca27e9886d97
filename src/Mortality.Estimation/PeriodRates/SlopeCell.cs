namespace Mortality.Estimation.PeriodRates;

/// <summary>How fast mortality rises with age in one calendar year.</summary>
/// <param name="Year">The calendar year.</param>
/// <param name="Age">The slope is that of the middle of this year of age.</param>
/// <param name="Slope">
/// Of the natural logarithm of the rate, per year of age. Gompertz's law makes it the same at all ages.
/// </param>
/// <param name="StandardError">From Poisson variation in the deaths. Null where they are not known.</param>
/// <param name="HalfWidth">The ages used on each side: fewer than asked near an end of the data.</param>
public sealed record SlopeCell(int Year, int Age, double Slope, double? StandardError, int HalfWidth);
