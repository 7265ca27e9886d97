using System.Diagnostics;
using System.Diagnostics.Metrics;
using Microsoft.Extensions.Logging;

namespace Mortality.Pipeline;

/// <summary>Times a stage of a run, for the log and the metrics.</summary>
internal sealed class StageTimer(ILogger logger, string population, string name) : IDisposable
{
    public const string MeterName = "Mortality";

    private static readonly Histogram<double> Durations = new Meter(MeterName).CreateHistogram<double>(
        "mortality.stage.duration",
        "s",
        "The length of a stage of a run"
    );

    private readonly long _started = Stopwatch.GetTimestamp();

    public void Dispose()
    {
        double seconds = Stopwatch.GetElapsedTime(_started).TotalSeconds;
        Durations.Record(seconds, new("population", population), new("stage", name));
        if (logger.IsEnabled(LogLevel.Debug))
        {
            long megabytes = Environment.WorkingSet / 1_000_000;
            logger.StageEnded(population, name, seconds, megabytes);
        }
    }
}
