using Mortality.Domain;
using Mortality.Estimation.PeriodRates;

namespace Mortality.Estimation.Tests.PeriodRates;

/// <summary>
/// Lives drawn one by one from age 80 under Gompertz's law, with everything counted directly from them.
/// </summary>
internal sealed class SimulatedPopulation
{
    public const int FirstYear = 1990;
    public const int LastYear = 2019;

    private readonly Dictionary<LexisDeaths, int> _deaths = [];

    /// <param name="fall">In log mortality, from each cohort to the next.</param>
    public SimulatedPopulation(double fall)
    {
        SeededRandom random = SeededRandom.For(7, 1);
        for (int cohort = FirstYear - 115; cohort <= LastYear - 80; cohort++)
        {
            double at80 = 0.05 * Math.Exp(-fall * (cohort - 1900));
            int size = random.Between(8_000, 14_000);
            for (int person = 0; person < size; person++)
            {
                double birth = cohort + random.Fraction();
                Live(birth, birth + 80 + (Math.Log(1 - (0.1 * Math.Log(1 - random.Fraction()) / at80)) / 0.1));
            }
        }
    }

    public IEnumerable<LexisDeaths> Deaths => _deaths.Select(cell => cell.Key with { Deaths = cell.Value });

    /// <summary>By year less <see cref="FirstYear"/>, then by age on 1 January.</summary>
    public double[][] Alive { get; } = Grid();

    public double[][] LivedInSquare { get; } = Grid();

    public double[][] LivedInParallelogram { get; } = Grid();

    private static double[][] Grid() => [.. Enumerable.Range(0, LastYear - FirstYear + 2).Select(_ => new double[150])];

    private void Live(double birth, double death)
    {
        int cohort = (int)birth;
        for (int year = Math.Max(FirstYear, cohort + 81); year <= Math.Min(death, LastYear + 1); year++)
        {
            int age = year - cohort - 1;
            double lived = Math.Min(1, death - year);
            double beforeBirthday = Math.Min(lived, birth - cohort);
            Alive[year - FirstYear][age]++;
            LivedInParallelogram[year - FirstYear][age] += lived;
            LivedInSquare[year - FirstYear][age] += beforeBirthday;
            LivedInSquare[year - FirstYear][age + 1] += lived - beforeBirthday;
        }

        if ((int)death is >= FirstYear and <= LastYear)
        {
            LexisDeaths triangle = new((int)death, (int)(death - birth), cohort, 0);
            _deaths[triangle] = _deaths.GetValueOrDefault(triangle) + 1;
        }
    }
}
