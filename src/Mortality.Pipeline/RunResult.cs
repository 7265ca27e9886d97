using Mortality.Pipeline.Releases;

namespace Mortality.Pipeline;

/// <param name="IsNew">False when nothing had changed, and the latest release still stands.</param>
/// <param name="Folder">Where <c>latest</c> is.</param>
/// <param name="Departed">Files that have left the inbox and stay in the study.</param>
internal sealed record RunResult(
    Manifest Manifest,
    bool IsNew,
    int FilesRead,
    string Folder,
    IReadOnlyList<string> Departed
)
{
    /// <summary>Since the release before, in sentences.</summary>
    public IReadOnlyList<string> Changes { get; init; } = [];

    /// <summary>The old releases that were removed.</summary>
    public IReadOnlyList<string> Pruned { get; init; } = [];
}
