using Mortality.Domain;
using Mortality.Domain.Dates;
using Mortality.Domain.Documents;
using Mortality.Domain.Lives;
using Mortality.Domain.Places;
using Mortality.Domain.Populations;
using Mortality.Validation;
using Mortality.Validation.Quality;

namespace Mortality.Cohorts;

/// <summary>The complete and extinct cohorts of one population, and who is in them.</summary>
internal sealed class CohortStudy
{
    public static readonly Sex[] Sexes = [Sex.Female, Sex.Male];

    /// <summary>Hardly any death of an open age group is this many years past its first age.</summary>
    public const int YearsOfOpenGroup = 15;

    private readonly Dictionary<(int, Sex), Cohort> _cohorts = [];
    private readonly Dictionary<Sex, int> _omegas = [];

    /// <param name="counts">In the order that <see cref="CountTable"/> asks for.</param>
    public CohortStudy(Population population, IReadOnlyList<CaseOutline> cases, IReadOnlyList<DeathCount> counts)
    {
        Population =
            cases.Count == 0 && counts.Count > 0 && !population.UsesCounts
                ? OfCountsAlone(population, counts)
                : population;
        Counts = new CountTable(counts);
        Exclusion?[] ineligible = [.. cases.Select(Ineligibility)];
        CaseOutline[] eligible = [.. cases.Where((_, i) => ineligible[i] is null)];
        foreach (CaseOutline person in eligible)
        {
            LeaveCount(person);
        }

        Window = eligible.Length == 0 && Population.UsesCounts ? null : WindowOf(cases);
        CohortCounts = new CohortCounts(Population, Counts, standAlone: Window is null);
        Open = [.. cases.Where(IsOpenIndividual).Select(person => OpenCase.Of(person, Population)).OfType<OpenCase>()];
        Coverage coverage = new(Population, Window, [.. Counts.Cells]);
        foreach (Sex sex in Sexes)
        {
            // An unproved age beyond the record is no reason to expect survivors.
            Individual[] individuals =
            [
                .. eligible
                    .Where(person => person.Sex == sex && !(person.IsOpen && person.Flags.HasFlag(Flag.BeyondRecord)))
                    .Select(person => new Individual(
                        person.Lifespan.GetValueOrDefault(),
                        person.IsOpen || person.IsHeldOut
                    )),
            ];
            CohortSelector selector = new(Population, coverage, Window, sex, individuals, CohortCounts.Lives(sex));
            IEnumerable<int> ofOpenCases = Open.Where(open =>
                    open.Case.Sex == sex && open.Life.End.Highest >= Population.MinAge
                )
                .Select(open => open.Life.BirthYear);
            _omegas[sex] = selector.Omega;
            foreach (Cohort cohort in selector.Select(ofOpenCases))
            {
                _cohorts[(cohort.BirthYear, sex)] = cohort;
            }
        }

        Cases = [.. cases.Select((person, i) => new PlacedCase(person, ineligible[i] ?? Placement(person)))];
        InCohorts = [.. Cases.Where(placed => placed.Included || placed.IsOpenInCohort)];
        OpenInCohorts =
        [
            .. Open.Where(open =>
                IsIncluded(open.Life.BirthYear, open.Case.Sex) && !(open.Case.DeathDate.Earliest > Window?.To)
            ),
        ];
    }

    /// <summary>As it was set, except that in a study with nothing but counts they serve at every age.</summary>
    public Population Population { get; }

    public IReadOnlyList<PlacedCase> Cases { get; }

    /// <summary>
    /// Those that are included, or would be if they were kept as claimed. In a register of all ages they are few.
    /// </summary>
    public IReadOnlyList<PlacedCase> InCohorts { get; }

    /// <summary>The open cases of every cohort.</summary>
    public IReadOnlyList<OpenCase> Open { get; }

    /// <summary>Those that count, for now, in an included cohort.</summary>
    public IReadOnlyList<OpenCase> OpenInCohorts { get; }

    public CountTable Counts { get; }

    public CohortCounts CohortCounts { get; }

    /// <summary>Null when there are no individual records.</summary>
    public DeathWindow? Window { get; }

    public IEnumerable<Cohort> Cohorts => _cohorts.Values.OrderBy(cohort => (cohort.BirthYear, cohort.Sex));

    public IReadOnlyDictionary<Sex, int> Omegas => _omegas;

    /// <summary>The cases that may yet change the included cohorts, by their claim or by their document.</summary>
    public int OpenCaseCount =>
        OpenInCohorts
            .Select(open => open.Case)
            .Union(InCohorts.Where(placed => placed.IsOpenInCohort).Select(placed => placed.Case))
            .Count();

    public bool IsProvisional => OpenCaseCount > 0;

    public DataQuality Quality => field ??= new DataQuality(this);

    public bool IsIncluded(int birthYear, Sex sex) => CohortExclusion(birthYear, sex) is null;

    /// <summary>The deaths of the included cohorts by Lexis triangle, individuals and counts together.</summary>
    public List<DeathTally> Triangles(Sex sex) =>
        [
            .. InCohorts
                .Where(placed => placed.Included && placed.Case.Sex == sex)
                .Select(placed => placed.Case.Lifespan.GetValueOrDefault())
                .Select(life => new DeathTally(sex, life.Age.Years, life.Birth.Year, life.Death.Year, 1))
                .Concat(CohortCounts.Triangles(sex).Where(tally => IsIncluded(tally.BirthYear, sex)))
                .AggregateBy(tally => tally with { Deaths = 0 }, 0.0, (sum, tally) => sum + tally.Deaths)
                .Select(cell => cell.Key with { Deaths = cell.Value }),
        ];

    /// <summary>Why a count is not used; null if it is. An age group is used if any cohort that it holds is.</summary>
    public Exclusion? ExclusionOf(DeathCount count)
    {
        if (count.Age >= Population.IndividualFromAge && (Window is not null || !Population.UsesCounts))
        {
            return Exclusion.HeldAsIndividuals;
        }

        int years = count.IsOpenAge ? YearsOfOpenGroup : count.AgeWidth;
        if (count.Age + years <= Population.MinAge)
        {
            return Exclusion.BelowMinAge;
        }

        if (count.Sex == Sex.Unknown)
        {
            return Exclusion.SexUnknown;
        }

        if (count.BirthYear is { } born)
        {
            return CohortExclusion(born, count.Sex);
        }

        int youngest = count.DeathYear.GetValueOrDefault() - count.Age;
        return Enumerable.Range(youngest - years, years + 1).Any(year => IsIncluded(year, count.Sex))
            ? null
            : CohortExclusion(youngest, count.Sex);
    }

    // Counts that end on many deaths, with no open group, have lost the ages above.
    private static Population OfCountsAlone(Population population, IReadOnlyList<DeathCount> counts)
    {
        int? cutAge = CountedLives.AgeCutOff(counts);
        return population with { IndividualFromAge = cutAge ?? DatedLives.OldestAge + 1 };
    }

    private DeathWindow? WindowOf(IReadOnlyList<CaseOutline> cases) =>
        DeathWindow.Of(
            cases
                .Where(person => !person.IsInFuture)
                .CountBy(person => person.DeathDate)
                .Select(date => KeyValuePair.Create(date.Key, (double)date.Value)),
            Population.DeathsFrom,
            Population.DeathsTo
        );

    // A cohort that is not listed was neither asked for nor has a death that counts.
    private Exclusion? CohortExclusion(int birthYear, Sex sex) =>
        _cohorts.TryGetValue((birthYear, sex), out Cohort? cohort) ? cohort.Exclusion : Exclusion.CohortNotWanted;

    // Counts hold people at the age they claimed, so someone corrected down from the individual ages is in no count.
    private Exclusion? Ineligibility(CaseOutline person)
    {
        if (person.Verdict == Verdict.Refuted)
        {
            return Exclusion.Refuted;
        }

        if (person.Age is not { } age || person.IsInFuture)
        {
            return Exclusion.ImpossibleDates;
        }

        if (person.BornIn == Whereabouts.Outside)
        {
            return Exclusion.BornOutsideTerritory;
        }

        if (person.DiedIn == Whereabouts.Outside)
        {
            return Exclusion.DiedOutsideTerritory;
        }

        if (age < Population.MinAge)
        {
            return Exclusion.BelowMinAge;
        }

        if (age < Population.IndividualFromAge && person.ClaimedAge < Population.IndividualFromAge)
        {
            return Exclusion.HeldInCounts;
        }

        return person.Sex == Sex.Unknown ? Exclusion.SexUnknown : null;
    }

    // Its claim or its document puts it among the individuals, and no count holds it.
    private bool IsOpenIndividual(CaseOutline person) =>
        person.IsOpen
        && person
            is {
                IsInFuture: false,
                BornIn: not Whereabouts.Outside,
                DiedIn: not Whereabouts.Outside,
                Sex: not Sex.Unknown
            }
        && person.HighestAge >= Population.IndividualFromAge
        && !(person.ClaimedAge >= Population.MinAge && person.ClaimedAge < Population.IndividualFromAge);

    // Someone corrected up into the individual ages would otherwise die twice.
    private void LeaveCount(CaseOutline person)
    {
        if (person.ClaimedAge < Population.IndividualFromAge && person.ClaimedLifespan is { } claimed)
        {
            Counts.RemoveOne(person.Sex, claimed);
        }
    }

    private Exclusion? Placement(CaseOutline person)
    {
        Lifespan life = person.Lifespan.GetValueOrDefault();
        if (CohortExclusion(life.Birth.Year, person.Sex) is { } ofCohort)
        {
            return ofCohort;
        }

        if (life.Death > Window?.To)
        {
            return Exclusion.DiedAfterWindow;
        }

        if (!person.IsOpen && !person.IsHeldOut)
        {
            return null;
        }

        return person.Verdict == Verdict.Pending ? Exclusion.PendingReview : Exclusion.Unverified;
    }
}
