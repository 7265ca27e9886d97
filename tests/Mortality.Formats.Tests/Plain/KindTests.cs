using Mortality.Domain.Documents;

namespace Mortality.Formats.Tests.Plain;

public sealed class KindTests
{
    private const string BothDates = "Nom,Date de naissance,Date de décès\nOrvel,1893-04-24,1999-11-02";
    private const string French = "Date,Nom,Prénom\n1893-04-24,Orvel,Rose";
    private const string Dutch = "Datum,Achternaam,Voornaam\n1893-04-24,Wiel,Aaltje";
    private const string English = "Date,Surname,Forename\n1893-04-24,Orvel,Rose";

    [Theory]
    [InlineData("Naissances", null)]
    [InlineData("T1", """{ "sheets": { "T1": { "kind": "births" } } }""")]
    [InlineData("T1", """{ "kind": "births" }""")]
    public void Births_that_note_a_death_stay_births(string name, string mapping)
    {
        List<Table> sheets = Table.Sheets(mapping, (name, BothDates), ("Décès", BothDates));

        Assert.Equal("1999-11-02", $"{sheets[0].Records<BirthRecord>()[0].NotedDeathDate}");
        Assert.Equal("1999-11-02", $"{sheets[1].Records<DeathRecord>()[0].DeathDate}");
    }

    [Fact]
    public void A_bare_death_column_among_births_is_a_note()
    {
        Table table = Table.Read("Nom,Date de naissance,Décès\nOrvel,1893-04-24,1999-11-02", kind: RecordKind.Births);

        Assert.Equal("1999-11-02", $"{table.Records<BirthRecord>()[0].NotedDeathDate}");
    }

    [Fact]
    public void Deaths_that_give_a_baptism_stay_deaths()
    {
        DeathRecord death = Table
            .Read("Date,Nom,Date de baptême\n1999-11-02,Orvel,1893-04-24", """{ "kind": "deaths" }""")
            .Records<DeathRecord>()[0];

        Assert.Equal("1893-04-24 1999-11-02", $"{death.BaptismDate} {death.DeathDate}");
    }

    [Theory]
    [InlineData(French, "Naissances", "D", "death 1893-04-24", false)]
    [InlineData(French, "B", "S 1890-1900", "burial 1893-04-24", false)]
    [InlineData(Dutch, "B", "D", "baptism 1893-04-24", false)]
    [InlineData(English, "M", "D", "death 1893-04-24", false)]
    [InlineData(English, "Births", "D", "act 1893-04-24", true)]
    [InlineData(French, "C", "D", "act 1893-04-24", true)]
    [InlineData(French, "Naissances", "Feuil2", "act 1893-04-24", true)]
    [InlineData(French, "1892", "1893", "act 1893-04-24", false)]
    public void A_sheet_named_by_a_letter_is_settled_or_questioned(
        string rows,
        string other,
        string name,
        string read,
        bool isQuestioned
    )
    {
        Table sheet = Table.Sheets(null, (other, rows), (name, rows))[1];

        Assert.Equal(
            (read, isQuestioned),
            (Act(sheet.Rows[0].Records[0]), sheet.Concerns.Contains("what this sheet holds"))
        );
    }

    [Theory]
    [InlineData(French, "N D M", RecordKind.Births, "act,,")]
    [InlineData(French, "N D M", RecordKind.Deaths, ",death,")]
    [InlineData(French, "B S M", RecordKind.Deaths, ",burial,")]
    [InlineData(French, "B S M", RecordKind.Evidence, ",,marriage")]
    [InlineData(French, "Naissance Baptême Décès", RecordKind.Births, "act,baptism,")]
    [InlineData(French, "D D D D ?", RecordKind.Deaths, "death,death,death,death,rejected")]
    [InlineData(Dutch, "D T B", RecordKind.Births, "baptism,,")]
    [InlineData(English, "B M D", RecordKind.Deaths, ",,death")]
    internal void A_column_of_types_gives_each_row_its_own(string table, string types, RecordKind kind, string acts)
    {
        List<Row> rows = Table.Read(WithTypes(table, types), kind: kind).Rows;

        Assert.Equal(
            acts,
            string.Join(
                ',',
                rows.Select(row =>
                    row.Rejection is null ? row.Records.Select(Act).FirstOrDefault()?.Split(' ')[0] : "rejected"
                )
            )
        );
    }

    [Theory]
    [InlineData(English, "D D")]
    [InlineData("Nom,Date de naissance\nOrvel,1893-04-24", "S M")]
    public void Letters_that_may_mean_something_else_are_questioned(string table, string types)
    {
        Table read = Table.Read(WithTypes(table, types));

        Assert.Equal(2, read.Records<BirthRecord>().Count);
        Assert.Contains("'Type' (a type of act)", read.Concerns);
    }

    [Theory]
    [InlineData(null, """holds evidence (plain CSV), not deaths; if its rows are deaths, write {"kind": "deaths"}""")]
    [InlineData("""{ "kind": "décès" }""", "the kind 'décès' is neither one of births, baptisms, deaths")]
    [InlineData("""{ "kind": 3 }""", "'kind' must be one of births")]
    [InlineData("""{ "kind": "deaths", "father_name": ["PP", "NP"] }""", """write {"join": ["PP", "NP"]}""")]
    public void A_refusal_says_what_to_write_in_the_mapping(string mapping, string advice)
    {
        const string Rows = "Date,Nom,Âge,PP,NP\n1999-11-02,Orvel,106,Louis,Orvel";

        Assert.Contains(
            advice,
            Assert.Throws<UnreadableFileException>(() => Table.Read(Rows, mapping, RecordKind.Deaths)).Message
        );
    }

    private static string WithTypes(string table, string types)
    {
        string[] lines = table.Split('\n');
        return string.Join('\n', types.Split(' ').Select(type => $"{type},{lines[1]}").Prepend($"Type,{lines[0]}"));
    }

    private static string Act(SourceRecord record) =>
        record switch
        {
            BirthRecord { BaptismDate.IsKnown: true } birth => $"baptism {birth.BaptismDate}",
            BirthRecord birth => $"act {birth.RegistrationDate}",
            DeathRecord { BurialDate.IsKnown: true } death => $"burial {death.BurialDate}",
            DeathRecord death => $"death {death.DeathDate}",
            _ => ((EvidenceRecord)record).Kind,
        };
}
