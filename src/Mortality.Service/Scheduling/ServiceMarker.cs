using Mortality.Pipeline;
using Mortality.Pipeline.Settings;
using Mortality.Service.Monitoring;

namespace Mortality.Service.Scheduling;

/// <param name="Since">When the study was first served, by this process or an earlier one.</param>
internal sealed record ServedSchedule(string Cron, string? TimeZone, DateTimeOffset Since)
{
    public ScheduleSettings ToSettings() => new() { Cron = Cron, TimeZone = TimeZone };
}

/// <summary>
/// Tells other processes that services are running on a data folder, and on what schedule. Each holds a lock file of
/// its own.
/// </summary>
internal sealed class ServiceMarker(StudySettings settings) : IDisposable
{
    private readonly string _data = settings.Folders.Data;
    private readonly StateFile<ServedSchedule> _file = new(Path.Combine(settings.Folders.Data, "service.json"));
    private FileStream? _held;

    public int Services =>
        Directory.Exists(_data) ? Directory.EnumerateFiles(_data, "service*.lock").Count(FileLocks.IsHeld) : 0;

    /// <summary>That of the running service, or else of the last one.</summary>
    public ServedSchedule? Read() => _file.Read();

    /// <returns>False if other services are running.</returns>
    public bool Register()
    {
        bool isAlone = Services == 0;
        _held = Enumerable
            .Range(1, int.MaxValue)
            .Select(n => FileLocks.TryTake(Path.Combine(_data, n == 1 ? "service.lock" : $"service-{n}.lock")))
            .First(held => held is not null);
        return isAlone;
    }

    public void Write(DateTimeOffset since)
    {
        // Named, since whoever reads it may be in another zone.
        string? zone = string.IsNullOrWhiteSpace(settings.Schedule.TimeZone)
            ? TimeZoneInfo.Local.Id
            : settings.Schedule.TimeZone;
        _file.TryWrite(
            new ServedSchedule(
                settings.Schedule.Cron,
                TimeZoneInfo.TryFindSystemTimeZoneById(zone, out _) ? zone : null,
                since
            )
        );
    }

    public void Dispose() => _held?.Dispose();
}
