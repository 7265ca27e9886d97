using Mortality.Storage;

namespace Mortality.Service.Monitoring;

/// <param name="Runs">Newest first.</param>
/// <param name="IsRunning">Whether any process held the run lock when they were read.</param>
internal sealed record RecentRuns(IReadOnlyList<RunRecord> Runs, bool IsRunning)
{
    /// <summary>
    /// The last run that says something of the study's health: neither under way nor stopped on request.
    /// </summary>
    public RunRecord? LastFinished => Runs.FirstOrDefault(run => run.Outcome != RunOutcome.Stopped && !IsUnderWay(run));

    public RunRecord? LastSuccess =>
        Runs.FirstOrDefault(run => run.Outcome is RunOutcome.Published or RunOutcome.Unchanged);

    // A failure that the database never heard of has no id.
    public bool IsUnderWay(RunRecord run) =>
        IsRunning && run.Outcome == RunOutcome.Started && run == Runs.First(other => other.Id != 0);

    public bool WasKilled(RunRecord run) => run.Outcome == RunOutcome.Started && !IsUnderWay(run);
}
