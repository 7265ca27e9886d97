using Mortality.Domain.Populations;
using Mortality.Validation.Rules;

namespace Mortality.Validation;

/// <summary>Gives a dossier its verdict under one population's protocol.</summary>
internal sealed class Validator(Population population, ValidationOptions options)
{
    private readonly IRule[] _rules =
        [new ClaimRule(), new LinkRule(), new DateAgreementRule(), new RecordAgeRule(options), new SexRule(), new LateRegistrationRule(options)];

    public Case Judge(Dossier dossier)
    {
        bool needsDocument = dossier.HighestAge >= population.ValidateFromAge;
        Finding found = _rules.Aggregate(Finding.None, (all, rule) => all.And(rule.Check(dossier, needsDocument)));
        bool documented = dossier.LinkedBirth is not null && dossier.DocumentedLifespan is not null;
        Verdict verdict = dossier.ClaimedLifespan is null && dossier.DocumentedLifespan is null ? Verdict.Refuted
            : found.NeedsReviewer ? Verdict.Pending
            : documented ? (dossier.DatesAgree ? Verdict.Confirmed : Verdict.Corrected)
            : dossier.Claim.ValidatedAtSource ? Verdict.Confirmed
            : needsDocument ? Verdict.Unverified
            : Verdict.Unchecked;

        return documented && verdict is Verdict.Confirmed or Verdict.Corrected
            ? new Case(dossier, verdict, found.Flags, dossier.AcceptedDate, dossier.DocumentedLifespan, needsDocument)
            : new Case(dossier, verdict, found.Flags, dossier.Claim.ClaimedBirthDate, dossier.ClaimedLifespan, needsDocument);
    }
}
