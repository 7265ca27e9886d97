using Mortality.Pipeline.Monitoring;
using Mortality.Pipeline.Settings;

namespace Mortality.Pipeline.Scheduling;

/// <param name="Since">When the study was first served, by this process or an earlier one.</param>
internal sealed record ServedSchedule(string Cron, string? TimeZone, DateTimeOffset Since)
{
    public ScheduleSettings ToSettings() => new() { Cron = Cron, TimeZone = TimeZone };
}

/// <summary>Tells other processes that a service is running on a data folder, and on what schedule.</summary>
internal sealed class ServiceSign(StudySettings settings) : IDisposable
{
    private readonly string _lockFile = Path.Combine(settings.Folders.Data, "service.lock");
    private readonly Note<ServedSchedule> _note = new(Path.Combine(settings.Folders.Data, "service.json"));
    private IDisposable? _held;

    public bool IsUp => FileLocks.IsHeld(_lockFile);

    /// <summary>That of the running service, or else of the last one.</summary>
    public ServedSchedule? Read() => _note.Read();

    /// <returns>False if another service has put up its own.</returns>
    public bool PutUp(DateTimeOffset since)
    {
        _held = FileLocks.TryTake(_lockFile);
        if (_held is null)
        {
            return false;
        }

        // Named, since whoever reads it may be in another zone.
        string? zone = string.IsNullOrWhiteSpace(settings.Schedule.TimeZone) ? TimeZoneInfo.Local.Id : settings.Schedule.TimeZone;
        _note.TryWrite(new ServedSchedule(settings.Schedule.Cron, TimeZoneInfo.TryFindSystemTimeZoneById(zone, out _) ? zone : null, since));
        return true;
    }

    public void Dispose() => _held?.Dispose();
}
