using Mortality.Cohorts;
using Mortality.Validation;

namespace Mortality.Reports;

/// <summary>The open cases as a run leaves them: those that wait in the review queue.</summary>
/// <param name="Pending">Of the open cases, those with that verdict.</param>
/// <param name="Unverified">Likewise.</param>
/// <param name="CountedInPart">
/// Of the open cases, those that the cohorts count only in part until they are settled.
/// </param>
internal sealed record QueueCounts(int Open, int Pending, int Unverified, int CountedInPart)
{
    public static QueueCounts Of(CohortStudy study)
    {
        CaseOutline[] open = [.. study.Cases.Select(placed => placed.Case).Where(person => person.IsWaiting)];
        IEnumerable<CaseOutline> countedInPart = study
            .OpenInCohorts.Select(censored => censored.Case)
            .Union(study.InCohorts.Where(placed => placed.IsOpenInCohort).Select(placed => placed.Case));
        return new QueueCounts(
            open.Length,
            open.Count(person => person.Verdict == Verdict.Pending),
            open.Count(person => person.Verdict == Verdict.Unverified),
            countedInPart.Count(person => person.IsWaiting)
        );
    }

    public static QueueCounts Sum(IEnumerable<QueueCounts> parts) =>
        parts.Aggregate(new QueueCounts(0, 0, 0, 0), (sum, part) =>
            new QueueCounts(
                sum.Open + part.Open,
                sum.Pending + part.Pending,
                sum.Unverified + part.Unverified,
                sum.CountedInPart + part.CountedInPart
            )
        );
}
