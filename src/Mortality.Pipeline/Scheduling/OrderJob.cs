using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Mortality.Pipeline.Sharing;
using Quartz;

namespace Mortality.Pipeline.Scheduling;

/// <summary>The order that has this job's name.</summary>
internal sealed class OrderJob(Worker worker, IHostApplicationLifetime lifetime, ILogger<OrderJob> logger)
    : LongJob(lifetime)
{
    protected override Task WorkAsync(IJobExecutionContext context, CancellationToken stop)
    {
        if (context.Recovering)
        {
            logger.Recovering();
        }

        return worker.DoAsync(context.JobDetail.Key.Name, stop);
    }
}
