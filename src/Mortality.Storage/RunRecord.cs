namespace Mortality.Storage;

// The numbers are stored in the database.
internal enum RunOutcome
{
    /// <summary>Under way, or killed before it could say otherwise.</summary>
    Started = 0,
    Published = 1,
    Unchanged = 2,
    Failed = 3,
    Stopped = 4,
}

internal sealed class RunRecord
{
    public int Id { get; set; }

    public required DateTime StartedAt { get; init; }

    public DateTime? EndedAt { get; set; }

    public RunOutcome Outcome { get; set; }

    /// <summary>The release that was the latest when it ended.</summary>
    public string? Release { get; set; }

    /// <summary>Why it failed.</summary>
    public string? Message { get; set; }
}
