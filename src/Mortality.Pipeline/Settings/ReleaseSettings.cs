namespace Mortality.Pipeline.Settings;

/// <summary>
/// Which releases are kept. Zero turns a rule off; with both on, a release stays while either keeps it.
/// </summary>
internal sealed record ReleaseSettings
{
    public int KeepLast { get; init; }

    public int KeepDays { get; init; }

    public bool KeepsAll => KeepLast == 0 && KeepDays == 0;

    /// <summary>What is out of range, in words for the user; null when nothing is.</summary>
    public string? Problem =>
        KeepLast < 0 || KeepDays < 0
            ? "Releases:KeepLast and Releases:KeepDays must be 0, which turns the rule off, or more."
            : null;
}
