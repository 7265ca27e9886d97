using System.Text.Json;
using Mortality.Service.Sharing;
using Quartz;

namespace Mortality.Service.Scheduling;

/// <summary>
/// Makes each work item a job in Quartz's clustered store, which gives it to a free node, and to another if that one
/// dies.
/// </summary>
internal sealed class QuartzJobQueue(JobStore jobs) : IJobQueue
{
    /// <summary>
    /// Execution groups. A node does one job of each at a time, since each job uses all its cores. A population waits
    /// for slices of its own, so the two must not share a group.
    /// </summary>
    public const string Pieces = "pieces";
    public const string Populations = "populations";

    // It is stored with the jobs, and nodes of different versions must agree on it.
    private const string GroupPrefix = "orders-";

    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(250);

    public void Start(string batch, WorkItem item, CancellationToken cancellation)
    {
        string name = Guid.NewGuid().ToString("N");
        IJobDetail job = JobBuilder
            .Create<WorkItemJob>()
            .WithIdentity(name, GroupPrefix + batch)
            .UsingJobData(WorkItemJob.DataKey, JsonSerializer.Serialize(item))
            .RequestRecovery(true)
            .Build();

        // A job may wait long for its turn, and is none the worse for it.
        ITrigger trigger = TriggerBuilder
            .Create()
            .WithIdentity(name, GroupPrefix + batch)
            .WithExecutionGroup(item is PopulationItem ? Populations : Pieces)
            .StartNow()
            .WithSimpleSchedule(once => once.WithMisfireInstruction(SimpleTriggerMisfireInstruction.IgnoreMisfires))
            .Build();
        jobs.Ask(
            async scheduler => await scheduler.ScheduleJob(job, trigger, ScheduleJobOptions.Replacing, cancellation),
            cancellation
        );
    }

    public void WaitFor(string batch, CancellationToken cancellation)
    {
        while (jobs.Ask(scheduler => AnyLeftAsync(scheduler, GroupPrefix + batch, cancellation), cancellation))
        {
            cancellation.WaitHandle.WaitOne(Pause);
        }
    }

    private static async Task<bool> AnyLeftAsync(IScheduler scheduler, string group, CancellationToken cancellation)
    {
        // Quartz keeps for ever a job that it could not start.
        foreach (
            TriggerHeader stuck in (await scheduler.QueryTriggersInError(cancellation)).Items.Where(trigger =>
                trigger.JobKey.Group.StartsWith(group, StringComparison.Ordinal)
            )
        )
        {
            await scheduler.DeleteJob(stuck.JobKey, cancellation);
        }

        return (
                await scheduler.QueryJobs(
                    new JobQuery { Group = GroupMatcher<JobKey>.GroupStartsWith(group), Take = 1 },
                    cancellation
                )
            )
                .Items
                .Count > 0;
    }
}
