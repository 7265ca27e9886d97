namespace Mortality.Storage;

// The numbers are stored in the database.
internal enum ExtractActionKind
{
    Withdrawn = 1,
    Reinstated = 2,
    Purged = 3,
}

/// <summary>What someone did to an extract at one of its paths.</summary>
internal sealed class ExtractAction
{
    public int Id { get; set; }

    public required int ExtractId { get; init; }

    public required string Path { get; init; }

    public required ExtractActionKind Kind { get; init; }

    public required string By { get; init; }

    public required string? Note { get; init; }

    public required DateTime At { get; init; }
}
