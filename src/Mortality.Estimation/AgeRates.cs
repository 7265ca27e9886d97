using Mortality.Domain;

namespace Mortality.Estimation;

/// <summary>What every fit asks of a table of deaths and exposure.</summary>
internal static class AgeRates
{
    /// <summary>The highest age that a table or an option may name.</summary>
    public const int OldestAge = 150;

    /// <summary>All deaths over all person-years.</summary>
    public static double CrudeRate(this IReadOnlyList<AgeRate> rates) =>
        rates.Sum(rate => rate.Deaths) / rates.Sum(rate => rate.Exposure);

    /// <summary>
    /// The age from which half a death or more remains. The thin shares of a vague life may lie far beyond it.
    /// </summary>
    public static int? HighestAgeAtDeath(this IEnumerable<AgeRate> rates)
    {
        double older = 0;
        foreach (AgeRate rate in rates.OrderByDescending(rate => rate.Age))
        {
            older += rate.Deaths;
            if (older >= 0.5)
            {
                return rate.Age;
            }
        }

        return null;
    }

    /// <exception cref="ArgumentException">A number is negative or not finite.</exception>
    public static void CheckFigures(IReadOnlyList<AgeRate> rates)
    {
        foreach (AgeRate rate in rates)
        {
            if (
                rate
                is not {
                    Age: >= 0,
                    Deaths: >= 0 and < double.PositiveInfinity,
                    Exposure: >= 0 and < double.PositiveInfinity
                }
            )
            {
                throw new ArgumentException(
                    $"Age, deaths and exposure must be finite and not negative; see age {rate.Age}.",
                    nameof(rates)
                );
            }
        }
    }
}
