using Microsoft.Extensions.Logging;
using Mortality.Pipeline;
using Mortality.Service.Monitoring;
using OpenTelemetry;
using OpenTelemetry.Exporter;
using OpenTelemetry.Metrics;
using OpenTelemetry.Resources;

namespace Mortality.Cli.Operation;

/// <summary>Sends the metrics to a collector: every minute, after each run, and when disposed.</summary>
internal sealed class MetricsExport(Uri collector, RunMetrics metrics, ILogger<MetricsExport> logger)
    : IRunObserver,
        IDisposable
{
    private const int TimeoutMilliseconds = 5000;

    private readonly MeterProvider _provider = Sdk.CreateMeterProviderBuilder()
        .ConfigureResource(resource =>
            resource
                .AddService("mortality", serviceVersion: Product.Version, autoGenerateServiceInstanceId: false)
                .AddEnvironmentVariableDetector()
        )
        .AddMeter(RunMetrics.MeterName)
        .AddOtlpExporter(exporter =>
        {
            exporter.Protocol = OtlpExportProtocol.HttpProtobuf;
            exporter.Endpoint = collector.AbsolutePath == "/" ? new Uri(collector, "v1/metrics") : collector;
            exporter.TimeoutMilliseconds = TimeoutMilliseconds;
            exporter.HttpClientFactory = () =>
                Outbound.ClientFor(collector, TimeSpan.FromMilliseconds(TimeoutMilliseconds));
        })
        .Build();

    public Task RunEndedAsync(RunReport report, CancellationToken stopping)
    {
        metrics.Record(report);
        if (!_provider.ForceFlush(2 * TimeoutMilliseconds))
        {
            logger.MetricsFailed();
        }

        return Task.CompletedTask;
    }

    public void Dispose() => _provider.Dispose();
}
