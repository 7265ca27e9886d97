using Mortality.Domain.Dates;
using Mortality.Domain.Documents;
using Mortality.Domain.Names;
using Mortality.Domain.Populations;
using Mortality.Domain.Review;
using Mortality.Validation.Review;
using Mortality.Validation.Risk;
using Mortality.Validation.Rules;

namespace Mortality.Validation;

/// <summary>
/// Gives a dossier its verdict under one population's protocol: by rule, or as a reviewer decided.
/// Doubt never counts as proof. A vaguer record, or one more contradiction, can only take a confirmation away.
/// </summary>
internal sealed class Validator
{
    private readonly Population _population;
    private readonly DeathsByAge _deathsByAge;
    private readonly SightingCheck _sightingCheck;
    private readonly RivalDeathRule _rivalDeath;
    private readonly ParentAgeRule _parentAge;
    private readonly FurtherEvidenceRule _furtherEvidence;
    private readonly IRule[] _rules;
    private readonly Placeholders _placeholders;
    private readonly Resemblance _resemblance;
    private readonly Grading _grading;
    private readonly Reopening _reopening;
    private readonly Overstatement _overstatement;

    /// <param name="deathsByAge">
    /// Without it, deaths are taken to halve with each year from the population's first age.
    /// </param>
    public Validator(
        Population population,
        ValidationOptions options,
        DeathsByAge? deathsByAge = null,
        Placeholders? placeholders = null
    )
    {
        _population = population;
        _deathsByAge = deathsByAge ?? new DeathsByAge([KeyValuePair.Create(population.MinAge, 1)]);
        _sightingCheck = new SightingCheck(options);
        _rivalDeath = new RivalDeathRule(options);
        _parentAge = new ParentAgeRule(options);
        _furtherEvidence = new FurtherEvidenceRule(population, _sightingCheck);
        LateRegistrationRule lateRegistration = new(options, _sightingCheck);
        _rules =
        [
            new ClaimRule(),
            new RepeatRule(options, _sightingCheck),
            new PrecisionRule(_sightingCheck),
            new DateOrderRule(),
            new LinkRule(),
            new CertificateRule(),
            new DateAgreementRule(),
            new CorrectionRule(options),
            new RecordAgeRule(options, _sightingCheck),
            new SexRule(),
            lateRegistration,
            new EvidenceRule(_sightingCheck),
            _rivalDeath,
            _parentAge,
            new NationalNumberRule(),
            _furtherEvidence,
        ];
        _placeholders = placeholders ?? Placeholders.None;
        _resemblance = new Resemblance(_placeholders);
        _grading = new Grading(_sightingCheck, lateRegistration, _resemblance);
        _reopening = new Reopening(_sightingCheck, _rivalDeath, _parentAge);
        _overstatement = new Overstatement(new OverstatementRates(population), _sightingCheck);
    }

    /// <param name="found">As the linker left it.</param>
    public Case Validate(Dossier found)
    {
        Case judged = Judge(found);
        bool isSettled = judged.Verdict is Verdict.Confirmed or Verdict.Corrected or Verdict.Refuted;
        if (!isSettled || !judged.Assessment.NeedsAgreement || SecondReview.Awaiting(found.Decisions) is null)
        {
            return judged;
        }

        Case waiting = judged with
        {
            Verdict = Verdict.Pending,
            Flags = (judged.Flags & ~Flag.KeptByReviewer) | Flag.AwaitsSecondReviewer,
            BirthDate = judged.Dossier.Claim.ClaimedBirthDate,
            Lifespan = judged.Dossier.ClaimedLifespan,
            IsHeldOut = true,
        };
        return Assess(waiting, found, isDecided: false);
    }

    private Case Judge(Dossier found)
    {
        Decision? certificate = found.Decisions.LastOrDefault(decision => decision.IsCertificate);
        Dossier dossier = certificate is null ? found : DecisionEffect.Certifying(found, certificate, _placeholders);
        Decision? decision = found.Decisions.LastOrDefault(decision => decision.GivesVerdict);
        if (found.LastDecisionInDoubt > (decision?.Id ?? 0))
        {
            return Reopened(dossier, found, Flag.RecordChanged, isHeldOut: true);
        }

        // The rejected births have left the link, so one that it proposes is new to the reviewer.
        bool rejectsBirths = decision?.Kind == DecisionKind.NoneOfTheseBirths;
        if (rejectsBirths && certificate is null && found.Birth is not null)
        {
            return Reopened(dossier, found, Flag.AmbiguousCandidates, isHeldOut: false);
        }

        if (decision is null || rejectsBirths)
        {
            return Assess(ByRule(WithClaimBorneOut(dossier)), found, isDecided: false);
        }

        Case decided = AsDecided(dossier, decision);
        bool cannotTell = decision.Kind == DecisionKind.CannotTell;
        bool changesVerdict =
            cannotTell
            || dossier.DocumentedDate.Contradicts(decided.BirthDate)
            || dossier.Certificate is { IsDoubtful: true };
        if (certificate?.Id > decision.Id && changesVerdict)
        {
            // The certificate came after the verdict, and the case now turns on it.
            return Assess(ByRule(WithClaimBorneOut(dossier)), found, isDecided: false);
        }

        if (!_reopening.IsDue(found, decided, decision))
        {
            return Assess(decided, found, isDecided: !cannotTell && decided.Verdict != Verdict.Pending);
        }

        return cannotTell
            ? Reopened(dossier, found, Flag.None, isHeldOut: false)
            : Reopened(dossier, found, Flag.EvidenceConflict, isHeldOut: decided.Verdict != Verdict.Confirmed);
    }

    private Case Reopened(Dossier dossier, Dossier found, Flag cause, bool isHeldOut)
    {
        Case waiting = ByRule(dossier) with
        {
            Verdict = Verdict.Pending,
            BirthDate = dossier.Claim.ClaimedBirthDate,
            Lifespan = dossier.ClaimedLifespan,
        };
        Case reopened = Assess(
            waiting with
            {
                Flags = waiting.Flags | cause,
                IsHeldOut = isHeldOut,
            },
            found,
            isDecided: false
        );
        return reopened with { Assessment = reopened.Assessment with { IsReopened = true } };
    }

    // Where the death records make several claims, the one on trial is that which the birth bears out.
    private static Dossier WithClaimBorneOut(Dossier dossier) =>
        dossier.Death.Sources.Count > 1 && dossier.IsDocumented
            ? dossier with
            {
                Death = dossier.Death.Preferring(dossier.DocumentedDate),
            }
            : dossier;

    private Case AsDecided(Dossier dossier, Decision decision)
    {
        if (decision is { Kind: DecisionKind.Accept, Birth: { } birth })
        {
            Dossier accepting = WithClaimBorneOut(DecisionEffect.Accepting(dossier, birth));
            Case byRule = ByRule(accepting);
            return DecisionEffect.Apply(
                byRule with
                {
                    Flags = byRule.Flags | FlagsOfChoice(accepting, dossier),
                },
                decision
            );
        }

        if (decision.Kind == DecisionKind.KeepClaim)
        {
            // A decision that does not name the claim was made on that of the fullest record.
            PartialDate kept = decision.BirthDate.IsKnown
                ? decision.BirthDate
                : dossier.Death.Sources[0].ClaimedBirthDate;
            dossier = dossier with { Death = dossier.Death.Preferring(kept) };
        }

        return DecisionEffect.Apply(ByRule(dossier), decision);
    }

    private Flag FlagsOfChoice(Dossier accepting, Dossier before)
    {
        if (
            accepting is not { Birth: { } birth, Link.Best: { } chosen }
            || chosen.Birth == before.Link.Best?.Birth && before.LinkedBirth is not null
        )
        {
            return Flag.None;
        }

        bool isWeak = _resemblance.IsWeak(accepting.Claim, birth, chosen.RoundedProbability);
        return isWeak ? Flag.ChosenByReviewer | Flag.WeakMatch : Flag.ChosenByReviewer;
    }

    private Case ByRule(Dossier dossier)
    {
        bool needsDocument = dossier.HighestAge >= _population.ValidateFromAge;
        bool mayNeedDocument = needsDocument || dossier.HighestPossibleAge >= _population.ValidateFromAge;
        RuleResult found = _rules.Aggregate(RuleResult.None, (all, rule) =>
            all.And(rule.Check(dossier, mayNeedDocument))
        );
        Verdict verdict = VerdictOf(dossier, found, needsDocument);
        if (verdict is not (Verdict.Confirmed or Verdict.Corrected))
        {
            return new Case(
                dossier,
                verdict,
                found.Flags,
                dossier.Claim.ClaimedBirthDate,
                dossier.ClaimedLifespan,
                needsDocument
            );
        }

        if (dossier.IsDocumented)
        {
            return new Case(
                dossier,
                verdict,
                found.Flags,
                dossier.AcceptedDate,
                dossier.DocumentedLifespan,
                needsDocument
            );
        }

        PartialDate proved = _sightingCheck.ProvedClaim(dossier);
        return new Case(
            dossier,
            verdict,
            found.Flags,
            proved,
            Lifespan.Of(proved, dossier.Claim.DeathDate, dossier.Claim.StatedAge),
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

        if (_sightingCheck.HasProof(dossier))
        {
            return Verdict.Confirmed;
        }

        return needsDocument ? Verdict.Unverified : Verdict.Unchecked;
    }

    private Case Assess(Case person, Dossier found, bool isDecided)
    {
        Dossier dossier = person.Dossier;
        Assessment graded = _grading.Of(person);
        bool isSampled = Sampling.Draws(_population, dossier);
        RecordRef[] rivals =
        [
            .. _rivalDeath.Rivals(dossier).Select(rival => RecordRef.To(rival.Death.RecordToShow)).Distinct(),
        ];
        bool linkInDoubt =
            rivals.Length > 0
            || (person.Flags & (Flag.OtherDeathNoted | Flag.DatesOutOfOrder)) != 0
            || _parentAge.Objections(dossier).Any();
        (double overstatement, OverstatementRate? baseRate) = isDecided
            ? _overstatement.OfDecided(person, graded.HasProof)
            : _overstatement.Of(dossier, linkInDoubt);
        return person with
        {
            Assessment = graded with
            {
                Rivals = rivals,
                OverstatementProbability = overstatement,
                BaseRate = baseRate,
                Priority = Priority.Of(person, overstatement, _deathsByAge, _population),
                IsSampled = isSampled,
                Need = DocumentNeeds.Of(person, _population, isSampled),
                NeedsAgreement =
                    _population.SecondReviewFromAge is { } from
                    && Math.Max(dossier.HighestPossibleAge, person.Lifespan?.Age.Years ?? 0) >= from,
                LacksFurtherEvidence = !isDecided && _furtherEvidence.IsLacking(dossier),
                Facts = Fact.AllIn(ReferenceEquals(dossier, found) ? found : found with { Birth = dossier.Birth }),
            },
        };
    }
}
