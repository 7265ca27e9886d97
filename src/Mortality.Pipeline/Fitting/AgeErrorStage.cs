using Mortality.Cohorts;
using Mortality.Domain;
using Mortality.Domain.Dates;
using Mortality.Estimation;
using Mortality.Estimation.AgeErrors;
using Mortality.Estimation.Laws;
using Mortality.Validation;

namespace Mortality.Pipeline.Fitting;

/// <summary>What cases.csv says of a case, so that a release and its files give one answer.</summary>
/// <param name="Age">From the birth date that stands.</param>
/// <param name="IsCensored">An open case of the cohorts fitted.</param>
internal readonly record struct CaseAges(
    Verdict Verdict,
    Flag Flags,
    PartialDate ClaimedBirth,
    PartialDate Death,
    int? Age,
    bool Included,
    bool IsCensored
)
{
    /// <summary>Null if the age was not checked.</summary>
    public AgeCheck? Check =>
        (Verdict, Age) switch
        {
            (Verdict.Confirmed, { } age) => Of(age, age),
            (Verdict.Corrected, { } age) => Of(Lifespan.Of(ClaimedBirth, Death)?.Age.Years ?? age, age),
            (Verdict.Refuted, { } age) => Of(age, null),

            // At the highest ages a rule confirms a right claim but leaves a wrong one to a reviewer. Without these the
            // rate would be too low.
            (Verdict.Pending, { } age) when ChangesAge && !Included => Of(age, null),
            _ => null,
        };

    private bool ChangesAge => (Flags & (Flag.AgeOverstated | Flag.AgeUnderstated)) != Flag.None;

    /// <param name="cases">Of one sex, or of both.</param>
    public static AgeErrorEvidence Evidence(IReadOnlyList<CaseAges> cases)
    {
        // cases.csv does not give the age that needs a document, but the youngest claim that lacks one shows it.
        int? censoringAge = cases
            .Where(person => person is { IsCensored: true, ChangesAge: false })
            .Min(person => person.Age);
        IEnumerable<UndocumentedClaim> undocumented = cases
            .Where(person => person is { Check: null, Age: not null })
            .Select(person => new UndocumentedClaim(person.Age.GetValueOrDefault())
            {
                OutsideData = !person.Included && !person.IsCensored,
                CensoredAt = person.IsCensored ? censoringAge : null,
            });
        return new AgeErrorEvidence
        {
            Checks = [.. cases.Select(person => person.Check).OfType<AgeCheck>()],
            Undocumented = [.. undocumented],
        };
    }

    private AgeCheck Of(int claimed, int? actual) =>
        new(claimed, actual) { OutsideData = !Included, AtSource = Flags.HasFlag(Flag.ValidatedAtSource) };
}

/// <summary>Asks of a release whether the errors that its validation measured could explain its slowing.</summary>
internal static class AgeErrorStage
{
    /// <param name="laws">Fitted to the study's rates for that sex.</param>
    public static AgeErrorStudy Run(CohortStudy study, Sex sex, LawComparison laws, SimulationPlan? plan)
    {
        AgeErrorEvidence evidence = CaseAges.Evidence([
            .. study.Cases.Where(placed => placed.Case.Sex == sex).Select(Ages),
        ]);
        return AgeErrorAssessment.Run(laws, evidence, plan);
    }

    private static CaseAges Ages(PlacedCase placed)
    {
        CaseOutline person = placed.Case;
        return new CaseAges(
            person.Verdict,
            person.Flags,
            person.ClaimedBirthDate,
            person.DeathDate,
            person.Age,
            placed.Included,
            placed.IsOpenInCohort
        );
    }
}
