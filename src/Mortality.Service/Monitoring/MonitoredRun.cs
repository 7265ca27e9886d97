using Mortality.Pipeline;
using Mortality.Pipeline.Releases;
using Mortality.Pipeline.Settings;
using Mortality.Storage;
using Mortality.Validation;

namespace Mortality.Service.Monitoring;

/// <summary>
/// A run whose end is made known, however it comes. Meeting another run is no run at all, and is told to nobody.
/// </summary>
internal sealed class MonitoredRun(
    StudyRun run,
    StudySettings settings,
    RunHistory history,
    IEnumerable<IRunObserver> observers,
    TimeProvider clock
)
{
    /// <summary>Null unless a population failed.</summary>
    public static string? FailureOf(Manifest release) =>
        release.Failures.Count == 0
            ? null
            : $"Release {release.Release} has no new results for "
                + $"{string.Join(", ", release.Failures.Select(failure => failure.Population))}.";

    public async Task<RunResult> RunAsync(bool retrain, CancellationToken cancellation)
    {
        DateTimeOffset start = clock.GetUtcNow();
        Manifest? before;
        RunResult result;
        try
        {
            before = observers.Any() ? new ReleaseStore(settings.Folders.Data).LatestManifest() : null;
            result = await run.RunAsync(retrain, cancellation);
        }
        catch (OperationCanceledException) when (cancellation.IsCancellationRequested)
        {
            await TellAsync(new RunReport(RunOutcome.Stopped, start, clock.GetUtcNow()), cancellation);
            throw;
        }
        catch (Exception error) when (!RunLock.IsRefusal(error))
        {
            history.RecordFailure(start, clock.GetUtcNow(), release: null, error.Message);
            await TellAsync(new RunReport(RunOutcome.Failed, start, clock.GetUtcNow()), cancellation);
            throw;
        }

        if (FailureOf(result.Manifest) is { } failure)
        {
            history.RecordFailure(start, clock.GetUtcNow(), result.Manifest.Release, failure);
        }

        if (observers.Any())
        {
            await TellAsync(Report(result, before, start, clock.GetUtcNow()), cancellation);
        }

        return result;
    }

    public static RunReport Report(RunResult result, Manifest? before, DateTimeOffset start, DateTimeOffset end)
    {
        Manifest release = result.Manifest;
        RunOutcome success = result.IsNew ? RunOutcome.Published : RunOutcome.Unchanged;
        return new RunReport(release.Failures.Count > 0 ? RunOutcome.Failed : success, start, end)
        {
            Release = release.Release,
            FilesRead = result.FilesRead,
            RowsRead = Extracts(release).Except(Extracts(before)).Sum(extract => (long)extract.Rows),
            RefusedFiles = release.Refused.Count,
            FailedPopulations = release.Failures.Count,
            PendingCases = release.Populations.Sum(population => population.Count(Verdict.Pending)),
            OpenCases = release.WholeQueue().Open,
        };
    }

    private static IEnumerable<(string Population, string Kind, string Sha256, int Rows)> Extracts(Manifest? release) =>
        (release?.Populations ?? []).SelectMany(population =>
            population.Inputs.Select(input => (population.Name, input.Kind, input.Sha256, input.Rows))
        );

    private async Task TellAsync(RunReport report, CancellationToken stopping)
    {
        foreach (IRunObserver observer in observers)
        {
            await observer.RunEndedAsync(report, stopping);
        }
    }
}
