namespace Mortality.Domain.Documents;

/// <summary>
/// The deaths of one sex in one Lexis triangle, or in a coarser cell: a group of ages, an open age, or one age of
/// one cohort. At least one of the two years is set.
/// </summary>
internal sealed record DeathCount : SourceRecord
{
    public required Sex Sex { get; init; }

    public required int Age { get; init; }

    /// <summary>
    /// The count holds the ages from <see cref="Age"/> to Age + AgeWidth - 1. It is 1 for an open age.
    /// </summary>
    public int AgeWidth { get; init; } = 1;

    /// <summary>The count holds every age from <see cref="Age"/> up, as in <c>110+</c>.</summary>
    public bool IsOpenAge { get; init; }

    /// <summary>Null only for an open age or a group of several ages.</summary>
    public required int? BirthYear { get; init; }

    /// <summary>Null in counts by age and year of birth alone.</summary>
    public required int? DeathYear { get; init; }

    public required double Deaths { get; init; }
}
