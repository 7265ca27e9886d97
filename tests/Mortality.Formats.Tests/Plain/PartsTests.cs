using Mortality.Domain.Documents;
using Mortality.Formats.Archives;
using Mortality.Formats.Concerns;
using Mortality.Formats.Plain;
using Mortality.Formats.Tests.Xlsx;

namespace Mortality.Formats.Tests.Plain;

public sealed class PartsTests
{
    [Theory]
    [InlineData("Prénom de la mère", "mother_given_names")]
    [InlineData("Father's last name", "father_surname")]
    [InlineData("vadersnaam", "father_name")]
    [InlineData("Tussenvoegsel moeder", "mother_prefix")]
    [InlineData("dateNaissJour", "birth_day")]
    [InlineData("Overlijdensjaar", "death_year")]
    [InlineData("Nom du père de l'épouse", "bride_father_surname")]
    [InlineData("code_INSEE_décès", "death_place_code")]
    [InlineData("Profession du père", null)]
    [InlineData("Âge de la mère", null)]
    [InlineData("code postal naissance", null)]
    [InlineData("Décès", null)]
    [InlineData("Code", null)]
    [InlineData("Nom du marié", "groom_surname")]
    [InlineData("Âge du marié", "groom_age")]
    [InlineData("Prénom de la mariée", "bride_given_names")]
    [InlineData("Prénom du père du futur", "groom_father_given_names")]
    [InlineData("Marié(e) le", "marriage_date")]
    [InlineData("Marié", null)]
    [InlineData("Âge en mois", "age_in_months")]
    [InlineData("Unité de l'âge", "age_unit")]
    public void A_header_is_read_by_its_words(string header, string column) =>
        Assert.Equal(column, HeaderWords.ColumnOf(header));

    [Theory]
    [InlineData("4;3;1893", "1893-03-04")]
    [InlineData("4.0;3.0;1893.0", "1893-03-04")]
    [InlineData("1er;mars;1893", "1893-03-01")]
    [InlineData("4;9bre;1893", "1893-11-04")]
    [InlineData("12;germinal;an II", "1794-04-01")]
    [InlineData(";maart;1893", "1893-03")]
    [InlineData("0;3;1893", "1893-03")]
    [InlineData("4;NA;1893", "1893")]
    [InlineData("4;3;", "")]
    public void A_date_in_three_columns_is_as_precise_as_they_are(string parts, string date)
    {
        Extract read = Extract.Read($"nom;jour de naissance;mois de naissance;année de naissance\nOrvel;{parts}\n");

        Assert.Equal(date, ((BirthRecord)read.Records[0]).BirthDate.ToString());
        Assert.Empty(read.Complaints);
    }

    [Theory]
    [InlineData("Aaltje;;van der;Wiel", "van der Wiel", "Aaltje")]
    [InlineData("Aaltje;;van der;van der Wiel", "van der Wiel", "Aaltje")]
    [InlineData("Aaltje;Jans;;Wiel", "Wiel", "Aaltje Jans")]
    [InlineData("Aaltje;Jans;;", "Jans", "Aaltje")]
    public void A_Dutch_name_is_put_together(string parts, string surname, string given)
    {
        var birth = (BirthRecord)Extract.Read($"Voornaam;Patroniem;Tussenvoegsel;Achternaam\n{parts}\n").Records[0];

        Assert.Equal((surname, given), (birth.Surname, birth.GivenNames));
    }

    [Theory]
    [InlineData("102 ans", 102, "")]
    [InlineData("8 jours", 0, "")]
    [InlineData("4/12", 0, "")]
    [InlineData("101 3/12", 101, "")]
    [InlineData("100,5", 100, "")]
    [InlineData("ca. 90 jaar", 90, "")]
    [InlineData("100 ans et plus", null, "1789-06-02/1799-06-01")]
    [InlineData("1,5 mois", null, "")]
    public void An_age_keeps_its_unit_and_its_open_end(string age, int? years, string born)
    {
        DeathRecord death = Extract.Read($"nom;date de décès;âge\nOrvel;1899-06-01;{age}\n").Deaths[0];

        Assert.Equal((years, born), (death.StatedAge?.Years, death.BirthDate.ToString()));
    }

    [Fact]
    public void A_marriage_gives_evidence_on_both_spouses_and_a_rough_age_pins_nothing()
    {
        Extract read = Extract.Read(
            "Date du mariage;Commune;Nom de l'époux;Prénom de l'époux;Âge de l'époux;Nom de l'épouse;Prénom de "
                + "l'épouse;Âge de l'épouse;Prénom du père de l'épouse;Nom du père de l'épouse\n"
                + "1913-06-14;Vaubrac;Orvel;Paul;25 ans;Tassin;Rose;environ 19 ans;Louis;Tassin\n"
        );

        Assert.Equal(
            [
                "marriage 1913-06-14 Vaubrac Male Orvel 25 True  Rose Tassin",
                "marriage 1913-06-14 Vaubrac Female Tassin 19 False Louis Tassin Paul Orvel",
            ],
            read.Records.Cast<EvidenceRecord>()
                .Select(r =>
                    $"{r.Kind} {r.Date} {r.Place.Label} {r.Sex} {r.Surname} {r.Age} {r.PinsBirthDate} "
                    + $"{r.FatherName} {r.SpouseName}"
                )
        );
    }

    [Fact]
    public void Each_sheet_is_read_as_what_its_name_or_its_mapping_says()
    {
        string rows = Book.Rows("Date,Nom,Prénom\n1893-04-24,Orvel,Rose");
        using MemoryStream book = new(
            Zipped.Texts(
                Book.Parts(
                    "",
                    ("Baptêmes", rows),
                    ("Mariages", rows),
                    ("Sépultures", rows),
                    ("T4", Book.Rows("A,B,J,M,Y\nOrvel,Rose,24,avril,1893"))
                )
            )
        );
        ColumnMapping mapping = ColumnMapping.Read(() =>
            new MemoryStream(
                Extract.Utf8(
                    """
                    { "surname": "Nom", "given_names": "Prénom", "sheets": { "T4": { "kind": "deaths", "surname": { "join": ["B", "A"] }, "death_date": { "day": "J", "month": "M", "year": "Y" } } } }
                    """
                )
            )
        );

        SourceRecord[] records =
        [
            .. Members
                .Of(book, ColumnAliases.None, mapping)
                .Select(sheet =>
                    ExtractReader.Open(sheet, new ReadOptions { Kind = sheet.OwnKind }).Rows().Single().Records[0]
                ),
        ];

        Assert.Equal(
            ("", "1893-04-24"),
            ($"{((BirthRecord)records[0]).BirthDate}", $"{((BirthRecord)records[0]).BaptismDate}")
        );
        Assert.Equal("marriage", ((EvidenceRecord)records[1]).Kind);
        Assert.Equal("1893-04-24", $"{((DeathRecord)records[2]).BurialDate}");
        Assert.Equal(
            ("Rose Orvel", "1893-04-24"),
            (((DeathRecord)records[3]).Surname, $"{((DeathRecord)records[3]).DeathDate}")
        );
    }

    [Theory]
    [InlineData("<Application>Microsoft Excel</Application><AppVersion>3.1</AppVersion>", "", "1894-12-31")]
    [InlineData("<AppVersion>12.0000</AppVersion>", "<fileVersion appName=\"xl\" rupBuild=\"4505\"/>", "1895-01-01")]
    [InlineData("<Application>Other</Application>", "", "1894-12-31/1895-01-01")]
    public void A_date_before_1900_is_counted_as_its_writer_counts(string application, string settings, string date)
    {
        string rows = Book.Row(1, "surname", "birth_date") + Book.Row(2, "Orvel", Book.Date(-1825));
        using MemoryStream book = new(
            Zipped.Texts([
                .. Book.Parts(settings, ("One", rows)),
                ("docProps/app.xml", $"<Properties>{application}</Properties>"),
            ])
        );

        Row row = ExtractReader.Open(Members.Of(book, ColumnAliases.None).Single(), new ReadOptions()).Rows().Single();

        Assert.Equal(
            (date, date.Contains('/')),
            ($"{((BirthRecord)row.Records[0]).BirthDate}", row.Warnings.Count > 0)
        );
    }

    [Fact]
    public void A_suggested_mapping_reads_a_table_of_unknown_headers()
    {
        byte[] table = Extract.Utf8(
            "K;V1;V2;V3;J;M;A;DT2\n7;ORVEL;Marie;F;24;4;1893;1999-11-02\n9;TASSIN;Jean;M;3;12;1890;1991-01-20\n"
        );
        Member member = new(null, () => new MemoryStream(table));

        string json = new MappingSuggestion(member, new ReadOptions(), name => name == "MARIE").Mapping.ToJsonString();
        Row row = ExtractReader
            .Open(
                member with
                {
                    Mapping = ColumnMapping.Read(() => new MemoryStream(Extract.Utf8(json))),
                },
                new ReadOptions()
            )
            .Rows()
            .First();

        var death = (DeathRecord)row.Records[0];
        Assert.Equal(
            "7 ORVEL Marie Female 1893-04-24 1999-11-02",
            $"{death.Id} {death.Surname} {death.GivenNames} {death.Sex} {death.BirthDate} {death.DeathDate}"
        );
    }
}
