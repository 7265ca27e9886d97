using Mortality.Domain;
using Mortality.Domain.Dates;
using Mortality.Domain.Documents;
using Mortality.Domain.Places;
using Mortality.Review;

namespace Mortality.Web.Api;

/// <summary>A death, a birth or a sighting. National numbers are never given out.</summary>
/// <param name="Date">Of the death, of the baptism or registration, or of the sighting.</param>
internal sealed record RecordJson(
    string Id,
    string Kind,
    string? Surname,
    string? GivenNames,
    string Sex,
    string? BirthDate,
    string? BirthPlace,
    string? FatherName,
    string? MotherName,
    string? SpouseName,
    string? Date,
    string? Place,
    int? Age,
    string? Signature,
    string? File,
    int Line,
    int ExtractId
)
{
    /// <summary>On a death.</summary>
    public string? BurialDate { get; init; }

    /// <summary>On a death.</summary>
    public string? ActNumber { get; init; }

    /// <summary>On a birth: the death that its own source gives.</summary>
    public string? NotedDeathDate { get; init; }

    public static RecordJson Of<T>(Sourced<T> sourced)
        where T : PersonRecord => Of(sourced.Record, sourced.File);

    public static RecordJson Of(PersonRecord person, string? file)
    {
        RecordJson common = new(
            person.SourceId,
            "birth",
            person.Surname,
            person.GivenNames,
            person.Sex.Code(),
            Iso(person.BirthDate),
            Name(person.BirthPlace),
            person.FatherName,
            person.MotherName,
            SpouseName: null,
            Date: null,
            Place: null,
            Age: null,
            Signature: null,
            file,
            person.Line,
            person.ExtractId
        );
        return person switch
        {
            DeathRecord death => common with
            {
                Kind = "death",
                SpouseName = death.SpouseName,
                Date = Iso(death.DeathDate),
                Place = Name(death.DeathPlace),
                Age = death.StatedAge?.Years,
                Signature = death.Signature,
                BurialDate = Iso(death.BurialDate),
                ActNumber = death.ActNumber,
            },
            EvidenceRecord seen => common with
            {
                Kind = seen.Kind ?? "evidence",
                SpouseName = seen.SpouseName,
                Date = Iso(seen.Date),
                Place = Name(seen.Place),
                Age = seen.Age,
            },
            BirthRecord birth => common with { Date = Iso(birth.ActDate), NotedDeathDate = Iso(birth.NotedDeathDate) },
            _ => common,
        };
    }

    public static string? Iso(PartialDate date) => date.IsKnown ? date.ToString() : null;

    private static string? Name(Place place) => place.Label ?? place.Code ?? place.Country;
}
