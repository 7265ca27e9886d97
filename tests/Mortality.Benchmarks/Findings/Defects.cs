using Mortality.Cohorts;
using Mortality.Domain;
using Mortality.Domain.Dates;
using Mortality.Domain.Documents;
using Mortality.Domain.Lives;
using Mortality.Domain.Populations;
using Mortality.Estimation;
using Mortality.Estimation.AgeErrors;
using Mortality.Estimation.Laws;
using Mortality.Estimation.Observed;
using Mortality.Pipeline.Fitting;
using Mortality.Validation;
using static Mortality.Benchmarks.Findings.DrawnPopulation;

namespace Mortality.Benchmarks.Findings;

/// <summary>
/// Each way in which a register can be imperfect, from the true lives to the product's own fit of what is left of them.
/// </summary>
/// <param name="OpenShare">
/// Of those who reach <paramref name="ValidateFromAge"/>, the share for whom no birth is found.
/// </param>
/// <param name="OpeningYear">Of a register that starts late.</param>
internal sealed record Defects(
    double OpenShare = 0.4,
    int ValidateFromAge = 100,
    int OpeningYear = 1973,
    int OpenAge = 105,
    int GroupWidth = 5
)
{
    private Population Study =>
        new()
        {
            Name = "drawn",
            MinAge = FirstAge,
            ValidateFromAge = ValidateFromAge,
            DeathsFrom = new DateOnly(1969, 1, 1),
            DeathsTo = new DateOnly(2025, 12, 31),
        };

    public IReadOnlyList<(string Name, Func<DrawnPopulation, LawComparison> Fit)> All =>
        [
            ("Clean", people => Run(Cases(people, openShare: 0), [])),
            ("Open cases", people => Run(Cases(people, OpenShare), [])),
            ("Late start", people => FitFromLateStart(people, openShare: 0)),
            ("Open age group", people => Run([], OpenGroup(people))),
            ("Age groups, as counts", people => Run([], GroupCounts(people))),
            ("Age groups, as rates", people => LawComparison.Fit(Observations.Of(GroupRates(people), FirstAge))),
            ("Years only", people => Run(YearsOnly(people), [])),
            ("Open cases, late start", people => FitFromLateStart(people, OpenShare)),
        ];

    /// <summary>
    /// Some ages are too high, and no birth is found for those. All other claims find theirs. Below the age that needs
    /// a document the false ones stand.
    /// </summary>
    public AgeErrorStudy WithFalseClaims(DrawnPopulation people, double rate, int years)
    {
        int younger = (int)(people.Lives.Length * rate / ShareReaching(people, FirstAge - years));
        IEnumerable<Lifespan> overstated = Enumerable
            .Range(0, younger)
            .Select(_ => people.Draw(FirstAge - years))
            .Select(life => life with { Death = life.Death.AddYears(years) });
        CaseOutline[] cases =
        [
            .. people.Lives.Where(_ => !people.Random.Chance(rate)).Select(life => Case(life, Verdict.Confirmed)),
            .. overstated.Select(life =>
                Case(life, life.Age.Years >= ValidateFromAge ? Verdict.Unverified : Verdict.Unchecked)
            ),
        ];
        CohortStudy study = new(Study with { DeathsTo = new DateOnly(2040, 12, 31) }, cases, []);
        return AgeErrorStage.Run(study, Sex.Female, Laws(study), new SimulationPlan(200) { Threads = 1 });
    }

    private static double ShareReaching(DrawnPopulation people, int fromAge) =>
        Enumerable.Range(0, 1000).Count(i => people.Law.AgeAt(-Math.Log((i + 0.5) / 1000), fromAge) >= FirstAge)
        / 1000.0;

    private static LawComparison Laws(CohortStudy study) =>
        LawComparison.Fit(Observations.Of(CohortLives.Of(study, Sex.Female), FirstAge));

    private static DeathCount Count(int age, int? born, int? died, int deaths) =>
        new()
        {
            Sex = Sex.Female,
            Age = age,
            BirthYear = born,
            DeathYear = died,
            Deaths = deaths,
        };

    private static CaseOutline[] YearsOnly(DrawnPopulation people) =>
        Array.ConvertAll(people.Lives, life =>
            Case(PartialDate.Of(life.Birth.Year), PartialDate.Of(life.Death.Year), Verdict.Confirmed)
        );

    private LawComparison Run(CaseOutline[] cases, DeathCount[] counts) => Laws(new CohortStudy(Study, cases, counts));

    private CaseOutline[] Cases(DrawnPopulation people, double openShare) =>
        Array.ConvertAll(people.Lives, life =>
            Case(
                life,
                life.Age.Years >= ValidateFromAge && people.Random.Chance(openShare)
                    ? Verdict.Unverified
                    : Verdict.Confirmed
            )
        );

    // A run would leave the early cohorts out. This keeps them, as fit does, and is not told when the register opens.
    private LawComparison FitFromLateStart(DrawnPopulation people, double openShare)
    {
        IEnumerable<ObservedLife> lives = Cases(people, openShare)
            .Where(person => person.DeathDate.Earliest.Year >= OpeningYear)
            .Select(person => person.IsOpen ? OpenCase.Of(person, Study).Life : person.LifeFrom(person.BirthDate));
        var check = CohortCheck.Of(lives, FirstAge);
        var laws = LawComparison.Fit(Observations.Of(check.Lives, FirstAge));
        return laws with { Warnings = [.. laws.Warnings, .. check.Warnings] };
    }

    private DeathCount[] OpenGroup(DrawnPopulation people) =>
        [
            .. people
                .Lives.CountBy(life =>
                    life.Age.Years is var age && age < OpenAge
                        ? (Age: age, Born: (int?)life.Birth.Year, life.Death.Year)
                        : (OpenAge, null, life.Death.Year)
                )
                .Select(cell =>
                    Count(cell.Key.Age, cell.Key.Born, cell.Key.Year, cell.Value) with
                    {
                        IsOpenAge = cell.Key.Born is null,
                    }
                ),
        ];

    private int GroupOf(int age) => age - ((age - FirstAge) % GroupWidth);

    private DeathCount[] GroupCounts(DrawnPopulation people) =>
        [
            .. people
                .Lives.CountBy(life => (Age: GroupOf(life.Age.Years), Born: life.Birth.Year))
                .Select(cell => Count(cell.Key.Age, cell.Key.Born, null, cell.Value) with { AgeWidth = GroupWidth }),
        ];

    private GroupRate[] GroupRates(DrawnPopulation people)
    {
        double[] ages = Array.ConvertAll(people.Lives, life => life.Age.Exact);
        return
        [
            .. ages.CountBy(age => GroupOf((int)age))
                .Select(group => new GroupRate(
                    group.Key,
                    GroupWidth,
                    group.Value,
                    ages.Sum(age => Math.Clamp(age - group.Key, 0, GroupWidth))
                )),
        ];
    }
}
