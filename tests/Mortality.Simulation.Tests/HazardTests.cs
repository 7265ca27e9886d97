using Mortality.Domain;
using Mortality.Domain.Dates;
using Mortality.Simulation.Lives;

namespace Mortality.Simulation.Tests;

public class HazardTests
{
    [Theory]
    [InlineData(95)]
    [InlineData(105)]
    [InlineData(115)]
    public void Survival_matches_the_closed_forms_of_the_documented_laws(int age)
    {
        Assert.Equal(Cumulative(Sex.Female, age) - Cumulative(Sex.Female, 80), -Math.Log(Survival.Women.To(age)), 1e-4);
        Assert.Equal(Cumulative(Sex.Male, age) - Cumulative(Sex.Male, 80), -Math.Log(Survival.Men.To(age)), 1e-4);
    }

    [Theory]
    [InlineData("Belgium", 1891, 1897, 90)]
    [InlineData("Quebec", 1880, 1889, 90)]
    [InlineData("France", 1880, 1897, 100)]
    public void True_ages_in_extinct_cohorts_follow_the_documented_laws(
        string country,
        int first,
        int last,
        int fromAge
    )
    {
        List<Life> lives =
        [
            .. Simulated
                .Families(Enum.Parse<Country>(country))
                .People()
                .Select(death => death.Life)
                .Where(life => life.Birth.Year >= first && life.Birth.Year <= last),
        ];

        foreach (Sex sex in new[] { Sex.Female, Sex.Male })
        {
            double[] ages =
            [
                .. lives.Where(life => life.Sex == sex).Select(life => Age.Between(life.Birth, life.Death).Exact),
            ];
            for (int band = fromAge; band < fromAge + 9; band += 3)
            {
                double expected = ages.Sum(age =>
                    Cumulative(sex, Math.Clamp(age, band, band + 3)) - Cumulative(sex, band)
                );
                Simulated.AssertCount(expected, ages.Count(age => age >= band && age < band + 3));
            }
        }
    }

    [Fact]
    public void French_counts_follow_the_same_laws()
    {
        var registers = new SimulatedRegisters(
            Country.France,
            new SimulationOptions { Deaths = 3000, BirthsPerDeath = 1 }
        );
        Assert.NotEmpty(registers.Families().ToList());
        var counts = registers.Counts().Where(count => count.BirthYear is >= 1883 and <= 1901).ToList();

        foreach (Sex sex in new[] { Sex.Female, Sex.Male })
        {
            // From 92, since the few who overstate their way into 90 and 91 from below are not simulated.
            double total = counts.Where(count => count.Sex == sex && count.Age >= 92).Sum(count => count.Deaths);
            for (int age = 92; age < 105; age++)
            {
                double share = (Alive(sex, age) - Alive(sex, age + 1)) / (Alive(sex, 92) - Alive(sex, 105));
                Simulated.AssertCount(
                    total * share,
                    counts.Where(count => count.Sex == sex && count.Age == age).Sum(count => count.Deaths)
                );
            }
        }
    }

    private static double Alive(Sex sex, double age) => Math.Exp(-Cumulative(sex, age));

    private static double Cumulative(Sex sex, double age) =>
        sex == Sex.Female
            ? Math.Log(1 + (0.19 * Math.Exp(0.125 * (age - 90)))) / 0.125
            : 0.22 / 0.08 * Math.Exp(0.08 * (age - 90));
}
