namespace Mortality.Pipeline.Settings;

internal sealed record MonitoringSettings
{
    /// <summary>What is out of range, in words for the user; null when nothing is.</summary>
    public string? Problem { get; }
}
