namespace Mortality.Validation.Rules;

/// <summary>A high age alone refutes nothing, but no automatic link may set a new record.</summary>
internal sealed class RecordAgeRule(ValidationOptions options) : IRule
{
    public RuleResult Check(Dossier dossier, bool needsDocument)
    {
        bool claimed = dossier.ClaimedLifespan?.Age.IsOver(options.RecordYears, options.RecordDays) ?? false;
        bool documented = dossier.DocumentedLifespan?.Age.IsOver(options.RecordYears, options.RecordDays) ?? false;
        return claimed || documented ? new RuleResult(Flag.BeyondRecord, documented) : RuleResult.None;
    }
}
