namespace Mortality.Validation.Rules;

/// <summary>An act written long after the birth only repeats what someone remembered.</summary>
internal sealed class LateRegistrationRule(ValidationOptions options, SightingCheck sightingCheck) : IRule
{
    public RuleResult Check(Dossier dossier, bool needsDocument) =>
        Delay(dossier) is var (born, written) && written.DayNumber - born.DayNumber > options.LateRegistrationDays
            ? new RuleResult(
                Flag.LateRegistration,
                needsDocument && IsAfterEarlyLife(dossier) && !sightingCheck.StandsIn(dossier, dossier.LikeliestDate)
            )
            : RuleResult.None;

    public bool IsAfterEarlyLife(Dossier dossier) =>
        Delay(dossier) is var (born, written) && written.Year - born.Year > options.EarlyLifeAge;

    // Of a baptism and a registration, the earlier proves the most.
    private static (DateOnly Born, DateOnly Written)? Delay(Dossier dossier) =>
        dossier.Birth is { BirthDate.IsKnown: true, ActDate.IsKnown: true } birth
            ? (
                birth.BirthDate.Latest,
                birth.RegistrationDate.IsKnown && birth.RegistrationDate.Earliest < birth.ActDate.Earliest
                    ? birth.RegistrationDate.Earliest
                    : birth.ActDate.Earliest
            )
            : null;
}
