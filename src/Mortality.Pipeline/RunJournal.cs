using System.Runtime.ExceptionServices;
using Mortality.Storage;
using Mortality.Storage.Locks;

namespace Mortality.Pipeline;

/// <summary>Writes a run's start and end into the database, however it ends.</summary>
internal sealed class RunJournal(StudyDatabase database, TimeProvider clock)
{
    private readonly RunLog _log = new(database);

    private DateTime Now => clock.GetUtcNow().UtcDateTime;

    /// <param name="stages">
    /// Given the release that stood when the run before this one ended; null if that did not end.
    /// </param>
    public async Task<RunResult> RecordAsync(Func<string?, Task<RunResult>> stages)
    {
        string? lastRelease = _log.Latest(1) is [var last] ? last.Release : null;
        int run = _log.Start(Now);
        try
        {
            RunResult result = await stages(lastRelease);
            string? failures = result.Manifest.Failures is []
                ? null
                : string.Join(
                    ' ',
                    result.Manifest.Failures.Select(failure => $"{failure.Population}: {failure.Cause}")
                );
            _log.End(
                run,
                Now,
                failures is not null ? RunOutcome.Failed
                    : result.IsNew ? RunOutcome.Published
                    : RunOutcome.Unchanged,
                result.Manifest.Release,
                failures
            );
            return result;
        }
        catch (Exception wrapped)
        {
            Exception error = Failures.Innermost(wrapped);
            try
            {
                _log.End(
                    run,
                    Now,
                    error is OperationCanceledException ? RunOutcome.Stopped : RunOutcome.Failed,
                    message: error.Message
                );
            }
            catch (StorageException refusal) when (Fence.IsBreach(refusal))
            {
                // Whatever went wrong came of that.
                throw;
            }
            catch (StorageException)
            {
                // The database cannot even say so. The run then shows as killed, and the first cause is the one to
                // report.
            }

            ExceptionDispatchInfo.Throw(error);
            throw;
        }
    }
}
