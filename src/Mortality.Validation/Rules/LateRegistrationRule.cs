using Mortality.Domain.Dates;
using Mortality.Domain.Documents;

namespace Mortality.Validation.Rules;

/// <summary>An act written long after the birth only repeats what someone remembered.</summary>
internal sealed class LateRegistrationRule(ValidationOptions options, SightingCheck sightingCheck) : IRule
{
    public RuleResult Check(Dossier dossier, bool needsDocument)
    {
        if (dossier.Birth is not { } birth)
        {
            return RuleResult.None;
        }

        if (IsAfterEarlyLife(dossier))
        {
            return new RuleResult(
                Flag.LateRegistration,
                needsDocument && !sightingCheck.StandsIn(dossier, dossier.LikeliestDate)
            );
        }

        return birth.BirthDate.IsBefore(FirstAct(birth), options.LateRegistrationDays)
            ? new RuleResult(Flag.LateRegistration)
            : RuleResult.None;
    }

    /// <summary>Also where the act's date is too vague to show that it was not.</summary>
    public bool IsAfterEarlyLife(Dossier dossier) =>
        dossier.Birth is { BirthDate.IsKnown: true, ActDate.IsKnown: true } birth
        && FirstAct(birth).Latest.Year - birth.BirthDate.Latest.Year > options.EarlyLifeAge;

    // Of a baptism and a registration, the earlier proves the most.
    private static PartialDate FirstAct(BirthRecord birth) =>
        birth.RegistrationDate.IsKnown && birth.RegistrationDate.Latest < birth.ActDate.Latest
            ? birth.RegistrationDate
            : birth.ActDate;
}
