using Mortality.Domain.Documents;
using Mortality.Domain.Names;
using Mortality.Domain.Review;
using Mortality.Linkage.Evidence;
using Mortality.Pipeline.Linking;
using Mortality.Pipeline.Merging;
using Mortality.Validation;
using Mortality.Validation.Review;
using Mortality.Validation.Risk;

namespace Mortality.Pipeline.Validating;

/// <summary>
/// All that one case is made from, besides the settings. The cache signs every field of this record, and the dossier is
/// built from this record alone. So whatever is added to a dossier comes through here, and a change in it has the case
/// validated again.
/// </summary>
/// <param name="Rivals">
/// Other deaths' claims on any of its candidates, and on the birth that a reviewer accepted.
/// </param>
/// <param name="Accepted">The birth that a reviewer accepted.</param>
/// <param name="Decisions">Those that stand, oldest first.</param>
/// <param name="LastDecision">The id of its last decision, undone or not; zero for none.</param>
/// <param name="Evidence">From the registers.</param>
/// <param name="Parents">Of the first candidate.</param>
/// <param name="Today">The day on which the last of its death records was read.</param>
/// <param name="BaseRate">
/// With the study's own checks; null where a birth checks the age, so that new checks leave the case as it is.
/// </param>
internal readonly record struct CaseInputs(
    DeathSources Death,
    LinkSources Link,
    IReadOnlyList<RivalClaim> Rivals,
    ClaimedBirth? Accepted,
    Decision[] Decisions,
    int LastDecision,
    int LastDecisionInDoubt,
    IReadOnlyList<LinkedEvidence> Evidence,
    IReadOnlyList<ParentDates> Parents,
    bool IsOpposed,
    DeathSources[] PossibleDuplicates,
    DateOnly Today,
    OverstatementRate? BaseRate,
    double RateDespiteBirth
)
{
    public Dossier ReadDossier(Placeholders placeholders)
    {
        LinkedBirths linked = Link.Read();
        List<Rival> rivals = [];
        for (int i = 0; i < linked.Cached.Length; i++)
        {
            AddRivals(rivals, new ClaimedBirth(linked.Cached[i]), linked.Link.Candidates[i].Birth, placeholders);
        }

        Decision[] decisions = Decisions;
        if (Accepted is { } accepted && !accepted.IsAmong(linked.Cached))
        {
            AddRivals(rivals, accepted, accepted.ReadSource(), placeholders);

            // The decision holds a copy of the birth from its old line. The validator looks for its new line only among
            // the candidates.
            if (accepted.InRegister is { } moved)
            {
                decisions = WithBirthAsItIsToday(decisions, moved.Read());
            }
        }

        return new Dossier(Death.Read(placeholders), linked.Link, linked.Link.Best is null ? null : linked.Records[0])
        {
            Candidates = linked.Records,
            Evidence = decisions.Length == 0 ? Evidence : [.. Evidence, .. AddedDocuments(decisions)],
            Parents = Parents,
            Decisions = decisions,
            LastDecisionInDoubt = LastDecisionInDoubt,
            Rivals = rivals,
            PossibleDuplicates =
                PossibleDuplicates.Length == 0
                    ? []
                    : Array.ConvertAll(PossibleDuplicates, other => other.Read(placeholders)),
            Today = Today,
            BaseRate = BaseRate,
            RateDespiteBirth = RateDespiteBirth,
        };
    }

    private static Decision[] WithBirthAsItIsToday(Decision[] decisions, BirthRecord today) =>
        Array.ConvertAll(decisions, decision =>
            decision.Birth is { } copy ? decision with { Birth = DecisionEffect.Current(copy, [today]) } : decision
        );

    private static IEnumerable<LinkedEvidence> AddedDocuments(Decision[] decisions) =>
        decisions
            .Where(decision => decision.Kind == DecisionKind.AddDocument)
            .Select(decision => decision.Document)
            .OfType<EvidenceRecord>()
            .Select(document => new LinkedEvidence(document, Probability: 1));

    private void AddRivals(List<Rival> rivals, ClaimedBirth birth, RecordRef source, Placeholders placeholders)
    {
        for (int i = 0; i < Rivals.Count; i++)
        {
            if (Rivals[i].Birth == birth)
            {
                rivals.Add(
                    new Rival(Rivals[i].Death.Read(placeholders), source, Rivals[i].IsFirm)
                    {
                        IsAccepted = Rivals[i].IsAccepted,
                    }
                );
            }
        }
    }
}
