using System.ComponentModel;
using System.Text.Json.Serialization;
using Mortality.Domain;
using Mortality.Domain.Documents;
using Mortality.Domain.Review;

namespace Mortality.Web.Api;

[JsonUnmappedMemberHandling(JsonUnmappedMemberHandling.Disallow)]
internal sealed record NewDocument(
    string? Kind = null,
    string? Date = null,
    int? Age = null,
    string? BirthDate = null,
    string? Place = null,
    string? Reference = null
)
{
    public string? Surname { get; init; }

    public string? GivenNames { get; init; }

    [Description("F or M")]
    public string? Sex { get; init; }

    public string? FatherName { get; init; }

    public string? MotherName { get; init; }

    [Description("For a birth or a baptism, as are the three below")]
    public string? ActNumber { get; init; }

    [Description("From the marginal note of death")]
    public string? NotedDeathDate { get; init; }

    public string? NotedDeathPlace { get; init; }

    [Description("The town hall, archive or web address from which it came")]
    public string? FoundAt { get; init; }

    public EvidenceRecord ToRecord() =>
        new()
        {
            Id = Reference,
            Kind = Kind,
            Date = Typed.Date("The document's date", Date),
            Age = Age is < 0 or > 150
                ? throw new WrongValueException($"The document's age is {Age}, but it must be from 0 to 150.")
                : Age,
            BirthDate = Typed.Date("The document's birth date", BirthDate),
            Place = Typed.Place(Place),
            Surname = Typed.Text(Surname),
            GivenNames = Typed.Text(GivenNames),
            Sex = SexGiven(),
            FatherName = Typed.Text(FatherName),
            MotherName = Typed.Text(MotherName),
        };

    public CertificateDetails ToDetails() =>
        new()
        {
            ActNumber = Typed.Text(ActNumber),
            NotedDeathDate = Typed.Date("The date of the noted death", NotedDeathDate),
            NotedDeathPlace = Typed.Place(NotedDeathPlace),
            FoundAt = Typed.Text(FoundAt),
        };

    private Sex SexGiven() =>
        Typed.Text(Sex)?.ToUpperInvariant() switch
        {
            null => Domain.Sex.Unknown,
            "F" => Domain.Sex.Female,
            "M" => Domain.Sex.Male,
            _ => throw new WrongValueException($"The document's sex is '{Sex}', but it must be F or M."),
        };
}
