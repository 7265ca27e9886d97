namespace Mortality.Domain.Documents;

/// <summary>The deaths of one sex in one Lexis triangle, or in an open age group.</summary>
internal sealed record DeathCount : SourceRecord
{
    public required Sex Sex { get; init; }

    public required int Age { get; init; }

    /// <summary>The count holds every age from <see cref="Age"/> up, as in <c>110+</c>.</summary>
    public bool IsOpenAge { get; init; }

    /// <summary>Death year minus age, or one less. Null only for an open age.</summary>
    public required int? BirthYear { get; init; }

    public required int DeathYear { get; init; }

    public required double Deaths { get; init; }
}
