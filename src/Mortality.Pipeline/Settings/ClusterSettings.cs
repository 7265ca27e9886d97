namespace Mortality.Pipeline.Settings;

/// <summary>For services that share a database.</summary>
internal sealed record ClusterSettings
{
    /// <summary>How long a node may be silent before its jobs go to the others.</summary>
    public TimeSpan NodeTimeout { get; init; } = TimeSpan.FromSeconds(30);

    /// <summary>The deaths that one job searches for.</summary>
    public int SliceDeaths { get; init; } = 50_000;

    public string? Problem =>
        this switch
        {
            _ when NodeTimeout < TimeSpan.FromSeconds(2) || NodeTimeout > TimeSpan.FromHours(1) =>
                "Cluster:NodeTimeout must be from 00:00:02 to 01:00:00.",
            { SliceDeaths: < 10 or > 1_000_000 } => "Cluster:SliceDeaths must be from 10 to 1,000,000.",
            _ => null,
        };
}
