using System.Net;
using System.Text;
using System.Text.Json;
using Microsoft.Extensions.Logging;
using Mortality.Pipeline.Settings;
using Mortality.Storage;
using Polly;
using Polly.Retry;
using Polly.Timeout;

namespace Mortality.Service.Monitoring;

/// <summary>
/// Posts each run's report. The address is a secret, and errors may quote it, so their messages are never logged.
/// </summary>
internal sealed class Webhook(Uri address, MonitoringSettings settings, ILogger<Webhook> logger) : IRunObserver
{
    private static readonly TimeSpan TimeLeftOnStop = TimeSpan.FromSeconds(5);

    public async Task RunEndedAsync(RunReport report, CancellationToken stopping)
    {
        using CancellationTokenSource giveUp = new();
        using CancellationTokenRegistration onStop = stopping.Register(() => giveUp.CancelAfter(TimeLeftOnStop));
        using HttpClient client = Outbound.ClientFor(address, Timeout.InfiniteTimeSpan);
        string body = Body(report);
        try
        {
            HttpStatusCode status = await Tries().ExecuteAsync(token => PostAsync(client, body, token), giveUp.Token);
            if ((int)status is < 200 or > 299)
            {
                logger.WebhookFailed($"it answered {(int)status}");
            }
        }
        catch (Exception error)
        {
            logger.WebhookFailed(
                error switch
                {
                    TimeoutRejectedException or OperationCanceledException => "it did not answer in time",
                    HttpRequestException request => $"it could not be reached ({request.HttpRequestError})",
                    _ => error.GetType().Name,
                }
            );
        }
    }

    private static string Body(RunReport report) =>
        JsonSerializer.Serialize(
            new
            {
                Text = Sentence(report),
                Outcome = report.OutcomeName,
                report.StartedAt,
                report.EndedAt,
                report.Seconds,
                report.Release,
                report.FilesRead,
                report.RowsRead,
                report.RefusedFiles,
                report.FailedPopulations,
                report.PendingCases,
                report.OpenCases,
            },
            JsonSerializerOptions.Web
        );

    private static string Sentence(RunReport report) =>
        report.Outcome switch
        {
            RunOutcome.Published => $"Mortality published release {report.Release}. Open cases: {report.OpenCases}. "
                + $"Files refused: {report.RefusedFiles}.",
            RunOutcome.Unchanged => $"Mortality found nothing new. Open cases: {report.OpenCases}. "
                + $"Files refused: {report.RefusedFiles}.",
            RunOutcome.Stopped => "A run of Mortality was stopped on request.",
            _ => "A run of Mortality failed. The command mortality status gives the cause.",
        };

    private static bool MayPass(Outcome<HttpStatusCode> outcome) =>
        outcome.Exception is HttpRequestException or TimeoutRejectedException
        || outcome.Result
            is HttpStatusCode.RequestTimeout
                or HttpStatusCode.TooManyRequests
                or >= HttpStatusCode.InternalServerError;

    private ResiliencePipeline<HttpStatusCode> Tries()
    {
        ResiliencePipelineBuilder<HttpStatusCode> tries = new();
        if (settings.WebhookRetries > 0)
        {
            tries.AddRetry(
                new RetryStrategyOptions<HttpStatusCode>
                {
                    ShouldHandle = attempt => ValueTask.FromResult(MayPass(attempt.Outcome)),
                    MaxRetryAttempts = settings.WebhookRetries,
                    BackoffType = DelayBackoffType.Exponential,
                    Delay = TimeSpan.FromMilliseconds(500),
                }
            );
        }

        return tries.AddTimeout(settings.WebhookTimeout).Build();
    }

    private async ValueTask<HttpStatusCode> PostAsync(HttpClient client, string body, CancellationToken cancellation)
    {
        using HttpRequestMessage request = new(HttpMethod.Post, address)
        {
            Content = new StringContent(body, Encoding.UTF8, "application/json"),
        };
        using HttpResponseMessage response = await client.SendAsync(
            request,
            HttpCompletionOption.ResponseHeadersRead,
            cancellation
        );
        return response.StatusCode;
    }
}
