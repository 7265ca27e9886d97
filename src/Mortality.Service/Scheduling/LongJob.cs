using Microsoft.Extensions.Hosting;
using Quartz;

namespace Mortality.Service.Scheduling;

/// <summary>A job that keeps a thread busy for minutes, and stops as soon as its service is asked to.</summary>
internal abstract class LongJob(IHostApplicationLifetime lifetime) : IJob
{
    public async ValueTask Execute(IJobExecutionContext context, CancellationToken cancellationToken)
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(
            cancellationToken,
            lifetime.ApplicationStopping
        );
        try
        {
            // On a thread of its own: the pool's must stay free to tell the other nodes that this one lives.
            await Task
                .Factory.StartNew(
                    () => WorkAsync(context, stop.Token),
                    CancellationToken.None,
                    TaskCreationOptions.LongRunning,
                    TaskScheduler.Default
                )
                .Unwrap();
        }
        catch (Exception) when (stop.IsCancellationRequested)
        {
            // Quartz hands a job to another node only if it ends by Quartz's own signal, which comes a moment after the
            // host's.
            await Task.Delay(Timeout.Infinite, cancellationToken);
        }
    }

    protected abstract Task WorkAsync(IJobExecutionContext context, CancellationToken stop);
}
