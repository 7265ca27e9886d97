using Mortality.Estimation.PeriodRates;
using static Mortality.Estimation.Tests.PeriodRates.SimulatedPopulation;

namespace Mortality.Estimation.Tests.PeriodRates;

public class RebuiltPopulationTests
{
    private static readonly SimulatedPopulation Falling = new(fall: 0.015);

    private static double True90Plus => Falling.Alive[^1][90..].Sum();

    [Fact]
    public void A_case_worked_by_hand_gives_its_populations_exposures_and_probabilities()
    {
        // Born in 1899: 6 + 3 die in 2000 and 1 in 2001. Born in 1900: 12 die in 2000 and 8 in 2001.
        LexisDeaths[] deaths =
        [
            new(2000, 100, 1899, 6),
            new(2000, 101, 1899, 3),
            new(2001, 101, 1899, 1),
            new(2000, 100, 1900, 12),
            new(2001, 100, 1900, 8),
            .. Enumerable.Range(2002, 10).Select(year => new LexisDeaths(year, 100, year - 100, 0)),
        ];

        var population = RebuiltPopulation.FromDeaths(deaths);
        var rates = LexisRates.Of(population);

        Assert.Equal(
            new PopulationCell(2000, 100, 10) { Method = PopulationMethod.ExtinctCohort },
            population.At(2000, 100)
        );
        Assert.Equal(8, population.At(2001, 100).Population);
        LexisRate square = rates.Squares[0];
        Assert.Equal(9 + 1, square.Exposure, 1e-12);
        Assert.Equal(1.8, square.Rate.Value, 1e-12);
        Assert.Equal(1 - (0.4 * 0.4), square.Probability.Value, 1e-12);
        LexisRate parallelogram = rates.Parallelograms[0];
        Assert.Equal(1 + (6 / 3.0) + (3 * 2 / 3.0), parallelogram.Exposure, 1e-12);
        Assert.Equal(0.9, parallelogram.Probability.Value, 1e-12);
    }

    [Fact]
    public void Survivor_ratios_are_exact_when_cohorts_differ_only_in_size()
    {
        static double Alive(int year, int age) =>
            age > 104 ? 0 : (1000 + (500 * ((year - age) % 3))) * Math.Pow(105 - age, 2);
        IEnumerable<LexisDeaths> deaths = Enumerable
            .Range(2000, 10)
            .SelectMany(year =>
                Enumerable
                    .Range(80, 25)
                    .Select(age => new LexisDeaths(
                        year,
                        age,
                        year - age - 1,
                        Alive(year, age) - Alive(year + 1, age + 1)
                    ))
            );

        var population = RebuiltPopulation.FromDeaths(deaths);

        Assert.Equal(105, population.Omega);
        Assert.Equal(PopulationMethod.SurvivorRatio, population.At(2010, 90).Method);
        Assert.Null(population.At(2010, 89));
        Assert.All(population.Cells, cell => Assert.Equal(Alive(cell.Year, cell.Age), cell.Population, 1e-6));
        Assert.Equal(["cohorts_left_out", "not_tuned"], population.Warnings.Select(warning => warning.Code));
    }

    [Fact]
    public void Falling_mortality_makes_untuned_survivors_too_few_and_the_official_total_mends_them()
    {
        var plain = RebuiltPopulation.FromDeaths(Falling.Deaths);
        var tuned = RebuiltPopulation.FromDeaths(Falling.Deaths, new PopulationOptions { Official90Plus = True90Plus });

        Assert.InRange(
            plain.Cells.Where(cell => cell.Year > LastYear).Sum(cell => cell.Population) / True90Plus,
            0.7,
            0.95
        );
        Assert.Equal(True90Plus, tuned.Cells.Where(cell => cell.Year > LastYear).Sum(cell => cell.Population), 0.01);
        Assert.All(Enumerable.Range(90, 8), age =>
            Assert.Equal(1, tuned.At(LastYear + 1, age).Population / Falling.Alive[^1][age], 0.08)
        );
        Assert.All(tuned.Cells.Where(cell => cell.Method == PopulationMethod.ExtinctCohort), cell =>
            Assert.Equal(Falling.Alive[cell.Year - FirstYear][cell.Age], cell.Population, 1.0)
        );
    }

    [Fact]
    public void Exposures_match_the_time_that_simulated_people_lived()
    {
        var rates = LexisRates.Of(RebuiltPopulation.FromDeaths(Falling.Deaths));

        // Averaged over years, since birthdays fall at random.
        static double Ratio(IEnumerable<LexisRate> cells, double[][] lived, int age) =>
            cells
                .Where(cell => cell.Age == age && cell.Year < 1998)
                .Average(cell => cell.Exposure / lived[cell.Year - FirstYear][age]);
        Assert.All(Enumerable.Range(88, 8), age =>
            Assert.Equal(1, Ratio(rates.Squares, Falling.LivedInSquare, age), 0.01)
        );
        Assert.All(Enumerable.Range(88, 8), age =>
            Assert.Equal(1, Ratio(rates.Parallelograms, Falling.LivedInParallelogram, age), 0.005)
        );
    }

    [Fact]
    public void Given_populations_fill_the_younger_cohorts_and_supply_the_official_total()
    {
        PopulationCell[] given =
        [
            .. Enumerable.Range(80, 40).Select(age => new PopulationCell(LastYear + 1, age, Falling.Alive[^1][age])),
        ];

        var population = RebuiltPopulation.FromDeaths(Falling.Deaths, new PopulationOptions { Given = given });

        Assert.Equal(True90Plus, population.Official90Plus);
        Assert.Equal(given[9], population.At(LastYear + 1, 89));
        Assert.Equal(PopulationMethod.SurvivorRatio, population.At(LastYear + 1, 90).Method);
        Assert.Empty(population.Warnings);
    }

    [Fact]
    public void An_open_age_group_keeps_its_deaths_and_barely_moves_younger_ages()
    {
        LexisDeaths[] grouped =
        [
            .. Falling.Deaths.Select(entry => entry.Age < 105 ? entry : entry with { Age = 105, BirthYear = null }),
        ];

        var population = RebuiltPopulation.FromDeaths(grouped);
        var rates = LexisRates.Of(population);

        Assert.Equal(
            grouped.Where(entry => entry is { Year: 2015, Age: 105 }).Sum(entry => entry.Deaths),
            rates.Squares.Single(cell => cell is { Year: 2015, IsOpenAge: true }).Deaths,
            1e-9
        );
        Assert.Equal(104, rates.Parallelograms.Single(cell => cell is { Year: 2015, IsOpenAge: true }).Age);
        Assert.Equal(1, population.At(1995, 90).Population / Falling.Alive[5][90], 0.005);
    }

    [Fact]
    public void Cohorts_alive_in_a_missing_year_are_not_rebuilt_across_it()
    {
        var population = RebuiltPopulation.FromDeaths(Falling.Deaths.Where(entry => entry.Year != 1995));

        Assert.Null(population.At(1994, 90));
        Assert.Equal(Falling.Alive[6][90], population.At(1996, 90).Population);
        Assert.Contains(population.Warnings, warning => warning.Code == "missing_years");
    }

    [Fact]
    public void Too_few_years_rebuild_nothing_and_impossible_counts_are_refused()
    {
        var population = RebuiltPopulation.FromDeaths([new LexisDeaths(2000, 90, 1910, 5)]);

        Assert.Empty(population.Cells);
        Assert.Equal("too_few_years", Assert.Single(population.Warnings).Code);
        Assert.Throws<ArgumentException>(() => RebuiltPopulation.FromDeaths([]));
        Assert.Throws<ArgumentException>(() => RebuiltPopulation.FromDeaths([new LexisDeaths(2000, 90, 1900, 5)]));
        Assert.Throws<ArgumentException>(() =>
            RebuiltPopulation.FromDeaths([new LexisDeaths(2000, 90, 1910, double.NaN)])
        );
    }
}
