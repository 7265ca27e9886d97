using Mortality.Domain.Dates;
using Mortality.Domain.Documents;
using Mortality.Domain.Review;
using Mortality.Validation.Rules;

namespace Mortality.Validation.Review;

/// <summary>Looks for a fact that a reviewer had not seen, and that goes against what they decided.</summary>
internal sealed class Reopening(SightingCheck sightingCheck, RivalDeathRule rivalDeath, ParentAgeRule parentAge)
{
    /// <param name="found">The dossier as the linker left it.</param>
    /// <param name="decided">The case as the decision would have it.</param>
    public bool IsDue(Dossier found, Case decided, Decision decision)
    {
        HashSet<string> seen = SeenBy(decision, found);

        // Anything new may be what it takes to tell.
        if (decision.Kind == DecisionKind.CannotTell)
        {
            return !seen.IsSupersetOf(Fact.AllIn(found));
        }
        IEnumerable<string> against =
            decision.Kind == DecisionKind.Refute
                ? AgainstRefusal(found)
                : AgainstDate(found, decided.BirthDate, decision)
                    .Concat(AgainstBirth(decided, seen))
                    .Concat(AgainstLostBirth(decided));
        return against.Any(fact => !seen.Contains(fact)) || WasMergedWithOtherVerdict(found, decision);
    }

    // A document added by hand was before the reviewer at once, without waiting for a run.
    private static HashSet<string> SeenBy(Decision decision, Dossier found) =>
        [
            .. decision.Seen,
            .. found
                .Decisions.Where(earlier => earlier.Id < decision.Id)
                .Select(earlier => earlier.Document)
                .OfType<EvidenceRecord>()
                .Select(Fact.Of),
        ];

    // Two cases that were decided in different ways, and then found to be one.
    private static bool WasMergedWithOtherVerdict(Dossier found, Decision decision)
    {
        if (!found.Decisions.Any(later => later.Kind == DecisionKind.Merge && later.Id > decision.Id))
        {
            return false;
        }

        Decision? other = found.Decisions.LastOrDefault(earlier =>
            earlier.GivesVerdict && !earlier.CaseKeys.Intersect(decision.CaseKeys).Any()
        );
        return other is not null
            && (
                other.Kind != decision.Kind
                || other.BirthDate != decision.BirthDate
                || other.Birth?.BirthDate != decision.Birth?.BirthDate
            );
    }

    // The reviewer was not offered such a birth, and so cannot have seen it.
    private static bool IsAcceptedForAnother(Dossier found) =>
        found.Rivals.Any(rival => rival.IsAccepted && rival.Birth == found.Link.Best?.Birth);

    // The birth that bore out the date decided has since been accepted for another death.
    private static IEnumerable<string> AgainstLostBirth(Case decided) =>
        decided.Dossier.Link.GivenAway is { } lost
        && Dossier.DateOf(decided.Dossier.RecordOf(lost)).Overlaps(decided.BirthDate)
            ? decided
                .Dossier.Rivals.Where(rival => rival.Birth == lost)
                .Select(rival => Fact.Of(rival.Death.Sources[0]))
            : [];

    private IEnumerable<string> AgainstRefusal(Dossier found) =>
        found
            .Evidence.Where(seen => sightingCheck.Proves(found.Claim.ClaimedBirthDate, seen.Record))
            .Select(seen => Fact.Of(seen.Record))
            .Concat(found is { IsDocumented: true, Birth: { } birth } ? [Fact.Of(birth)] : []);

    private IEnumerable<string> AgainstDate(Dossier found, PartialDate date, Decision decision)
    {
        // A new record may itself have become the claim, which is then not the one that was kept.
        bool claimInDoubt =
            decision.Kind == DecisionKind.KeepClaim
            && found.Death.Sources.Any(source => source.ClaimedBirthDate.Contradicts(date));
        return found
            .Death.Sources.Where(source => claimInDoubt || source.ClaimedBirthDate.Contradicts(date))
            .Select(Fact.Of)
            .Concat(
                found
                    .Evidence.Where(seen =>
                        sightingCheck.On(date, seen.Record) == Bearing.Contradicts
                        || DateOrderRule.IsOutsideLife(seen.Record, date, found.Claim.DeathDate)
                    )
                    .Select(seen => Fact.Of(seen.Record))
            )
            .Concat(
                found.Birth is { } birth && found.DocumentedDate.Contradicts(date) && !IsAcceptedForAnother(found)
                    ? [Fact.Of(birth)]
                    : []
            )
            .Concat(
                NationalNumber.Parse(found.Claim.NationalNumber) is { IsWellFormed: true } number
                && !number.Fits(found.Sex, date)
                    ? [Fact.Of(number)]
                    : []
            );
    }

    // Of a birth found by searching, nothing records which rivals there were at the time.
    private IEnumerable<string> AgainstBirth(Case decided, HashSet<string> seen) =>
        decided.Dossier is { Birth: { } birth } dossier
        && dossier.DocumentedDate.Overlaps(decided.BirthDate)
        && seen.Contains(Fact.Of(birth))
            ? rivalDeath
                .Rivals(dossier)
                .Select(rival => Fact.Of(rival.Death.Sources[0]))
                .Concat(parentAge.Objections(dossier).Select(Fact.Of))
                .Concat(DateOrderRule.NotesOtherDeath(dossier) ? [Fact.OfNotedDeath(birth)] : [])
            : [];
}
