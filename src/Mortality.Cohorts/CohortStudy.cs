using Mortality.Domain;
using Mortality.Domain.Dates;
using Mortality.Domain.Documents;
using Mortality.Domain.Places;
using Mortality.Domain.Populations;
using Mortality.Validation;

namespace Mortality.Cohorts;

/// <summary>The complete and extinct cohorts of one population: who is in them, and their deaths and exposure.</summary>
internal sealed class CohortStudy
{
    public static readonly Sex[] Sexes = [Sex.Female, Sex.Male];

    private readonly Population _population;
    private readonly List<(Cell Cell, double Deaths)> _counted;
    private readonly Dictionary<(int, Sex), Cohort> _cohorts = [];
    private readonly Dictionary<Sex, int> _omegas = [];

    /// <param name="counts">In the order that <see cref="CountTable"/> asks for.</param>
    public CohortStudy(Population population, IReadOnlyList<CaseOutline> cases, IReadOnlyList<DeathCount> counts)
    {
        _population = population;
        Counts = new CountTable(counts);
        Exclusion?[] ineligible = [.. cases.Select(Ineligibility)];
        CaseOutline[] eligible = [.. cases.Where((_, i) => ineligible[i] is null)];
        foreach (CaseOutline person in eligible)
        {
            LeaveCount(person);
        }

        List<(Cell Cell, double Deaths)> cells = [.. Counts.Cells];
        _counted = [.. cells.Where(count => Ineligibility(count.Cell) is null)];
        Window = eligible.Length == 0 && population.UsesCounts
            ? null
            : DeathWindow.Of(population, cases.Select(person => person.DeathDate.Middle));
        Coverage coverage = new(population, Window, cells);
        foreach (Sex sex in Sexes)
        {
            // An unproved age beyond the record is no reason to expect survivors.
            Individual[] individuals =
            [
                .. eligible.Where(person => person.Sex == sex && !(person.IsOpen && person.Flags.HasFlag(Flag.BeyondRecord)))
                    .Select(person => new Individual(person.Lifespan.GetValueOrDefault(), person.IsOpen)),
            ];
            CohortSelector selector = new(population, coverage, Window, sex, individuals, [.. _counted.Where(count => count.Cell.Sex == sex)]);
            _omegas[sex] = selector.Omega;
            foreach (Cohort cohort in selector.Select())
            {
                _cohorts[(cohort.BirthYear, sex)] = cohort;
            }
        }

        Cases = [.. cases.Select((person, i) => new PlacedCase(person, ineligible[i] ?? Placement(person)))];
        InCohorts = [.. Cases.Where(placed => placed.Included || placed.IsOpenInCohort)];
    }

    public IReadOnlyList<PlacedCase> Cases { get; }

    /// <summary>Those that are included, or would be if they were settled as claimed. In a register of all ages they are few.</summary>
    public IReadOnlyList<PlacedCase> InCohorts { get; }

    public CountTable Counts { get; }

    /// <summary>Null when there are no individual records.</summary>
    public DeathWindow? Window { get; }

    public IEnumerable<Cohort> Cohorts => _cohorts.Values.OrderBy(cohort => (cohort.BirthYear, cohort.Sex));

    public IReadOnlyDictionary<Sex, int> Omegas => _omegas;

    /// <summary>Open cases are left out at high ages only, which bends the hazard at every age below too.</summary>
    public bool IsProvisional => InCohorts.Any(placed => placed.IsOpenInCohort);

    /// <param name="withOpenCases">Also count the open cases, at the ages they claim.</param>
    public List<AgeRate> Rates(Sex sex, bool withOpenCases = false) => Rates(
        InCohorts.Where(placed => placed.Case.Sex == sex && (placed.Included || (withOpenCases && placed.IsOpenInCohort))),
        _counted.Where(count => count.Cell.Sex == sex && CohortExclusion(count.Cell.BirthYear, sex) is null));

    /// <summary>For each included cohort that has a death.</summary>
    public Dictionary<int, IReadOnlyList<AgeRate>> RatesByCohort(Sex sex)
    {
        ILookup<int, PlacedCase> people = InCohorts.Where(placed => placed.Case.Sex == sex && placed.Included)
            .ToLookup(placed => placed.Case.Lifespan.GetValueOrDefault().Birth.Year);
        var counts = _counted.Where(count => count.Cell.Sex == sex).ToLookup(count => count.Cell.BirthYear);
        return Cohorts.Where(cohort => cohort.Sex == sex && cohort.Included && cohort.Deaths > 0)
            .ToDictionary(cohort => cohort.BirthYear, IReadOnlyList<AgeRate> (cohort) => Rates(people[cohort.BirthYear], counts[cohort.BirthYear]));
    }

    /// <summary>The deaths of the included cohorts by Lexis triangle, individuals and counts together.</summary>
    public Dictionary<Cell, double> Triangles(Sex sex) => InCohorts
        .Where(placed => placed.Included && placed.Case.Sex == sex).Select(placed => placed.Case.Lifespan.GetValueOrDefault())
        .Select(life => (Cell: new Cell(sex, life.Age.Years, life.Birth.Year, life.Death.Year), Deaths: 1.0))
        .Concat(_counted.Where(count => count.Cell.Sex == sex && count.Deaths > 0 && CohortExclusion(count.Cell.BirthYear, sex) is null))
        .AggregateBy(count => count.Cell, 0.0, (sum, count) => sum + count.Deaths).ToDictionary();

    /// <summary>Why a count is not used; null if it is.</summary>
    public Exclusion? ExclusionOf(DeathCount count) => Ineligibility(Cell.Of(count)) ?? CohortExclusion(count.BirthYear, count.Sex);

    private List<AgeRate> Rates(IEnumerable<PlacedCase> people, IEnumerable<(Cell Cell, double Deaths)> counts) => Exposure.Rates(
        _population.MinAge,
        people.Select(placed => placed.Case.Lifespan.GetValueOrDefault().Age),
        counts.Select(count => TriangleDeaths.Of(count.Cell.Age, count.Cell.BirthYear, count.Cell.DeathYear, count.Deaths)));

    // A cohort that is not listed was neither asked for nor has a death that counts.
    private Exclusion? CohortExclusion(int? birthYear, Sex sex) =>
        _cohorts.TryGetValue((birthYear ?? 0, sex), out Cohort? cohort) ? cohort.Exclusion : Exclusion.CohortNotWanted;

    private Exclusion? Ineligibility(Cell cell) =>
        cell.Age >= _population.IndividualFromAge ? Exclusion.HeldAsIndividuals
        : cell.IsOpenAge ? Exclusion.OpenAgeGroup
        : cell.Age < _population.MinAge ? Exclusion.BelowMinAge
        : cell.Sex == Sex.Unknown ? Exclusion.SexUnknown
        : null;

    // Counts hold people at the age they claimed, so someone corrected down from the individual ages is in no count.
    private Exclusion? Ineligibility(CaseOutline person) =>
        person.Verdict == Verdict.Refuted ? Exclusion.Refuted
        : person.Age is not { } age ? Exclusion.ImpossibleDates
        : person.BornIn == Whereabouts.Outside ? Exclusion.BornOutsideTerritory
        : person.DiedIn == Whereabouts.Outside ? Exclusion.DiedOutsideTerritory
        : age < _population.MinAge ? Exclusion.BelowMinAge
        : age < _population.IndividualFromAge && person.ClaimedAge < _population.IndividualFromAge ? Exclusion.HeldInCounts
        : person.Sex == Sex.Unknown ? Exclusion.SexUnknown
        : null;

    // Someone corrected up into the individual ages would otherwise die twice.
    private void LeaveCount(CaseOutline person)
    {
        if (person.ClaimedAge < _population.IndividualFromAge && person.ClaimedLifespan is { } claimed)
        {
            Counts.RemoveOne(new Cell(person.Sex, claimed.Age.Years, claimed.Birth.Year, claimed.Death.Year));
        }
    }

    private Exclusion? Placement(CaseOutline person)
    {
        Lifespan life = person.Lifespan.GetValueOrDefault();
        return CohortExclusion(life.Birth.Year, person.Sex)
            ?? (life.Death > Window?.To ? Exclusion.DiedAfterWindow
                : !person.IsOpen ? null
                : person.Verdict == Verdict.Pending ? Exclusion.PendingReview
                : Exclusion.Unverified);
    }
}
