using Mortality.Domain;
using Mortality.Domain.Dates;
using Mortality.Linkage.Evidence;

namespace Mortality.Validation.Rules;

/// <summary>
/// A parent too young, too old or already dead casts doubt on a birth, unless another record of that parent fits.
/// </summary>
internal sealed class ParentAgeRule(ValidationOptions options) : IRule
{
    private const int LongestPregnancy = 310;

    public RuleResult Check(Dossier dossier, bool needsDocument) =>
        Objections(dossier).Any() ? new RuleResult(Flag.EvidenceConflict, NeedsReviewer: true) : RuleResult.None;

    public IEnumerable<ParentDates> Objections(Dossier dossier) =>
        dossier.Parents.Count > 0 && dossier.DocumentedDate is { IsKnown: true } child
            ? dossier
                .Parents.GroupBy(parent => parent.Sex)
                .Where(records => !records.Any(parent => Fits(parent, child)))
                .SelectMany(records => records)
            : [];

    private bool Fits(ParentDates parent, PartialDate child)
    {
        bool mother = parent.Sex == Sex.Female;
        bool alive =
            !parent.Died.IsKnown
            || parent.Died.Latest.DayNumber + (mother ? 0 : LongestPregnancy) >= child.Earliest.DayNumber;
        return alive
            && (
                !parent.Born.IsKnown
                || (
                    child.Latest.Year - parent.Born.Earliest.Year >= options.YoungestParentAge
                    && child.Earliest.Year - parent.Born.Latest.Year - 1
                        <= (mother ? options.OldestMotherAge : options.OldestFatherAge)
                )
            );
    }
}
