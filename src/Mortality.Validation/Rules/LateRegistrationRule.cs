namespace Mortality.Validation.Rules;

/// <summary>An act written long after the birth only repeats what someone remembered.</summary>
internal sealed class LateRegistrationRule(ValidationOptions options) : IRule
{
    public Finding Check(Dossier dossier, bool needsDocument)
    {
        if (dossier.Birth is not { BirthDate.IsKnown: true, ActDate.IsKnown: true } birth)
        {
            return Finding.None;
        }

        // Of a baptism and a registration, the earlier proves the most.
        DateOnly written = birth.RegistrationDate.IsKnown && birth.RegistrationDate.Earliest < birth.ActDate.Earliest
            ? birth.RegistrationDate.Earliest
            : birth.ActDate.Earliest;
        return written.DayNumber - birth.BirthDate.Latest.DayNumber > options.LateRegistrationDays
            ? new Finding(Flag.LateRegistration, needsDocument && written.Year - birth.BirthDate.Latest.Year > options.EarlyLifeAge)
            : Finding.None;
    }
}
