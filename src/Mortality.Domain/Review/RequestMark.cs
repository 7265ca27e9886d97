namespace Mortality.Domain.Review;

// The numbers are stored in the database.
internal enum RequestState
{
    Wanted = 0,
    Requested = 1,
    Received = 2,
    NotFound = 3,
}

/// <summary>
/// Where someone said that the request for a case's birth certificate stands. The case's latest mark holds. Marks
/// change no verdict, and so no release.
/// </summary>
internal sealed record RequestMark
{
    /// <summary>Rises with time.</summary>
    public int Id { get; init; }

    public required string Population { get; init; }

    /// <summary>The person's case today, which a run changes after a reissue. Empty while they have none.</summary>
    public required string CaseId { get; init; }

    public required RequestState State { get; init; }

    public required string By { get; init; }

    public required DateTime At { get; init; }

    public string? Note { get; init; }

    /// <summary>The certificate whose entry made this mark. Undoing that decision takes the mark back.</summary>
    public int? DecisionId { get; init; }

    public required DecisionSubject? Subject { get; init; }
}
