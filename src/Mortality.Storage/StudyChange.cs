namespace Mortality.Storage;

/// <summary>A rename or an erasure. It is kept so that a restore can say what it would undo.</summary>
internal sealed class StudyChange
{
    public int Id { get; set; }

    /// <summary>Such as "the population a was renamed b". It never holds a dead person's name.</summary>
    public required string Description { get; init; }

    public required string By { get; init; }

    public required DateTime At { get; init; }
}
