using CsCheck;
using Mortality.Domain;
using Mortality.Domain.Dates;
using Mortality.Domain.Documents;
using Mortality.Domain.Places;
using Mortality.Formats.Plain;
using Mortality.Formats.Values;

namespace Mortality.Formats.Tests.Plain;

public class PlainCsvTests
{
    private static readonly Gen<string> Words = Gen.String[Gen.Char["abÉœЖ0,;\"'=+@-"], 2, 8]
        .Array[1, 2]
        .Select(words => string.Join(' ', words))
        .Where(text => !Dittos.IsMark(text))
        .Null();
    private static readonly Gen<Place> Places = Gen.Select(Words, Words, Words, (label, code, country) =>
        new Place(label, code, country)
    );
    private static readonly Gen<Sex> Sexes = Gen.Enum<Sex>();

    private static readonly Gen<PartialDate> Dates = Gen.OneOf(
        Gen.Const(PartialDate.Unknown),
        Gen.Select(Gen.Int[1800, 2030], Gen.Int[0, 12], Gen.Int[0, 31], PartialDate.FromParts),
        Gen.Int[1, 900]
            .Select(days => new PartialDate(new DateOnly(1893, 4, 24), new DateOnly(1893, 4, 24).AddDays(days)))
    );

    [Fact]
    public void Each_column_reaches_its_own_field()
    {
        var read = Extract.Read(
            """
            notes,death_date,national_number,act_number,death_place_code,death_place,spouse_name,mother_name,father_name,birth_place_code,birth_place,birth_date,sex,given_names,surname,id
            seen,1999-11-02,293,7,06088,Nice,Aimé Roux,Rose Vial,Léon Brévanne,01304,Pont-d'Ain,1893-04,F,Zélie,Brévanne,d1
            """
        );
        var expected = new DeathRecord
        {
            Line = 2,
            Id = "d1",
            Surname = "Brévanne",
            GivenNames = "Zélie",
            Sex = Sex.Female,
            BirthDate = PartialDate.Of(1893, 4),
            BirthPlace = new Place("Pont-d'Ain", "01304"),
            FatherName = "Léon Brévanne",
            MotherName = "Rose Vial",
            SpouseName = "Aimé Roux",
            DeathDate = PartialDate.Of(1999, 11, 2),
            DeathPlace = new Place("Nice", "06088"),
            ActNumber = "7",
            NationalNumber = "293",
        };
        Assert.Equal([expected], read.Deaths);
        Assert.Equal(["notes"], read.Ignored);
    }

    [Fact]
    public void Deaths_read_back_as_written() =>
        AssertRoundTrip(
            RecordKind.Deaths,
            People(
                Gen.Select(
                    Words.Array[3],
                    Dates,
                    Places,
                    Gen.Select(Gen.Int[0, 125], Gen.Int[0, 365].Nullable(), (y, d) => new StatedAge(y, d)).Nullable(),
                    Gen.Bool,
                    (text, date, place, age, validated) =>
                        (PersonRecord)
                            new DeathRecord
                            {
                                SpouseName = text[0],
                                ActNumber = text[1],
                                NationalNumber = text[2],
                                DeathDate = date,
                                DeathPlace = place,
                                StatedAge = age,
                                ValidatedAtSource = validated,
                            }
                )
            )
        );

    [Fact]
    public void Births_read_back_as_written() =>
        AssertRoundTrip(
            RecordKind.Births,
            People(
                Gen.Select(Dates, Dates, (baptism, registration) =>
                    (PersonRecord)new BirthRecord { BaptismDate = baptism, RegistrationDate = registration }
                )
            )
        );

    [Fact]
    public void Evidence_reads_back_as_written() =>
        AssertRoundTrip(
            RecordKind.Evidence,
            People(
                Gen.Select(Words, Words, Dates, Gen.Int[0, 125].Nullable(), Places, (kind, spouse, date, age, place) =>
                    (PersonRecord)
                        new EvidenceRecord
                        {
                            Kind = kind,
                            SpouseName = spouse,
                            Date = date,
                            Age = age,
                            Place = place,
                        }
                )
            )
        );

    [Fact]
    public void Counts_read_back_as_written() =>
        AssertRoundTrip(
            RecordKind.Counts,
            Gen.Select(
                Gen.OneOf(Sex.Female, Sex.Male),
                Gen.Int[0, 120],
                Gen.Int[1900, 2030],
                Gen.Int[0, 2],
                Gen.Int[0, 9_999_999],
                Gen.OneOf(1, 1e3, 1e12),
                (sex, age, year, triangle, deaths, scale) =>
                    (SourceRecord)
                        new DeathCount
                        {
                            Sex = sex,
                            Age = age,
                            IsOpenAge = triangle == 2,
                            BirthYear = triangle == 2 ? null : year - age - triangle,
                            DeathYear = year,
                            Deaths = deaths / scale,
                        }
            )
        );

    [Theory]
    [InlineData("Femme", "F", 0)]
    [InlineData("2", "F", 0)]
    [InlineData("vrouw", "F", 0)]
    [InlineData("h", "M", 0)]
    [InlineData("1", "M", 0)]
    [InlineData("?", "", 0)]
    [InlineData("0", "", 1)]
    public void Sex_is_read_in_any_usual_code(string code, string sex, int warnings)
    {
        var read = Extract.Read($"sex,death_date\n{code},1999");
        Assert.Equal((sex, warnings), (read.Deaths[0].Sex.Code(), read.Complaints.Count));
    }

    [Theory]
    [InlineData("la veille", "1900-03-01", "1900-02-28", 0)]
    [InlineData("Née de la veille", "1 mars 1896", "1896-02-29", 0)]
    [InlineData("né l’avant-veille", "1893-01-01", "1892-12-30", 0)]
    [InlineData("hodie", "1893-04-24", "1893-04-24", 0)]
    [InlineData("hier", "1893-04", "1893-03-31/1893-04-29", 0)]
    [InlineData("la veille", "", "", 1)]
    public void A_birth_may_be_dated_from_its_baptism(string birth, string baptism, string date, int warnings)
    {
        var read = Extract.Read($"birth_date,baptism_date\n{birth},{baptism}");
        Assert.Equal((date, warnings), (((BirthRecord)read.Records[0]).BirthDate.ToString(), read.Complaints.Count));
    }

    [Fact]
    public void NA_is_blank_except_as_a_surname_beside_given_names() =>
        Assert.Equal(
            [("NA", "Min", null), (null, null, null)],
            Extract
                .Read("surname,given_names,father_name,death_date\nNA,Min,NA,1999\nNA,NA,NA,1999")
                .Deaths.Select(d => (d.Surname, d.GivenNames, d.FatherName))
        );

    [Fact]
    public void A_row_of_totals_is_reported() =>
        Assert.Contains("may be a total", Extract.Read("id,age,death_date\nTotal,307,").Complaints.Single());

    [Theory]
    [InlineData(";90;1890;1980;3", "sex is missing")]
    [InlineData("F;94-90;1890;1980;3", "age '94-90' is not an age")]
    [InlineData(
        "F;90;1888;1980;3",
        "birth_year '1888' fits no Lexis triangle: a death at 90 in 1980 means a birth in 1890 or 1889"
    )]
    [InlineData("F;90;1891;1980;3", "birth_year '1891' fits no Lexis triangle")]
    [InlineData("F;90;1890;80;3", "death_year '80' is not a single year")]
    [InlineData("F;90;1890;1980;", "deaths is missing")]
    [InlineData("F;90;1890;1980;-3", "deaths '-3' is not a number")]
    [InlineData("F;90;1890;1980;12 5", "deaths '12 5' is not a number")]
    [InlineData("F;90;1890;1980;1,234", "deaths '1,234' may hold a decimal mark or a thousands mark")]
    [InlineData("F;90;1890;1980;1.234", "deaths '1.234' may hold a decimal mark or a thousands mark")]
    public void A_count_that_cannot_be_placed_or_read_is_rejected(string row, string reason) =>
        Assert.StartsWith(reason, Extract.Read($"sex;age;birth_year;death_year;deaths\n{row}").Rows.Single().Rejection);

    [Theory]
    [InlineData("4321,5", "1", 4321.5)]
    [InlineData("4\u202F321,5", "1", 4321.5)]
    [InlineData("4,321.5", "1", 4321.5)]
    [InlineData("1,234", "0,5", 1.234)]
    [InlineData("1,234", "0.5", 1234)]
    [InlineData("1.234", "0,5", 1234)]
    public void The_marks_in_a_count_are_read_as_the_file_uses_them(string count, string next, double deaths) =>
        Assert.Equal(
            deaths,
            (
                (DeathCount)
                    Extract
                        .Read($"sex;age;birth_year;death_year;deaths\nF;90;1890;1980;{count}\nM;90;1890;1980;{next}")
                        .Records[0]
            ).Deaths
        );

    private static Gen<SourceRecord> People(Gen<PersonRecord> kinds) =>
        Gen.Select(kinds, Words.Array[4], Sexes, Dates, Places, (person, text, sex, born, place) =>
            (SourceRecord)(
                person with
                {
                    Id = "p1",
                    Surname = text[0],
                    GivenNames = text[1],
                    FatherName = text[2],
                    MotherName = text[3],
                    Sex = sex,
                    BirthDate = born,
                    BirthPlace = place,
                }
            )
        );

    private static void AssertRoundTrip(RecordKind kind, Gen<SourceRecord> gen)
    {
        List<SourceRecord> records = [.. gen.Values(1000)];
        using var text = new StringWriter();
        using (var writer = new PlainCsvWriter(text, kind))
        {
            records.ForEach(writer.Write);
        }

        Assert.Equal(records, Extract.Read(text.ToString()).Unnumbered);
    }
}
