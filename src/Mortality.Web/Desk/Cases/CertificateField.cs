using Mortality.Domain;
using Mortality.Domain.Documents;
using Mortality.Domain.Review;
using Mortality.Validation.Review;
using Mortality.Web.Desk.Language;

namespace Mortality.Web.Desk.Cases;

/// <summary>One thing that a birth certificate says, beside what the death record says of it.</summary>
/// <param name="Name">Of its field in the form.</param>
internal sealed record CertificateField(
    string Name,
    string Label,
    string? OnCertificate,
    string? OnDeath,
    Agreement Agreement = Agreement.Unknown
)
{
    /// <summary>
    /// Both records give it, and only the reviewer can tell whether they agree: a name and a code, say.
    /// </summary>
    public bool IsUncompared =>
        Agreement == Agreement.Unknown && !string.IsNullOrEmpty(OnCertificate) && !string.IsNullOrEmpty(OnDeath);

    public string? CssClass =>
        Agreement switch
        {
            Agreement.Agrees => "good",
            Agreement.Differs => "bad",
            _ => null,
        };

    public static CertificateField[] Of(
        DeathRecord death,
        EvidenceRecord act,
        CertificateDetails details,
        CertificateMatch match,
        Words say
    )
    {
        string? SexOf(Sex sex) => sex == Sex.Unknown ? null : say.Of(sex);
        return
        [
            new("surname", say["Surname"], act.Surname, death.Surname, match.Surname),
            new("given", say["Given names"], act.GivenNames, death.GivenNames, match.GivenNames),
            new("sex", say["Sex"], SexOf(act.Sex), SexOf(death.Sex), match.Sex),
            new(
                "born",
                say["Birth date"],
                say.Date(act.ImpliedBirthDate),
                say.Date(death.ClaimedBirthDate),
                match.BirthDate
            ),
            new("place", say["Birthplace"], act.Place.Text(), death.BirthPlace.Text(), match.BirthPlace),
            new("father", say["Father"], act.FatherName, death.FatherName, match.Father),
            new("mother", say["Mother"], act.MotherName, death.MotherName, match.Mother),
            new(
                "noted",
                say["Marginal note: date of death"],
                say.Date(details.NotedDeathDate),
                say.Date(death.DeathDate),
                match.NotedDeathDate
            ),
            new(
                "noted-place",
                say["Marginal note: place of death"],
                details.NotedDeathPlace.Text(),
                death.DeathPlace.Text(),
                match.NotedDeathPlace
            ),
            new("number", say["Number of the act"], details.ActNumber, null),
            new("dated", say["Date of the act"], death.DeathDate.IsBefore(act.Date) ? null : say.Date(act.Date), null),
            new("found", say["Where it was found"], details.FoundAt, null),
        ];
    }
}
