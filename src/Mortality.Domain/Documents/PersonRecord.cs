using Mortality.Domain.Dates;
using Mortality.Domain.Places;

namespace Mortality.Domain.Documents;

/// <summary>What any document about one person says of who they are.</summary>
internal abstract record PersonRecord : SourceRecord
{
    /// <summary>The source's own identifier. Nothing makes it unique across files.</summary>
    public string? Id { get; init; }

    public string? Surname { get; init; }

    public string? GivenNames { get; init; }

    public Sex Sex { get; init; }

    public PartialDate BirthDate { get; init; }

    public Place BirthPlace { get; init; }

    public string? FatherName { get; init; }

    public string? MotherName { get; init; }

    public bool HasName => Surname is not null || GivenNames is not null;

    /// <summary>
    /// How outputs name the record: its own id, or a hash of its content where the source gives none.
    /// </summary>
    public string SourceId => Id ?? DerivedId();

    protected abstract string DerivedId();
}
