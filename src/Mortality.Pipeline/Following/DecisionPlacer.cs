using Mortality.Domain.Documents;
using Mortality.Domain.Review;
using Mortality.Linkage.Merging;
using Mortality.Pipeline.Cache;
using Mortality.Pipeline.Merging;

namespace Mortality.Pipeline.Following;

/// <summary>The deaths that a decision is about today.</summary>
/// <param name="Holds">Clearly its person, with the facts that were decided on.</param>
/// <param name="InDoubt">Those facts have changed, or it is unclear who is who.</param>
internal sealed record Placing(HashSet<DeathPosition> Holds, HashSet<DeathPosition> InDoubt);

/// <summary>Puts decisions on today's deaths.</summary>
internal sealed class DecisionPlacer
{
    private readonly MergedDeaths _deaths;
    private readonly Dictionary<int, Decision> _byId;
    private readonly Dictionary<int, Decision> _replacements = [];
    private readonly Dictionary<RecordNumber<DeathRecord>, DeathPosition> _positions;

    // The id of the last split that took each record out of its case.
    private readonly Dictionary<RecordNumber<DeathRecord>, int> _splitBy = [];

    public DecisionPlacer(IReadOnlyList<Decision> history, MergedDeaths deaths)
    {
        _deaths = deaths;
        _byId = history.ToDictionary(decision => decision.Id);
        HashSet<int?> undone = [.. history.Select(decision => decision.Undoes)];
        foreach (Decision decision in history.Where(decision => !undone.Contains(decision.Id)))
        {
            if (decision.Replaces is { } replaced)
            {
                _replacements[replaced] = decision;
            }

            foreach (Successor successor in deaths.Subjects.SplitOff(decision))
            {
                _splitBy[successor.Number] = decision.Id;
            }
        }

        _positions = deaths.PositionsOf(deaths.Subjects.All.Select(successor => successor.Number));
    }

    public Placing Place(Decision decision)
    {
        if (decision.Undoes is { } undone && _byId.TryGetValue(undone, out Decision? target))
        {
            return Place(target);
        }

        if (_replacements.TryGetValue(decision.Id, out Decision? replacement))
        {
            return Place(replacement);
        }

        if (decision.Subject is not { Records.Length: > 0 } subject)
        {
            return new Placing([.. ByKeys(decision)], []);
        }

        Placing placing = new([], []);
        HashSet<DeathPosition> unclear = [];
        foreach (DeathRecord record in subject.Records)
        {
            Add(decision, record, placing, unclear);
        }

        // Where the person is found by one record, another that has gone is no reason to suspect its neighbours.
        if (placing.Holds.Count == 0)
        {
            placing.InDoubt.UnionWith(unclear);
        }

        // A split or a merge holds only if it is known which records it is about.
        if (
            decision.Kind == DecisionKind.Split
                ? IsSplitUnclear(decision, subject)
                : decision.Kind == DecisionKind.Merge && unclear.Count > 0
        )
        {
            placing.InDoubt.UnionWith(
                subject.Records.SelectMany(_deaths.Subjects.Of).Select(successor => _positions[successor.Number])
            );
            placing.Holds.Clear();
        }

        placing.InDoubt.ExceptWith(placing.Holds);
        return placing;
    }

    private bool IsSplitUnclear(Decision split, DecisionSubject subject)
    {
        Successor[] found =
        [
            .. subject.Records.Where(record => record.Signature == split.SplitRecord).SelectMany(_deaths.Subjects.Of),
        ];
        return found.Any(successor => successor.Match.Continuity == Continuity.Unclear)
            || found.DistinctBy(successor => successor.Record.Signature).Count() > 1;
    }

    private void Add(Decision decision, DeathRecord record, Placing placing, HashSet<DeathPosition> unclear)
    {
        // The rest of a case keep its earlier decisions, and a record that is split off starts without any.
        Successor[] successors = Array.FindAll(_deaths.Subjects.Of(record), successor =>
            !(_splitBy.TryGetValue(successor.Number, out int split) && split >= decision.Id)
        );
        if (successors.Length == 0)
        {
            return;
        }

        Continuity continuity = successors[0].Match.Continuity;
        HashSet<DeathPosition> deaths = [.. successors.Select(successor => _positions[successor.Number])];
        if (continuity == Continuity.Unchanged && deaths.Count > 1 && deaths.Overlaps(ByKeys(decision)))
        {
            // Records with neither name nor id are told apart by their case ids alone.
            deaths.IntersectWith(ByKeys(decision));
        }

        // A split or a merge decides who is who, whatever the dates.
        bool regroups = decision.Kind is DecisionKind.Split or DecisionKind.Merge;
        if (deaths.Count == 1 && continuity >= (regroups ? Continuity.Redated : Continuity.SameDates))
        {
            placing.Holds.UnionWith(deaths);
        }
        else
        {
            (continuity == Continuity.Unclear ? unclear : placing.InDoubt).UnionWith(deaths);
        }
    }

    private IEnumerable<DeathPosition> ByKeys(Decision decision) =>
        decision.CaseKeys.Select(_deaths.Find).OfType<DeathPosition>();
}
