using Mortality.Service.Monitoring;
using Quartz;

namespace Mortality.Service.Scheduling;

/// <summary>
/// "Run now". It goes through the scheduler, so it cannot overlap the nightly run, and requests on several nodes make
/// one run.
/// </summary>
internal sealed class RunStarter(JobStore jobs, RunHistory history)
{
    private static readonly TriggerKey Request = new("run-now");

    /// <summary>From the request to the end of the run, and during a run of any other process.</summary>
    public bool IsRunning => jobs.Ask(async scheduler => await scheduler.Exists(Request)) || history.IsRunning;

    /// <returns>False if a run is already under way or about to start.</returns>
    public bool Start() => !history.IsRunning && Queue();

    /// <summary>The run waits for any that is under way.</summary>
    /// <returns>False if one has been asked for already.</returns>
    public bool Queue() =>
        jobs.Ask(async scheduler =>
        {
            try
            {
                await scheduler.ScheduleJob(
                    TriggerBuilder.Create().WithIdentity(Request).ForJob(NightlyJob.Key).StartNow().Build()
                );
                return true;
            }
            catch (ObjectAlreadyExistsException)
            {
                return false;
            }
        });
}
