using Mortality.Domain;
using Mortality.Estimation.AgeErrors;

namespace Mortality.Estimation.Tests.AgeErrors;

/// <summary>
/// A Gompertz cohort simulated person by person from age 80, with errors, and with the claims from one age on checked
/// and corrected.
/// </summary>
internal sealed record Register(List<AgeRate> Rates, List<AgeCheck> Checks)
{
    public const int FirstAge = 90;
    public const double Level = 0.18;
    public const double Slope = 0.11;

    /// <summary>Half of the errors add 10 years, and a quarter each add or take 1.</summary>
    public static readonly ErrorSize[] Sizes = [new(-1, 0.25), new(1, 0.25), new(10, 0.5)];

    public static Register Simulate(int people, double rate, int checkedFrom, Random random)
    {
        double[] deaths = new double[60],
            lived = new double[60];
        List<AgeCheck> checks = [];
        for (int i = 0; i < people; i++)
        {
            double age =
                80
                + (Math.Log(1 - (Slope / (Level * Math.Exp(-10 * Slope)) * Math.Log(1 - random.NextDouble()))) / Slope);
            double claimed =
                age
                + (
                    random.NextDouble() >= rate
                        ? 0
                        : random.Next(4) switch
                        {
                            0 => -1,
                            1 => 1,
                            _ => 10,
                        }
                );
            if (claimed >= checkedFrom)
            {
                checks.Add(new AgeCheck((int)claimed, (int)age) { OutsideData = age < FirstAge });
            }

            double standing = claimed >= checkedFrom ? age : claimed;
            if (standing >= FirstAge)
            {
                deaths[(int)standing - FirstAge]++;
                lived[(int)standing - FirstAge] += standing % 1;
            }
        }

        int ages = Array.FindLastIndex(deaths, count => count > 0) + 1;
        return new Register(
            [
                .. Enumerable
                    .Range(0, ages)
                    .Select(i => new AgeRate(FirstAge + i, deaths[i], lived[i] + deaths.Skip(i + 1).Sum())),
            ],
            checks
        );
    }
}
