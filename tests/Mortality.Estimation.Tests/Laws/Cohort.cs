using MathNet.Numerics.Distributions;
using Mortality.Domain;

namespace Mortality.Estimation.Tests.Laws;

/// <summary>Tables of rates with a known hazard, given as a function of the years since the first age.</summary>
internal static class Cohort
{
    public const int FirstAge = 90;

    public static AgeRate[] Table(params (double Deaths, double Exposure)[] ages) =>
        [.. ages.Select((age, i) => new AgeRate(FirstAge + i, age.Deaths, age.Exposure))];

    /// <summary>Every age has exactly its expected deaths, so they are fractional.</summary>
    public static AgeRate[] NoiseFree(Func<double, double> hazard, double people = 100_000, int ages = 20)
    {
        var rates = new AgeRate[ages];
        for (int i = 0; i < ages; i++)
        {
            double mu = hazard(i + 0.5);
            double deaths = people * (1 - Math.Exp(-mu));
            rates[i] = new AgeRate(FirstAge + i, deaths, deaths / mu);
            people -= deaths;
        }

        return rates;
    }

    /// <summary>
    /// Follows people until the last has died, under a hazard that is constant within each year of age.
    /// </summary>
    public static AgeRate[] Simulate(Func<double, double> hazard, int people, Random random)
    {
        List<AgeRate> rates = [];
        while (people > 0)
        {
            double mu = hazard(rates.Count + 0.5);
            double q = 1 - Math.Exp(-mu);
            int deaths =
                people <= 2_000
                    ? Binomial.Sample(random, q, people)
                    : (int)Math.Round(Normal.Sample(random, people * q, Math.Sqrt(people * q * (1 - q))));
            deaths = Math.Clamp(deaths, 0, people);

            // The times of death within the year follow a truncated exponential; the sum of many is nearly normal.
            double lived =
                deaths <= 100
                    ? Enumerable.Range(0, deaths).Sum(_ => -Math.Log(1 - (q * random.NextDouble())) / mu)
                    : Normal.Sample(
                        random,
                        deaths * ((1 / mu) - ((1 - q) / q)),
                        Math.Sqrt(deaths * ((1 / (mu * mu)) - ((1 - q) / (q * q))))
                    );
            people -= deaths;
            rates.Add(new AgeRate(FirstAge + rates.Count, deaths, people + lived));
        }

        return [.. rates];
    }
}
