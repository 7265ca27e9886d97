using Mortality.Domain.Documents;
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
/// <param name="OverstatedShare">What the <see cref="AgePrior"/> gives for its claimed age.</param>
internal readonly record struct CaseInputs(
    DeathSources Death,
    LinkSources Link,
    IReadOnlyList<RivalClaim> Rivals,
    ClaimedBirth? Accepted,
    Decision[] Decisions,
    int LastDecision,
    IReadOnlyList<LinkedEvidence> Evidence,
    IReadOnlyList<ParentDates> Parents,
    bool IsOpposed,
    double OverstatedShare
)
{
    public Dossier ReadDossier()
    {
        LinkedBirths linked = Link.Read();
        List<Rival> rivals = [];
        for (int i = 0; i < linked.Cached.Length; i++)
        {
            AddRivals(rivals, new ClaimedBirth(linked.Cached[i]), linked.Link.Candidates[i].Birth);
        }

        Decision[] decisions = Decisions;
        if (Accepted is { } accepted && !accepted.IsAmong(linked.Cached))
        {
            AddRivals(rivals, accepted, accepted.ReadSource());

            // It is no candidate, so the validator could not tell where a reissue has moved it.
            if (accepted.InRegister is { } moved)
            {
                decisions = WithBirthAsItIsToday(decisions, moved.Read());
            }
        }

        return new Dossier(Death.Read(), linked.Link, linked.Link.Best is null ? null : linked.Records[0])
        {
            Candidates = linked.Records,
            Evidence = decisions.Length == 0 ? Evidence : [.. Evidence, .. AddedDocuments(decisions)],
            Parents = Parents,
            Decisions = decisions,
            Rivals = rivals,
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

    private void AddRivals(List<Rival> rivals, ClaimedBirth birth, RecordRef source)
    {
        for (int i = 0; i < Rivals.Count; i++)
        {
            if (Rivals[i].Birth == birth)
            {
                rivals.Add(new Rival(Rivals[i].Death.Read(), source, Rivals[i].IsFirm));
            }
        }
    }
}
