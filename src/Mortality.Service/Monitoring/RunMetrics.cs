using System.Diagnostics.Metrics;
using Mortality.Pipeline;
using Mortality.Pipeline.Releases;
using Mortality.Pipeline.Settings;
using Mortality.Storage;

namespace Mortality.Service.Monitoring;

/// <summary>
/// The counters are this process's. The gauges are read from the data folder, so they outlast a restart and see manual
/// runs.
/// </summary>
internal sealed class RunMetrics : IDisposable
{
    public const string MeterName = StageTimer.MeterName;

    private readonly Meter _meter = new(MeterName, Product.Version);
    private readonly Counter<long> _runs;
    private readonly Histogram<double> _duration;
    private readonly Counter<long> _files;
    private readonly Counter<long> _rows;

    public RunMetrics(StudySettings settings, RunHistory history, TimeProvider clock)
    {
        InstrumentAdvice<double> buckets = new()
        {
            HistogramBucketBoundaries = [1, 3, 10, 30, 60, 180, 600, 1800, 3600, 10800],
        };
        _runs = _meter.CreateCounter<long>("mortality.runs", "{run}", "Runs ended, by outcome");
        _duration = _meter.CreateHistogram("mortality.run.duration", "s", "How long a run took", tags: null, buckets);
        _files = _meter.CreateCounter<long>("mortality.files.read", "{file}", "New extracts read");
        _rows = _meter.CreateCounter<long>("mortality.rows.read", "{row}", "Rows of the new extracts");

        ReleaseStore releases = new(settings.Folders.Data);
        _meter.CreateObservableGauge(
            "mortality.run.last_success",
            () => LastSuccess(history.ReadOrLastKnown()),
            "s",
            "When the last good run ended, in Unix time"
        );
        _meter.CreateObservableGauge(
            "mortality.files.refused",
            () => Refused(releases.LatestManifest()),
            "{file}",
            "Files that the latest release refused"
        );
        _meter.CreateObservableGauge(
            "mortality.cases.open",
            () => OpenCases(settings.OpenDatabase(DatabaseOptions.OneRetry), clock),
            "{case}",
            "Cases in the review queue"
        );
    }

    public void Record(RunReport report)
    {
        KeyValuePair<string, object?> outcome = new("outcome", report.OutcomeName);
        _runs.Add(1, outcome);
        _duration.Record(report.Seconds, outcome);
        _files.Add(report.FilesRead ?? 0);
        _rows.Add(report.RowsRead ?? 0);
    }

    public void Dispose() => _meter.Dispose();

    private static IEnumerable<Measurement<long>> LastSuccess(RecentRuns recent) =>
        recent.LastSuccess?.EndedAt is { } end ? [new((long)(end - DateTime.UnixEpoch).TotalSeconds)] : [];

    private static IEnumerable<Measurement<long>> Refused(Manifest? release) =>
        release is null ? [] : [new(release.Refused.Count)];

    private static IEnumerable<Measurement<long>> OpenCases(StudyDatabase database, TimeProvider clock)
    {
        try
        {
            return (database.Exists() ? StudyStatus.CountOpenCases(database, clock) : []).Select(
                open => new Measurement<long>(open.Value, new KeyValuePair<string, object?>("population", open.Key))
            );
        }
        catch (StorageException)
        {
            return [];
        }
    }
}
