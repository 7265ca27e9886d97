using Mortality.Domain.Dates;
using Mortality.Domain.Places;

namespace Mortality.Domain.Documents;

/// <summary>
/// A sighting between birth and death: a census, a marriage, a residence entry, a press notice or a visit.
/// </summary>
internal sealed record EvidenceRecord : PersonRecord
{
    /// <summary>As the source words it, such as <c>census</c>.</summary>
    public string? Kind { get; init; }

    public PartialDate Date { get; init; }

    /// <summary>Completed years on <see cref="Date"/>.</summary>
    public int? Age { get; init; }

    /// <summary>Where the document was drawn up, which need not be the birthplace.</summary>
    public Place Place { get; init; }

    public string? SpouseName { get; init; }

    /// <summary>The birth date that the document gives, or failing that the days that its age allows.</summary>
    public PartialDate ImpliedBirthDate =>
        BirthDate.IsKnown || Age is not { } years ? BirthDate : new StatedAge(years).BirthDates(Date);

    protected override string DerivedId() =>
        "e"
        + ContentHash.Of(
            Kind,
            Date.ToString(),
            Surname,
            GivenNames,
            ImpliedBirthDate.ToString(),
            Place.Label,
            FatherName,
            MotherName
        );
}
