using Mortality.Domain;
using Mortality.Domain.Documents;

namespace Mortality.Simulation.Lives;

/// <summary>
/// Deaths by sex and Lexis triangle, at the claimed age, below the age from which individuals are used.
/// </summary>
internal sealed class LexisTally(Scenario scenario)
{
    private readonly long[] _deaths = new long[
        scenario.DeathYears.Count * (scenario.IndividualFromAge - Scenario.MinAge) * 4
    ];

    public void Add(Life life, int claimedAge)
    {
        if (!life.BornAbroad && claimedAge >= Scenario.MinAge && claimedAge < scenario.IndividualFromAge)
        {
            _deaths[Cell(life.Sex, claimedAge, life.Claimed.Birth.Year, life.Death.Year)]++;
        }
    }

    /// <summary>
    /// Every triangle of the simulated cohorts, even empty, and any other that a wrong birth year has reached.
    /// </summary>
    public IEnumerable<DeathCount> Counts() =>
        from sex in new[] { Sex.Female, Sex.Male }
        from year in scenario.DeathYears.Each()
        from age in Enumerable.Range(Scenario.MinAge, scenario.IndividualFromAge - Scenario.MinAge)
        from cohort in new[] { year - age, year - age - 1 }
        let deaths = _deaths[Cell(sex, age, cohort, year)]
        where deaths > 0 || scenario.Cohorts.Contains(cohort)
        select new DeathCount
        {
            Sex = sex,
            Age = age,
            BirthYear = cohort,
            DeathYear = year,
            Deaths = deaths,
        };

    private int Cell(Sex sex, int age, int cohort, int year)
    {
        int square =
            ((year - scenario.DeathYears.First) * (scenario.IndividualFromAge - Scenario.MinAge))
            + age
            - Scenario.MinAge;
        return (square * 4) + (sex == Sex.Male ? 2 : 0) + (year - age - cohort);
    }
}
