using Mortality.Domain.Documents;
using Mortality.Domain.Populations;
using Mortality.Domain.Review;
using Mortality.Linkage.Model;
using Mortality.Validation.Review;
using Mortality.Validation.Risk;
using Mortality.Validation.Rules;

namespace Mortality.Validation;

/// <summary>Gives a dossier its verdict under one population's protocol: by rule, or as a reviewer decided.</summary>
internal sealed class Validator
{
    private readonly Population _population;
    private readonly AgePrior _prior;
    private readonly Testimony _testimony;
    private readonly RivalDeathRule _rivalDeath;
    private readonly ParentAgeRule _parentAge;
    private readonly FurtherEvidenceRule _furtherEvidence;
    private readonly IRule[] _rules;
    private readonly Grading _grading;
    private readonly Reopening _reopening;
    private readonly Overstatement _overstatement;

    /// <param name="prior">Without one, deaths are taken to halve with each year from the population's first age.</param>
    public Validator(Population population, ValidationOptions options, AgePrior? prior = null)
    {
        _population = population;
        _prior = prior ?? new AgePrior([KeyValuePair.Create(population.MinAge, 1)], ErrorRates.Prior);
        _testimony = new Testimony(options);
        _rivalDeath = new RivalDeathRule(options);
        _parentAge = new ParentAgeRule(options);
        _furtherEvidence = new FurtherEvidenceRule(population, _testimony);
        LateRegistrationRule lateRegistration = new(options, _testimony);
        _rules =
        [
            new ClaimRule(),
            new LinkRule(),
            new DateAgreementRule(),
            new RecordAgeRule(options),
            new SexRule(),
            lateRegistration,
            new EvidenceRule(_testimony),
            _rivalDeath,
            _parentAge,
            new NationalNumberRule(),
            _furtherEvidence,
        ];
        _grading = new Grading(_testimony, lateRegistration);
        _reopening = new Reopening(_testimony, _rivalDeath, _parentAge);
        _overstatement = new Overstatement(_prior, _testimony);
    }

    public Case Judge(Dossier dossier)
    {
        if (dossier.Decisions.LastOrDefault(decision => decision.Settles) is not { } decision)
        {
            return Assess(ByRule(dossier), dossier, isSettled: false);
        }

        Case settled = Settlement.Apply(
            ByRule(
                decision is { Kind: DecisionKind.Accept, Birth: { } birth }
                    ? Settlement.Accepting(dossier, birth)
                    : dossier
            ),
            decision
        );
        if (!_reopening.IsDue(dossier, settled, decision))
        {
            return Assess(settled, dossier, isSettled: settled.Verdict != Verdict.Pending);
        }

        Case waiting = ByRule(dossier) with
        {
            Verdict = Verdict.Pending,
            BirthDate = dossier.Claim.ClaimedBirthDate,
            Lifespan = dossier.ClaimedLifespan,
        };
        Case reopened = Assess(
            waiting with
            {
                Flags = waiting.Flags | Flag.EvidenceConflict,
            },
            dossier,
            isSettled: false
        );
        return reopened with { Assessment = reopened.Assessment with { IsReopened = true } };
    }

    private Case ByRule(Dossier dossier)
    {
        bool needsDocument = dossier.HighestAge >= _population.ValidateFromAge;
        Finding found = _rules.Aggregate(Finding.None, (all, rule) => all.And(rule.Check(dossier, needsDocument)));
        Verdict verdict =
            dossier.ClaimedLifespan is null && dossier.DocumentedLifespan is null ? Verdict.Refuted
            : found.NeedsReviewer ? Verdict.Pending
            : dossier.IsDocumented ? (dossier.DatesAgree ? Verdict.Confirmed : Verdict.Corrected)
            : dossier.Claim.ValidatedAtSource || _testimony.StandsIn(dossier, dossier.Claim.ClaimedBirthDate)
                ? Verdict.Confirmed
            : needsDocument ? Verdict.Unverified
            : Verdict.Unchecked;

        return dossier.IsDocumented && verdict is Verdict.Confirmed or Verdict.Corrected
            ? new Case(dossier, verdict, found.Flags, dossier.AcceptedDate, dossier.DocumentedLifespan, needsDocument)
            : new Case(
                dossier,
                verdict,
                found.Flags,
                dossier.Claim.ClaimedBirthDate,
                dossier.ClaimedLifespan,
                needsDocument
            );
    }

    private Case Assess(Case person, Dossier found, bool isSettled)
    {
        Dossier dossier = person.Dossier;
        RecordRef[] rivals =
        [
            .. _rivalDeath.Rivals(dossier).Select(rival => RecordRef.To(rival.Death.Sources[0])).Distinct(),
        ];
        double overstatement =
            !isSettled ? _overstatement.Of(dossier, rivals.Length > 0 || _parentAge.Objections(dossier).Any())
            : person.Verdict == Verdict.Refuted || person.Lifespan?.Age.Years < dossier.ClaimedLifespan?.Age.Years ? 1
            : 0;
        return person with
        {
            Assessment = _grading.Of(person) with
            {
                Rivals = rivals,
                OverstatementProbability = overstatement,
                Priority = Priority.Of(person, overstatement, _prior, _population),
                IsSampled = Sampling.Draws(_population, dossier),
                LacksFurtherEvidence = !isSettled && _furtherEvidence.IsLacking(dossier),
                Facts = Fact.AllIn(ReferenceEquals(dossier, found) ? found : found with { Birth = dossier.Birth }),
            },
        };
    }
}
