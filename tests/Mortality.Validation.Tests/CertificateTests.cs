using System.Collections.Immutable;
using Mortality.Domain;
using Mortality.Domain.Dates;
using Mortality.Domain.Documents;
using Mortality.Domain.Places;
using Mortality.Domain.Populations;
using Mortality.Domain.Review;
using Mortality.Linkage.Evidence;
using Mortality.Validation.Review;

namespace Mortality.Validation.Tests;

/// <summary>One woman who claims to have died at 111, and no register of births.</summary>
public class CertificateTests
{
    private static readonly Population Isle = new() { Name = "isle" };

    private static readonly Dossier Claim = Dossiers.Of("1880-03-14", "1991-06-01", change: death =>
        death with
        {
            Surname = "RAVENAC",
            GivenNames = "EUDOXIE PERPETUE",
            DeathPlace = new Place("Port-Bas"),
        }
    );

    [Theory]
    [InlineData("Ravenac", "Eudoxie", 1880, null, null, "confirmed B")]
    [InlineData(null, null, 1880, null, null, "confirmed B")]
    [InlineData("Ravenac", "Eudoxie", 1880, "1991-06-01", "Port-Bas", "confirmed A")]
    [InlineData("Ravenac", "Eudoxie", 1890, "1991-06-01", null, "corrected A")]
    [InlineData("Ravenac", "Eudoxie", 1890, null, null, "corrected B")]
    // A note that is vague, a day off or of another town proves nothing, and refutes nothing.
    [InlineData("Ravenac", "Eudoxie", 1880, "1991", null, "confirmed B")]
    [InlineData("Ravenac", "Eudoxie", 1880, "1991-06-02", null, "confirmed B")]
    [InlineData("Ravenac", "Eudoxie", 1880, "1991-06-01", "Hautecombe", "confirmed B")]
    // Registered under her mother's name.
    [InlineData("Quillet", "Eudoxie", 1880, null, null, "confirmed B")]
    [InlineData("Quillet", "Eudoxie", 1890, null, null, "pending D")]
    [InlineData("Quillet", "Eudoxie", 1890, "1991-06-01", null, "corrected A")]
    // Her twin's, and that of an elder sister who bore her name.
    [InlineData("Ravenac", "Clotilde", 1880, null, null, "pending D")]
    [InlineData("Ravenac", "Eudoxie", 1880, "1883-01-09", null, "pending D")]
    public void A_certificate_settles_an_age_only_if_it_is_the_persons(
        string surname,
        string givenNames,
        int year,
        string notedDeath,
        string notedPlace,
        string expected
    )
    {
        EvidenceRecord act = new()
        {
            Kind = "birth",
            Surname = surname,
            GivenNames = givenNames,
            BirthDate = PartialDate.Of(year, 3, 14),
            Date = PartialDate.Of(year, 3, 15),
        };
        Decision entered = new()
        {
            Id = 1,
            Population = "isle",
            CaseId = "c",
            CaseKeys = ["c"],
            Kind = DecisionKind.AddDocument,
            By = "Ada",
            At = DateTime.UnixEpoch,
            Document = act,
            Certificate = new CertificateDetails
            {
                NotedDeathDate = PartialDate.Parse(notedDeath),
                NotedDeathPlace = new Place(notedPlace),
            },
        };

        Case person = Validate(Isle, Claim with { Decisions = [entered], Evidence = [new LinkedEvidence(act, 1)] });

        bool isSettled = person.Verdict != Verdict.Pending;
        Assert.Equal(expected, $"{Wording.Of(person.Verdict)} {person.Assessment.Grade}");
        Assert.Equal(person.Verdict == Verdict.Corrected ? 101 : 111, person.Lifespan.Value.Age.Years);
        Assert.Equal(person.Assessment.Grade == Grade.A, person.Assessment.Documents.Contains("marginal_note"));
        Assert.Equal(isSettled ? DocumentStatus.Entered : DocumentStatus.Lacking, DocumentNeeds.StatusOf(person));
        Assert.Equal(isSettled, person.Dossier.DocumentedLifespan is not null);
        Assert.Equal(isSettled, SampleCheck.IsExamined(new CaseOutline(person, Isle)));
    }

    [Theory]
    [InlineData("PARIS QUATORZIEME ARRONDISSEME", "75114", "Paris 14e arrondissement", "Agrees")]
    [InlineData("PARIS 14E  ARRONDISSEMENT", null, "Paris XIVe", "Agrees")]
    [InlineData(null, "75115", "Paris", "Agrees")]
    [InlineData(null, "75115", "Paris 12e", "Differs")]
    [InlineData(null, "69383", "Lyon 3e", "Agrees")]
    [InlineData(null, "13208", "Bastia", "Differs")]
    [InlineData("HAVRE (LE)", "76351", "Le Havre", "Agrees")]
    [InlineData("ST-OMER", "62765", "Saint-Omer", "Agrees")]
    [InlineData("DEPARTEMENT DE LA GIRONDE", "33063", "Bordeaux", "Unknown")]
    [InlineData(null, "2A004", "Bastia", "Unknown")]
    [InlineData("ALFORTVILLE", "75001", "Marseille", "Differs")]
    public void Places_are_compared_whatever_their_spelling(string label, string code, string typed, string expected) =>
        Assert.Equal(expected, $"{PlaceAgreement.Of(new Place(label, code), new Place(typed))}");

    [Fact]
    public void Another_surname_in_another_town_is_doubted_even_on_the_same_day()
    {
        CertificateMatch sameDay = new() { BirthDate = Agreement.Agrees, Surname = Agreement.Differs };

        Assert.False(sameDay.IsDoubtful);
        Assert.True((sameDay with { BirthPlace = Agreement.Differs }).IsDoubtful);
    }

    [Fact]
    public void A_certificate_is_sought_where_the_protocol_wants_it_and_the_cohorts_could_use_it()
    {
        Population from112 = Isle with { ValidateFromAge = 112 };
        (Population Population, DocumentNeed Need)[] protocols =
        [
            (Isle, DocumentNeed.Required),
            (from112, DocumentNeed.None),
            (from112 with { Sample = ImmutableSortedDictionary<int, double>.Empty.Add(111, 1) }, DocumentNeed.Drawn),
            (Isle with { Cohorts = new YearRange(1881, 1900) }, DocumentNeed.None),
            (Isle with { Cohorts = new YearRange(1880, 1900) }, DocumentNeed.Required),
            (Isle with { MinAge = 105, DeathsFrom = new DateOnly(1986, 1, 1) }, DocumentNeed.None),
            (Isle with { MinAge = 105, DeathsFrom = new DateOnly(1985, 1, 1) }, DocumentNeed.Required),
            (Isle with { IndividualFromAge = 112 }, DocumentNeed.None),
        ];

        Assert.Equal(
            protocols.Select(one => one.Need),
            protocols.Select(one => Validate(one.Population, Claim).Assessment.Need)
        );
    }

    private static Case Validate(Population population, Dossier dossier) =>
        new Validator(population, new ValidationOptions()).Validate(dossier);
}
