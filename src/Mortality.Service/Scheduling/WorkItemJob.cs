using System.Text.Json;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Mortality.Service.Sharing;
using Quartz;

namespace Mortality.Service.Scheduling;

/// <summary>Does the work item that is stored with this job.</summary>
internal sealed class WorkItemJob(Worker worker, IHostApplicationLifetime lifetime, ILogger<WorkItemJob> logger)
    : LongJob(lifetime)
{
    public const string DataKey = "item";

    protected override Task WorkAsync(IJobExecutionContext context, CancellationToken stop)
    {
        if (context.Recovering)
        {
            logger.Recovering();
        }

        // The jobs of the first release have none. The run does their work itself.
        if (
            context.MergedJobDataMap.TryGetValue(DataKey, out object? data)
            && data is string json
            && JsonSerializer.Deserialize<WorkItem>(json) is { } item
        )
        {
            worker.Do(item, stop);
        }

        return Task.CompletedTask;
    }
}
