using Mortality.Pipeline.Settings;
using Mortality.Service.Monitoring;
using Mortality.Storage;

namespace Mortality.Service.Scheduling;

/// <param name="Since">When the study was first served, by this process or an earlier one.</param>
internal sealed record ServedSchedule(string Cron, string? TimeZone, DateTimeOffset Since)
{
    public ScheduleSettings ToSettings() => new() { Cron = Cron, TimeZone = TimeZone };
}

/// <summary>
/// Tells other processes that services are running on a study, and on what schedule. Each holds a lock of
/// its own.
/// </summary>
internal sealed class ServiceMarker(StudySettings settings, StudyDatabase database) : IDisposable
{
    private const string LockName = "service";

    private readonly StateFile<ServedSchedule> _file = new(Path.Combine(settings.Folders.Data, "service.json"));
    private IDisposable? _held;

    public static int CountOn(StudyDatabase database) => database.Locks.CountHeld(LockName);

    /// <summary>That of the running service, or else of the last one.</summary>
    public ServedSchedule? Read() => _file.Read();

    /// <returns>False if other services are running.</returns>
    public bool Register()
    {
        bool isAlone = CountOn(database) == 0;
        _held = Enumerable
            .Range(1, int.MaxValue)
            .Select(n => database.Locks.TryTake(NameOf(n), CancellationToken.None))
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

    // A server frees its locks when it restarts, and each service must then find its own still free.
    private string NameOf(int number) => database.IsShared ? $"{LockName}-{Guid.NewGuid():N}" : $"{LockName}-{number}";
}
