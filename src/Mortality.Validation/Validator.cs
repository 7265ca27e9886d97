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
    private readonly SightingCheck _sightingCheck;
    private readonly RivalDeathRule _rivalDeath;
    private readonly ParentAgeRule _parentAge;
    private readonly FurtherEvidenceRule _furtherEvidence;
    private readonly IRule[] _rules;
    private readonly Grading _grading;
    private readonly Reopening _reopening;
    private readonly Overstatement _overstatement;

    /// <param name="prior">
    /// Without one, deaths are taken to halve with each year from the population's first age.
    /// </param>
    public Validator(Population population, ValidationOptions options, AgePrior? prior = null)
    {
        _population = population;
        _prior = prior ?? new AgePrior([KeyValuePair.Create(population.MinAge, 1)], ErrorRates.Prior);
        _sightingCheck = new SightingCheck(options);
        _rivalDeath = new RivalDeathRule(options);
        _parentAge = new ParentAgeRule(options);
        _furtherEvidence = new FurtherEvidenceRule(population, _sightingCheck);
        LateRegistrationRule lateRegistration = new(options, _sightingCheck);
        _rules =
        [
            new ClaimRule(),
            new LinkRule(),
            new DateAgreementRule(),
            new RecordAgeRule(options),
            new SexRule(),
            lateRegistration,
            new EvidenceRule(_sightingCheck),
            _rivalDeath,
            _parentAge,
            new NationalNumberRule(),
            _furtherEvidence,
        ];
        _grading = new Grading(_sightingCheck, lateRegistration);
        _reopening = new Reopening(_sightingCheck, _rivalDeath, _parentAge);
        _overstatement = new Overstatement(_prior, _sightingCheck);
    }

    public Case Validate(Dossier dossier)
    {
        if (dossier.Decisions.LastOrDefault(decision => decision.GivesVerdict) is not { } decision)
        {
            return Assess(ByRule(dossier), dossier, isDecided: false);
        }

        Case decided = DecisionEffect.Apply(
            ByRule(
                decision is { Kind: DecisionKind.Accept, Birth: { } birth }
                    ? DecisionEffect.Accepting(dossier, birth)
                    : dossier
            ),
            decision
        );
        if (!_reopening.IsDue(dossier, decided, decision))
        {
            return Assess(decided, dossier, isDecided: decided.Verdict != Verdict.Pending);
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
            isDecided: false
        );
        return reopened with { Assessment = reopened.Assessment with { IsReopened = true } };
    }

    private Case ByRule(Dossier dossier)
    {
        bool needsDocument = dossier.HighestAge >= _population.ValidateFromAge;
        RuleResult found = _rules.Aggregate(RuleResult.None, (all, rule) =>
            all.And(rule.Check(dossier, needsDocument))
        );
        Verdict verdict = VerdictOf(dossier, found, needsDocument);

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

    private Verdict VerdictOf(Dossier dossier, RuleResult found, bool needsDocument)
    {
        if (dossier.ClaimedLifespan is null && dossier.DocumentedLifespan is null)
        {
            return Verdict.Refuted;
        }

        if (found.NeedsReviewer)
        {
            return Verdict.Pending;
        }

        if (dossier.IsDocumented)
        {
            return dossier.DatesAgree ? Verdict.Confirmed : Verdict.Corrected;
        }

        if (dossier.Claim.ValidatedAtSource || _sightingCheck.StandsIn(dossier, dossier.Claim.ClaimedBirthDate))
        {
            return Verdict.Confirmed;
        }

        return needsDocument ? Verdict.Unverified : Verdict.Unchecked;
    }

    private Case Assess(Case person, Dossier found, bool isDecided)
    {
        Dossier dossier = person.Dossier;
        RecordRef[] rivals =
        [
            .. _rivalDeath.Rivals(dossier).Select(rival => RecordRef.To(rival.Death.Sources[0])).Distinct(),
        ];
        double overstatement =
            !isDecided ? _overstatement.Of(dossier, rivals.Length > 0 || _parentAge.Objections(dossier).Any())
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
                LacksFurtherEvidence = !isDecided && _furtherEvidence.IsLacking(dossier),
                Facts = Fact.AllIn(ReferenceEquals(dossier, found) ? found : found with { Birth = dossier.Birth }),
            },
        };
    }
}
