using System.Globalization;
using CsCheck;
using Mortality.Domain;
using Mortality.Domain.Dates;
using Mortality.Domain.Documents;
using Mortality.Domain.Places;

namespace Mortality.Formats.Tests.Nimegue;

public class NimegueTests
{
    private static readonly Place Commune = new("Pont-d'Ain", "01304");

    private static readonly string Mixed = string.Join(
        "\r\n",
        "NIMEGUEV3;C;01304;Pont-d'Ain",
        "NIMEGUEV3;H;QUÉREL;QUERELLE",
        Acts.Birth,
        Acts.Death,
        Acts.Marriage,
        Acts.Marriage.With(6, "V")
    );

    [Theory]
    [InlineData(Acts.Birth)]
    [InlineData(Acts.BirthV2)]
    public void An_N_act_is_a_birth(string act) =>
        AssertReads(
            act,
            new BirthRecord
            {
                Id = "01304-02-PONT-D-AIN-N7",
                Surname = "BRÉVANNE",
                GivenNames = "Zélie \"Lili\"",
                Sex = Sex.Female,
                BirthDate = PartialDate.Of(1893, 4, 4),
                BirthPlace = Commune,
                FatherName = "Octave BRÉVANNE",
                MotherName = "Irma QUÉREL",
                RegistrationDate = PartialDate.Of(1893, 4, 5),
            }
        );

    [Theory]
    [InlineData(Acts.Death)]
    [InlineData(Acts.DeathV2)]
    public void A_D_act_is_a_death(string act) =>
        AssertReads(
            act,
            new DeathRecord
            {
                Id = "01304-02-PONT-D-AIN-D7",
                Surname = "BRÉVANNE",
                GivenNames = "Zélie",
                Sex = Sex.Female,
                BirthPlace = new Place("Ambronay"),
                FatherName = "Octave BRÉVANNE",
                MotherName = "Irma QUÉREL",
                SpouseName = "Noël LŒUILLARD",
                DeathDate = PartialDate.Of(1999, 11, 2),
                DeathPlace = Commune,
                StatedAge = new StatedAge(106),
            }
        );

    [Theory]
    [InlineData(Acts.Marriage)]
    [InlineData(Acts.MarriageV2)]
    public void An_M_act_is_evidence_for_each_spouse(string act)
    {
        var wedding = new EvidenceRecord
        {
            Kind = "marriage",
            Date = PartialDate.Of(1914, 6, 6),
            Place = Commune,
        };
        AssertReads(
            act,
            wedding with
            {
                Id = "01304-02-PONT-D-AIN-M7-1",
                Surname = "LŒUILLARD",
                GivenNames = "Noël",
                Sex = Sex.Male,
                BirthDate = PartialDate.Of(1890, 2, 3),
                BirthPlace = new Place("Nîmes"),
                Age = 24,
                FatherName = "Marc LŒUILLARD",
                MotherName = "Léa VASSE",
                SpouseName = "Zélie BRÉVANNE",
            },
            wedding with
            {
                Id = "01304-02-PONT-D-AIN-M7-2",
                Surname = "BRÉVANNE",
                GivenNames = "Zélie",
                Sex = Sex.Female,
                BirthPlace = new Place("Ambronay"),
                Age = 21,
                FatherName = "Octave BRÉVANNE",
                MotherName = "Irma QUÉREL",
                SpouseName = "Noël LŒUILLARD",
            }
        );
    }

    [Theory]
    [InlineData("", "", 0)]
    [InlineData("ondoyée§née d'hier au soir", "1893-04-04", 0)]
    [InlineData("Née ce matin. Jumelle", "1893-04-05", 0)]
    [InlineData("née le 3 févr. 1891, à Lyon", "1891-02-03", 0)]
    [InlineData("père né la veille", "", 0)]
    [InlineData("née de père inconnu", "", 0)]
    [InlineData("née la veille de Pâques", "", 1)]
    [InlineData("née le 06/04/1893", "", 1)]
    [InlineData("fille d'Octave, né le 01/02/1860", "", 1)]
    public void Only_a_clear_comment_dates_the_birth(string comment, string born, int warnings)
    {
        var read = Extract.Read(Acts.Birth.With(14, comment));
        Assert.Equal((born, warnings), (((BirthRecord)read.Records[0]).BirthDate.ToString(), read.Complaints.Count));
    }

    [Theory]
    [InlineData("décédée la veille", "1999-11-01")]
    [InlineData("veuve de Noël, décédé le 30/10/1999", "1999-11-02")]
    [InlineData("décédé le 03/03/1950", "1999-11-02")]
    public void A_comment_moves_a_death_only_when_it_is_the_subjects(string comment, string died) =>
        Assert.Equal(died, Extract.Read(Acts.Death.With(17, comment)).Deaths[0].DeathDate.ToString());

    [Theory]
    [InlineData("", "18 brumaire an VIII", "1799-11-09", 0)]
    [InlineData("??/??/1674", "07/1674", "1674-07", 0)]
    [InlineData("10/11/1799", "18 brumaire an VIII", "1799-11-10", 1)]
    public void The_second_date_completes_the_first(string first, string second, string date, int warnings)
    {
        var read = Extract.Read(Acts.Death.With(7, first).With(8, second));
        Assert.Equal((date, warnings), (read.Deaths[0].DeathDate.ToString(), read.Complaints.Count));
    }

    [Theory]
    [InlineData("102", 102, 0)]
    [InlineData("8 mois", 0, 0)]
    [InlineData("18 mois", 1, 0)]
    [InlineData("101a 11m 20j", 101, 0)]
    [InlineData("2 ans et demi", 2, 0)]
    [InlineData("120 jours", 0, 0)]
    [InlineData("mort-né", 0, 0)]
    [InlineData("100 ans environ", 100, 1)]
    [InlineData("majeure", null, 0)]
    [InlineData("102 j", null, 1)]
    [InlineData(">100", null, 1)]
    [InlineData("1893", null, 1)]
    [InlineData("80 ou 90 ans", null, 1)]
    public void An_age_is_free_text(string age, int? years, int warnings)
    {
        var read = Extract.Read(Acts.Death.With(16, age));
        Assert.Equal((years, warnings), (read.Deaths[0].StatedAge?.Years, read.Complaints.Count));
    }

    [Theory]
    [InlineData(Acts.Birth)]
    [InlineData(Acts.Death)]
    [InlineData(Acts.Marriage)]
    [InlineData(Acts.DeathV2)]
    public void A_field_more_or_less_anywhere_rejects_that_row_alone(string act)
    {
        string[] fields = act.TrimEnd(';').Split(';');
        IEnumerable<string[]> damaged = Enumerable
            .Range(0, fields.Length)
            .SelectMany(at =>
                new string[][] { [.. fields[..at], "12", .. fields[at..]], [.. fields[..at], .. fields[(at + 1)..]] }
            );
        var read = Extract.Read(
            string.Join(
                '\n',
                [
                    .. damaged.Select(row => string.Join(';', row) + ";").Take(40),
                    act,
                    .. damaged.Select(row => string.Join(';', row)),
                    act + ";vue4.jpg",
                ]
            )
        );
        Assert.Equal(2, read.Rows.Count(row => row.Rejection is null));
        Assert.Equal(42 + (2 * fields.Length), read.Rows.Count);
    }

    [Theory]
    [InlineData("Births", 3)]
    [InlineData("Deaths", 4)]
    [InlineData("Evidence", 5)]
    public void A_mixed_file_gives_the_kind_asked_for_and_skips_the_rest(string kind, int line)
    {
        var read = Extract.Read(Mixed, new ReadOptions { Kind = Enum.Parse<RecordKind>(kind) });
        Assert.Equal([line], read.Records.Select(record => record.Line).Distinct());
        Assert.Equal(5, read.Rows.Count(row => row is { Skipped: not null, Rejection: null }));
    }

    [Fact]
    public void A_file_without_the_kind_asked_for_is_refused() =>
        Assert.Contains(
            "holds births (Nimègue V3), not deaths",
            Extract.Refusal(Acts.Birth, new ReadOptions { Kind = RecordKind.Deaths })
        );

    [Theory]
    [InlineData("", ",")]
    [InlineData("\"", ";")]
    public void An_export_saved_again_as_CSV_is_refused_with_the_cause(string quote, string separator) =>
        Assert.Contains(
            "saved again",
            Extract.Refusal(string.Join(separator, Acts.Death.Split(';').Select(field => quote + field + quote)))
        );

    [Fact]
    public void The_same_act_id_in_other_communes_names_other_records() =>
        Assert.Equal(
            3,
            Extract
                .Read($"{Acts.Death}\n{Acts.Death.With(2, "01304-03")}\n{Acts.Death.With(3, "Oussiat")}")
                .Deaths.DistinctBy(death => death.Id)
                .Count()
        );

    [Fact]
    public void Written_acts_read_back()
    {
        Gen<string> name = Gen.String[Gen.Char["abcéÈœ\",'"], 1, 12].Select(text => "Z" + text);
        (string Surname, string Given, DateOnly Died, int Age)[] people =
        [
            .. Gen.Select(name, name, Gen.Int[0, 100_000].Select(new DateOnly(1700, 1, 1).AddDays), Gen.Int[0, 120])
                .Values(500),
        ];
        string text = string.Join(
            "\r\n",
            people.Select(person =>
                Acts.Death.With(11, person.Surname)
                    .With(12, person.Given)
                    .With(7, person.Died.ToString("dd/MM/yyyy", CultureInfo.InvariantCulture))
                    .With(16, $"{person.Age} ans")
            )
        );
        Assert.Equal(
            people,
            Extract
                .Read(Extract.Windows1252.GetBytes(text))
                .Deaths.Select(death =>
                    (
                        death.Surname ?? "",
                        death.GivenNames ?? "",
                        death.DeathDate.Earliest,
                        death.StatedAge?.Years ?? -1
                    )
                )
        );
    }

    [Fact]
    public void Mangled_bytes_give_records_or_reasons()
    {
        int rows = Mangling
            .Of([Extract.Windows1252.GetBytes(Mixed)], ";;§\r\n/019", mostEdits: 8)
            .Values(600)
            .Select((file, turn) => Mangling.AssertOutcomes(file, Mangling.AnyKind(turn)))
            .Sum();

        Assert.True(rows > 1800, "Most of the mangled files should still reach the row reader.");
    }

    private static void AssertReads(string act, params SourceRecord[] records)
    {
        var read = Extract.Read(Extract.Windows1252.GetBytes(act + "\r\n"));
        Assert.Empty(read.Complaints);
        Assert.Equal(records, read.Unnumbered);
    }
}
