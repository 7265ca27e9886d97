using Quartz;

namespace Mortality.Pipeline.Scheduling;

/// <summary>"Run now". It goes through the scheduler, so it cannot overlap the nightly run.</summary>
internal sealed class RunStarter(ISchedulerFactory schedulers)
{
    private int _busy;

    /// <summary>From the request to the end of the run.</summary>
    public bool IsRunning => Volatile.Read(ref _busy) == 1;

    /// <returns>False if a run is already under way or about to start.</returns>
    public async Task<bool> StartAsync()
    {
        if (Interlocked.Exchange(ref _busy, 1) == 1)
        {
            return false;
        }

        await (await schedulers.GetScheduler()).TriggerJob(NightlyJob.Key);
        return true;
    }

    public void Mark(bool running) => Volatile.Write(ref _busy, running ? 1 : 0);
}
