using Mortality.Storage;
using Mortality.Storage.Review;

namespace Mortality.Review;

/// <summary>Given cases as the queue shows them, and so without the names of opposed people.</summary>
internal sealed class CaseSummaries(StudyDatabase database)
{
    /// <summary>By id. One that is no longer a case is left out.</summary>
    public Dictionary<string, CaseSummary> Of(string[] ids)
    {
        Dictionary<string, CaseHistory> recent = new DecisionStore(database).AwaitingRun();
        return new CaseStore(database)
            .Any([CaseCondition.IdAmong(ids)], ids.Length)
            .ToDictionary(c => c.CaseId, c => CaseRows.Summary(c, recent.GetValueOrDefault(c.CaseId)?.LastId ?? 0));
    }
}
