using MathNet.Numerics.Distributions;
using Mortality.Domain;

namespace Mortality.Estimation.AgeErrors;

/// <summary>An extinct cohort by the ages that stand in the data, right or wrong, from the first age on.</summary>
internal sealed class ReportedCohort
{
    /// <summary>From this variance on, a binomial count is drawn as a normal one.</summary>
    private const double NearlyNormal = 50;
    private const int FewDeaths = 8;

    private readonly int firstAge;
    private readonly double[] deaths;
    private readonly double[] lived;
    private readonly double[] alive;

    /// <param name="uncheckedShare">
    /// Of the claims at each age from the first. A checked error returns to its true age.
    /// </param>
    public ReportedCohort(TrueDeaths truth, double rate, ErrorSize[] sizes, int firstAge, double[] uncheckedShare)
    {
        this.firstAge = firstAge;
        int ages = uncheckedShare.Length;
        deaths = new double[ages];
        lived = new double[ages];
        alive = new double[ages + 1];
        for (int i = ages - 1; i >= 0; i--)
        {
            int age = firstAge + i;
            double staying = 1;
            foreach (ErrorSize size in sizes)
            {
                staying -= rate * size.Weight * uncheckedShare[Math.Clamp(i + size.Years, 0, ages - 1)];
                Add(
                    i,
                    rate * size.Weight * uncheckedShare[i] * truth.At(age - size.Years),
                    truth.FractionLived(age - size.Years)
                );
            }

            Add(i, staying * truth.At(age), truth.FractionLived(age));
            alive[i] = alive[i + 1] + deaths[i];
        }
    }

    /// <summary>Deaths over person-years.</summary>
    public double Rate(int age) => deaths[age - firstAge] / Exposure(age - firstAge);

    /// <summary>
    /// The table without noise. Each age is weighted by the chance that anyone reaches it, so that it stands for a
    /// typical sample.
    /// </summary>
    public List<AgeRate> Expected(double people)
    {
        List<AgeRate> rates = [];
        double scale = people / alive[0];
        for (int i = 0; i < deaths.Length && scale * alive[i] > 0.01; i++)
        {
            double weight = scale * (1 - Math.Exp(-scale * alive[i]));
            rates.Add(new AgeRate(firstAge + i, weight * deaths[i], weight * Exposure(i)));
        }

        return rates;
    }

    /// <summary>Shares the people out among the ages by a multinomial draw, one age after another.</summary>
    public List<AgeRate> Draw(double people, Random random)
    {
        List<AgeRate> rates = new(deaths.Length);
        double left = Math.Round(people);
        for (int i = 0; left > 0; i++)
        {
            double dying = Binomial(left, deaths[i] / alive[i], random);
            left -= dying;
            rates.Add(new AgeRate(firstAge + i, dying, left + TimeLived(dying, lived[i] / deaths[i], random)));
        }

        return rates;
    }

    // The library's sampler tosses a coin for each person.
    private static double Binomial(double trials, double chance, Random random)
    {
        if (chance > 0.5)
        {
            return trials - Binomial(trials, 1 - chance, random);
        }

        double variance = trials * chance * (1 - chance);
        if (variance > NearlyNormal)
        {
            return Math.Clamp(
                Math.Round((trials * chance) + (Math.Sqrt(variance) * StandardNormal(random))),
                0,
                trials
            );
        }

        double count = 0;
        double odds = chance / (1 - chance);
        double mass = Math.Pow(1 - chance, trials);
        for (double rest = random.NextDouble() - mass; rest > 0 && mass > 0 && count < trials; rest -= mass)
        {
            mass *= odds * (trials - count) / (count + 1);
            count++;
        }

        return count;
    }

    // Each time follows the Beta(1, b) law with the right mean, which is close to the truncated exponential.
    private static double TimeLived(double dying, double mean, Random random)
    {
        if (dying > FewDeaths)
        {
            double variance = mean * mean * (1 - mean) / (1 + mean);
            return Math.Clamp((dying * mean) + (Math.Sqrt(dying * variance) * StandardNormal(random)), 0, dying);
        }

        double sum = 0;
        for (int i = 0; i < dying; i++)
        {
            sum += 1 - Math.Pow(random.NextDouble(), mean / (1 - mean));
        }

        return sum;
    }

    private static double StandardNormal(Random random) => Normal.InvCDF(0, 1, random.NextDouble());

    private double Exposure(int i) => alive[i + 1] + lived[i];

    private void Add(int i, double dying, double fractionLived)
    {
        deaths[i] += dying;
        lived[i] += dying * fractionLived;
    }
}
