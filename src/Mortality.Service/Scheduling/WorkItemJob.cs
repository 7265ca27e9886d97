using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Mortality.Service.Sharing;
using Quartz;

namespace Mortality.Service.Scheduling;

/// <summary>Does the work item that has this job's name.</summary>
internal sealed class WorkItemJob(Worker worker, IHostApplicationLifetime lifetime, ILogger<WorkItemJob> logger)
    : LongJob(lifetime)
{
    protected override Task WorkAsync(IJobExecutionContext context, CancellationToken stop)
    {
        if (context.Recovering)
        {
            logger.Recovering();
        }

        worker.Do(context.JobDetail.Key.Name, stop);
        return Task.CompletedTask;
    }
}
