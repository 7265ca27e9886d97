using Mortality.Domain.Documents;
using Mortality.Domain.Review;
using Mortality.Linkage.Merging;

namespace Mortality.Pipeline.Following;

/// <summary>For each record that was decided on, the records of today that continue it, or may.</summary>
internal sealed class FoundSubjects(string idSeed, Dictionary<DeathRecord, Successor[]> successors)
{
    public IEnumerable<Successor> All => successors.Values.SelectMany(found => found);

    public Successor[] Of(DeathRecord earlier) => successors[earlier];

    /// <summary>
    /// The decisions, with the splits and the merges in terms of today's records, so that they hold through a reissue.
    /// </summary>
    public List<Decision> ForMerging(IEnumerable<Decision> standing)
    {
        List<Decision> translated = [];
        foreach (Decision decision in standing)
        {
            if (decision.Kind is not (DecisionKind.Split or DecisionKind.Merge))
            {
                translated.Add(decision);
            }
            else if (decision.Subject is not { Records.Length: > 0 } subject)
            {
                translated.Add(decision with { Subject = null });
            }
            else
            {
                translated.AddRange(AsToday(decision, subject));
            }
        }

        return translated;
    }

    /// <summary>The records of today that a split takes out of their case.</summary>
    public IEnumerable<Successor> SplitOff(Decision split) =>
        Clear((split.Subject?.Records ?? []).Where(record => record.Signature == split.SplitRecord));

    private IEnumerable<Successor> Clear(IEnumerable<DeathRecord> earlier) =>
        earlier.SelectMany(Of).Where(successor => successor.Match.Continuity >= Continuity.Redated);

    private IEnumerable<Decision> AsToday(Decision decision, DecisionSubject subject)
    {
        DeathRecord[] today = [.. Clear(subject.Records).Select(successor => successor.Record)];
        Decision moved = decision with
        {
            CaseKeys = [.. today.Select(record => DeathMerger.ClaimKey(idSeed, record)).Distinct()],
            Subject = new DecisionSubject(today),
        };
        return decision.Kind == DecisionKind.Merge
            ? [moved]
            : SplitOff(decision).Select(successor => moved with { SplitRecord = successor.Record.Signature });
    }
}
