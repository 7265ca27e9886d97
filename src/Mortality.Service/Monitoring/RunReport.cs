using Mortality.Storage;

namespace Mortality.Service.Monitoring;

/// <summary>
/// What may leave the machine about a run: counts and times, and no text from the inbox. The counts are null when it
/// did not reach its end.
/// </summary>
internal sealed record RunReport(RunOutcome Outcome, DateTimeOffset StartedAt, DateTimeOffset EndedAt)
{
    public string OutcomeName => Outcome.ToString().ToLowerInvariant();

    public double Seconds => Math.Round((EndedAt - StartedAt).TotalSeconds, 3);

    public string? Release { get; init; }

    public int? FilesRead { get; init; }

    /// <summary>The rows of the extracts that the release before did not have.</summary>
    public long? RowsRead { get; init; }

    public int? RefusedFiles { get; init; }

    public int? FailedPopulations { get; init; }

    /// <summary>Those with that verdict.</summary>
    public int? PendingCases { get; init; }

    /// <summary>The review queue as the run left it.</summary>
    public int? OpenCases { get; init; }
}

internal interface IRunObserver
{
    /// <summary>Never throws for a fault of whoever is being told.</summary>
    /// <param name="stopping">Set when the process is asked to stop, which may be so already.</param>
    Task RunEndedAsync(RunReport report, CancellationToken stopping);
}
