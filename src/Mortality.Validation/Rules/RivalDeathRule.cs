namespace Mortality.Validation.Rules;

/// <summary>
/// A birth that belongs to another death, such as a child's burial, proves nothing here, whichever record fits it
/// better.
/// </summary>
internal sealed class RivalDeathRule(ValidationOptions options) : IRule
{
    public RuleResult Check(Dossier dossier, bool needsDocument)
    {
        if (dossier.Link.GivenAway is not null)
        {
            return new RuleResult(Flag.BirthClaimedTwice | Flag.BirthGivenToAnother, NeedsReviewer: true);
        }

        return Rivals(dossier).Any() ? new RuleResult(Flag.BirthClaimedTwice, NeedsReviewer: true) : RuleResult.None;
    }

    /// <summary>
    /// A loose fit to an adult's death is usually a sibling whose own birth is missing, and is passed over.
    /// </summary>
    public IEnumerable<Rival> Rivals(Dossier dossier) =>
        dossier.Rivals.Where(rival =>
            (
                rival.Birth == dossier.Link.Best?.Birth
                && (rival.IsFirm || dossier.Link.IsContested || DiedYoung(rival, dossier))
            )
            || (
                rival.Birth == dossier.Link.Favourite
                && (dossier.Link.IsContested || (dossier.LinkedBirth is null && DiedYoung(rival, dossier)))
            )
            || rival.Birth == dossier.Link.GivenAway
        );

    private bool DiedYoung(Rival rival, Dossier dossier) =>
        rival.Death.Record is { DeathDate: { IsKnown: true } died }
        && dossier.RecordOf(rival.Birth) is { } birth
        && Dossier.DateOf(birth) is { IsKnown: true } born
        && died.Earliest.Year - born.Latest.Year <= options.EarlyLifeAge;
}
