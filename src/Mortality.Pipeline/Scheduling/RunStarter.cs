using Mortality.Pipeline.Monitoring;
using Quartz;

namespace Mortality.Pipeline.Scheduling;

/// <summary>"Run now". It goes through the scheduler, so it cannot overlap the nightly run.</summary>
internal sealed class RunStarter(ISchedulerFactory schedulers, RunHistory history)
{
    private int _busy;

    /// <summary>From the request to the end of the run, and during a run of any other process.</summary>
    public bool IsRunning => Volatile.Read(ref _busy) == 1 || history.IsRunning;

    /// <returns>False if a run is already under way or about to start.</returns>
    public async Task<bool> StartAsync()
    {
        if (history.IsRunning || Interlocked.Exchange(ref _busy, 1) == 1)
        {
            return false;
        }

        await QueueAsync();
        return true;
    }

    /// <summary>The run waits for any that is under way.</summary>
    public async Task QueueAsync() => await (await schedulers.GetScheduler()).TriggerJob(NightlyJob.Key);

    public void Mark(bool running) => Volatile.Write(ref _busy, running ? 1 : 0);
}
