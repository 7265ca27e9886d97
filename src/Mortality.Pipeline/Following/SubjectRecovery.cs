using Mortality.Domain.Documents;
using Mortality.Domain.Review;
using Mortality.Linkage.Merging;
using Mortality.Storage;
using Mortality.Storage.Review;

namespace Mortality.Pipeline.Following;

/// <summary>
/// Decisions of the first release name their records only by hashes. This finds those records, in the extracts that
/// were in the study when each decision was made.
/// </summary>
internal static class SubjectRecovery
{
    public static void Run(RunContext run, CancellationToken cancellation)
    {
        DecisionStore store = new(run.Database);
        List<Decision> all = store.All();
        List<Decision> recovered = [];
        foreach (
            IGrouping<string, Decision> population in all.Where(decision => decision.Subject is null)
                .GroupBy(decision => decision.Population)
        )
        {
            List<DeliveredExtract> deliveries = new WithdrawalStore(run.Database)
                .History()
                .FindAll(entry =>
                    entry.Extract.Population == population.Key && entry.Extract.Kind == RecordKind.Deaths
                );
            ILookup<string, DeathRecord> records = RecordsByKey(run, population, deliveries, cancellation);
            recovered.AddRange(
                population.Select(decision => decision with { Subject = SubjectOf(decision, all, records, deliveries) })
            );
        }

        if (recovered.Count > 0)
        {
            store.Amend(recovered, change: null, cancellation);
        }
    }

    private static ILookup<string, DeathRecord> RecordsByKey(
        RunContext run,
        IGrouping<string, Decision> population,
        List<DeliveredExtract> deliveries,
        CancellationToken cancellation
    )
    {
        string seed = run.Populations.IdSeed(population.Key);
        HashSet<string> keys = [.. population.SelectMany(decision => decision.CaseKeys)];
        IEnumerable<CurrentExtract> extracts = deliveries
            .DistinctBy(entry => entry.Extract.Id)
            .Select(entry => new CurrentExtract(entry.Extract, []));
        (string Key, DeathRecord Record)[] claimed =
        [
            .. run
                .Extracts.Read<DeathRecord>(extracts, cancellation)
                .Select(record => (Key: DeathMerger.ClaimKey(seed, record), Record: record))
                .Where(one => keys.Contains(one.Key)),
        ];

        // A record that was split off is among those of the split itself.
        return claimed
            .Concat(claimed.Select(one => (Key: Splits.KeyOf(seed, one.Record.Signature), one.Record)))
            .ToLookup(one => one.Key, one => one.Record);
    }

    private static DecisionSubject SubjectOf(
        Decision decision,
        List<Decision> all,
        ILookup<string, DeathRecord> byKey,
        List<DeliveredExtract> deliveries
    )
    {
        IEnumerable<Decision> splits = Decision
            .Standing(all.FindAll(earlier => earlier.Id < decision.Id))
            .Where(earlier => earlier.Kind == DecisionKind.Split);
        HashSet<string?> splitOff =
        [
            .. splits
                .Where(split => split.CaseKeys.Intersect(decision.CaseKeys).Any())
                .Select(split => split.SplitRecord),
        ];
        DeathRecord[] records =
        [
            .. decision.CaseKeys.SelectMany(key => byKey[key]).Where(record => !splitOff.Contains(record.Signature)),
        ];

        // The desk shows an extract until the run after it has left, so the last one before the decision will also do.
        DeliveredExtract[] before =
        [
            .. deliveries.Where(entry =>
                entry.Delivery.ArrivedAt <= decision.At && records.Any(record => record.ExtractId == entry.Extract.Id)
            ),
        ];
        DeliveredExtract[] then = Array.FindAll(before, entry => !(entry.Delivery.EndedAt <= decision.At));
        HashSet<int> ids =
        [
            .. (then.Length > 0 ? then : before.OrderBy(entry => entry.Delivery.EndedAt).TakeLast(1)).Select(entry =>
                entry.Extract.Id
            ),
        ];
        return new DecisionSubject(
            [.. records.Where(record => ids.Contains(record.ExtractId))],
            HasLookalike: splitOff.Count > 0
        );
    }
}
