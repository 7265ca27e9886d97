using Mortality.Domain;
using Mortality.Domain.Dates;

namespace Mortality.Cohorts;

/// <summary>Deaths at one age in one Lexis triangle of a cohort.</summary>
/// <param name="IsLower">The death falls in the calendar year of the last birthday.</param>
internal readonly record struct TriangleDeaths(int Age, bool IsLower, double Deaths)
{
    public static TriangleDeaths Of(int age, int? birthYear, int deathYear, double deaths) => new(age, deathYear - birthYear == age, deaths);
}

/// <summary>Deaths and person-years by age in extinct cohorts, where everyone alive at an age is known by a later death.</summary>
internal static class Exposure
{
    /// <summary>One entry for each age from <paramref name="firstAge"/> to the highest with a death. Deaths below the first age are ignored.</summary>
    /// <param name="evenTriangles">Take deaths as evenly spread in each triangle, which gives the usual 1/3 and 2/3 of a year.</param>
    public static List<AgeRate> Rates(int firstAge, IEnumerable<Age> agesAtDeath, IEnumerable<TriangleDeaths> counts, bool evenTriangles = false)
    {
        ILookup<int, Age> people = agesAtDeath.ToLookup(age => age.Years);
        ILookup<int, TriangleDeaths> triangles = counts.Where(count => count.Deaths > 0).ToLookup(count => count.Age);
        int lastAge = people.Select(age => age.Key).Concat(triangles.Select(age => age.Key)).DefaultIfEmpty(-1).Max();

        List<AgeRate> rates = [];
        double survivors = people.Where(age => age.Key >= firstAge).Sum(age => age.Count())
            + triangles.Where(age => age.Key >= firstAge).OrderBy(age => age.Key).Sum(age => age.Sum(count => count.Deaths));
        for (int x = firstAge; x <= lastAge; x++)
        {
            double lower = triangles[x].Where(count => count.IsLower).Sum(count => count.Deaths);
            double upper = triangles[x].Where(count => !count.IsLower).Sum(count => count.Deaths);
            double deaths = people[x].Count() + lower + upper;
            survivors = x == lastAge ? 0 : survivors - deaths;

            // Whole days are added first, so that the order of the people cannot change the last digit.
            double known = survivors + people[x].GroupBy(age => age.YearLength).OrderBy(year => year.Key).Sum(year => year.Sum(age => (double)age.Days) / year.Key);
            double exposure = evenTriangles
                ? known + ((lower + (2 * upper)) / 3)
                : WithTriangles(known, lower, upper, deaths, rates.Count > 0 ? rates[^1].Rate ?? 0 : 0);
            rates.Add(new AgeRate(x, deaths, exposure));
        }

        return rates;
    }

    /// <summary>
    /// The mean time lived past the birthday by those who die in a triangle, at a constant hazard: the mean of t on [0, 1]
    /// under the weight (1 - t) exp(-mu t) in the lower triangle, and t exp(-mu t) in the upper. With no hazard, 1/3 and 2/3.
    /// </summary>
    public static double MeanTimeLived(bool isLower, double hazard)
    {
        // Simpson's rule: the closed form cancels badly at low hazards.
        const int Steps = 200;
        (double moment, double mass) = (0, 0);
        for (int i = 0; i <= Steps; i++)
        {
            double t = (double)i / Steps;
            double weight = (i is 0 or Steps ? 1 : 2 + (2 * (i % 2))) * (isLower ? 1 - t : t) * Math.Exp(-hazard * t);
            (moment, mass) = (moment + (t * weight), mass + weight);
        }

        return moment / mass;
    }

    private static double WithTriangles(double known, double lower, double upper, double deaths, double previousRate)
    {
        double At(double hazard) => known + (lower * MeanTimeLived(true, hazard)) + (upper * MeanTimeLived(false, hazard));

        if (lower + upper == 0)
        {
            return known;
        }

        // When the last survivors all die in a lower triangle, the rate that explains them has no bound.
        if (known + upper == 0)
        {
            return At(previousRate);
        }

        double exposure = At(0);
        for (int i = 0; i < 50; i++)
        {
            exposure = At(deaths / exposure);
        }

        return exposure;
    }
}
