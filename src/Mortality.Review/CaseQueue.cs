using Mortality.Domain.Review;
using Mortality.Storage.Review;

namespace Mortality.Review;

/// <summary>The cases of the last run, as the decisions made since have left them.</summary>
internal sealed class CaseQueue(CaseStore cases, DecisionStore decisions)
{
    // A search reads this far past the page asked for, so its total is a floor when it reaches the limit.
    private const int MostMatches = 500;

    public QueuePage Page(QueueQuery query)
    {
        Dictionary<string, CaseHistory> recent = decisions.AwaitingRun();
        List<CaseCondition> filters = Filters(query, recent);
        int size = Math.Max(1, query.PageSize);
        int skip = (int)Math.Min(int.MaxValue, (Math.Max(1L, query.Page) - 1) * size);
        List<StoredCase>? matches = Matches(
            query,
            filters,
            (int)Math.Min(int.MaxValue / 4, (long)skip + size + MostMatches)
        );
        return new QueuePage(
            [
                .. (matches?.Skip(skip).Take(size) ?? cases.Page(filters, skip, size)).Select(c =>
                    CaseRows.Summary(c, recent.GetValueOrDefault(c.CaseId)?.LastId ?? 0)
                ),
            ],
            matches?.Count ?? cases.Count(filters)
        );
    }

    public string? Next(string caseId, QueueQuery query)
    {
        List<CaseCondition> others =
        [
            .. Filters(query with { State = QueueState.Open }, decisions.AwaitingRun()),
            CaseCondition.Not(CaseCondition.IdAmong(caseId)),
        ];
        if (Matches(query, others, MostMatches) is { } matches)
        {
            return matches.FirstOrDefault()?.CaseId;
        }

        // Ties are few among open cases, so they are broken here and not in SQL.
        double priority = cases.Find(caseId)?.Case.Priority ?? double.MaxValue;
        StoredCase? next = cases
            .Page([.. others, CaseCondition.HasPriority(priority)], 0, MostMatches)
            .Find(c => string.CompareOrdinal(c.CaseId, caseId) > 0)
            ?? cases.Page([.. others, CaseCondition.BelowPriority(priority)], 0, 1).FirstOrDefault()
            ?? cases.Page(others, 0, 1).FirstOrDefault();
        return next?.CaseId;
    }

    private List<CaseCondition> Filters(QueueQuery query, Dictionary<string, CaseHistory> recent)
    {
        // A decision takes a case off the queue at once, and undoing it puts the case back. So does one that waits for
        // a second reviewer.
        string[] touched = [.. recent.Keys];
        HashSet<string> needAgreement =
            touched.Length == 0
                ? []
                :
                [
                    .. cases
                        .Any([CaseCondition.IdAmong(touched), CaseCondition.NeedsAgreement], int.MaxValue)
                        .Select(c => c.CaseId),
                ];
        string[] decided = Array.FindAll(touched, id => IsDecided(recent[id], needAgreement.Contains(id)));
        string[] back =
        [
            .. touched
                .Except(decided)
                .Where(id =>
                    (
                        recent[id].Decisions[^1].Kind == DecisionKind.Undo
                        && recent[id].Decisions.Exists(d => d.GivesVerdict)
                    ) || (needAgreement.Contains(id) && SecondReview.Awaiting(recent[id].Holding()) is not null)
                ),
        ];
        CaseCondition waiting = CaseCondition.IsWaiting.And(CaseCondition.Not(CaseCondition.IdAmong(decided)));
        List<CaseCondition> filters = query.State switch
        {
            QueueState.Open when back.Length == 0 => [waiting],
            QueueState.Open => [waiting.Or(CaseCondition.IdAmong(back))],
            QueueState.Decided => [CaseCondition.HasAppliedDecision.Or(CaseCondition.IdAmong(touched))],
            _ => [],
        };
        CaseCondition?[] optional =
        [
            query.Population is { } population ? CaseCondition.InPopulation(population) : null,
            query.Verdict is { } verdict ? CaseCondition.HasVerdict((int)verdict) : null,
            query.Flag is { } flag ? CaseCondition.HasFlag((long)flag) : null,
            query.FromAge is { } age ? CaseCondition.FromAge(age) : null,
        ];
        return [.. filters, .. optional.OfType<CaseCondition>()];
    }

    // After a split or a merge there is nothing more to decide, until a run has made the new cases.
    private static bool IsDecided(CaseHistory history, bool needsAgreement)
    {
        List<Decision> standing = history.Holding();
        if (needsAgreement && SecondReview.Awaiting(standing) is not null)
        {
            return false;
        }

        return standing.Any(decision => decision.GivesVerdict || decision.Kind == DecisionKind.Agree)
            || standing is [.., { Kind: DecisionKind.Split or DecisionKind.Merge }];
    }

    private List<StoredCase>? Matches(QueueQuery query, List<CaseCondition> filters, int limit)
    {
        if (string.IsNullOrWhiteSpace(query.Search))
        {
            return null;
        }

        NameSearch search = new(query.Search);
        List<StoredCase> Find(bool loosely) =>
            [
                .. cases
                    .Any([.. filters, .. search.Filters(loosely)], loosely ? 4 * limit : limit)
                    .Select(c =>
                        (Case: c, Likeness: search.Likeness($"{c.Surname} {c.GivenNames} {c.DeathId} {c.CaseId}"))
                    )
                    .Where(match => match.Likeness > 0)
                    .OrderByDescending(match => (match.Likeness, match.Case.Priority))
                    .Select(match => match.Case),
            ];
        return Find(loosely: false) is { Count: > 0 } close ? close : Find(loosely: true);
    }
}
