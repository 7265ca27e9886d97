using Mortality.Estimation.Optimisation;

namespace Mortality.Estimation.PeriodRates;

/// <summary>
/// Gives birth years to the deaths of an open age group, as they would fall in a stationary population.
/// </summary>
internal static class OpenAgeGroup
{
    public const int LastAge = 125;

    // The hazard is logistic with this slope, and level at the plateau from its age.
    private const double Slope = 0.1;
    private const double Plateau = 0.7;
    private const int PlateauAge = 110;

    public static IEnumerable<LexisDeaths> Spread(LexisDeaths group)
    {
        double alive = group.Deaths;
        for (int age = group.Age; alive > 0; age++)
        {
            double hazard = Hazard(age + 0.5);
            double deaths = age >= LastAge ? alive : alive * (1 - Math.Exp(-hazard));

            // A death at age + s is in the upper triangle with probability s, so that triangle's share is the mean of
            // s.
            double upperShare = Series.MeanFraction(hazard);
            yield return new LexisDeaths(group.Year, age, group.Year - age, deaths * (1 - upperShare));
            yield return new LexisDeaths(group.Year, age, group.Year - age - 1, deaths * upperShare);
            alive -= deaths;
        }
    }

    private static double Hazard(double age)
    {
        double odds = Plateau / (1 - Plateau) * Math.Exp(Slope * Math.Min(age - PlateauAge, 0));
        return odds / (1 + odds);
    }
}
