using Mortality.Domain.Documents;
using Mortality.Domain.Places;

namespace Mortality.Formats.Tests.Plain;

public sealed class HeaderContextTests
{
    [Theory]
    [InlineData("Nom;Nom de jeune fille;Prénom", "Tassin;Orvel;Rose", "Orvel|Rose|")]
    [InlineData("Nom;Nom de naissance;Prénom", "Tassin;;Paul", "Tassin|Paul|")]
    [InlineData("Naam;Meisjesnaam;Voornaam", "Wiel;;Joost", "Wiel|Joost|")]
    [InlineData("Last name;Maiden name;Middle name;First name", "Tassin;Orvel;Ann;Rose", "Orvel|Rose Ann|")]
    [InlineData("Nom;Sexe;Prénom 1;Prénom 2;Prénom 3", "Orvel;F;Rose;Anne;", "Orvel|Rose Anne|")]
    [InlineData("Nom;Prénom;Nom 2;Prénom 2", "Orvel;Rose;Tassin;Paul", "Orvel|Rose|")]
    [InlineData(
        "Surname;Mother's first name;Mother's last name;Mother's maiden name",
        "Orvel;Eve;Orvel;Tassin",
        "Orvel||Eve Tassin"
    )]
    [InlineData("Prefix;First name;Last name", "Mrs;Rose;Orvel", "Orvel|Rose|")]
    [InlineData("Prefix;First name;Last name", "Rev. van der;Joost;Wiel", "van der Wiel|Joost|")]
    [InlineData("Tussenvoegsel;Voornaam;Achternaam", "de;Joost;", "|Joost|")]
    [InlineData("Tussenvoegsel;Voornaam;Patroniem;Achternaam", "de;Joost;Jans;", "Jans|Joost|")]
    [InlineData("Achternaam;Voornaam moeder;Tussenvoegsel moeder;Achternaam moeder", "Wiel;Aaltje;de;", "Wiel||Aaltje")]
    public void A_name_is_that_at_birth_and_has_no_title(string header, string row, string names)
    {
        BirthRecord birth = Table.Read($"{header}\n{row}").Records<BirthRecord>()[0];

        Assert.Equal(names, $"{birth.Surname}|{birth.GivenNames}|{birth.MotherName}");
    }

    [Theory]
    [InlineData("id.", null)]
    [InlineData("Idem", null)]
    [InlineData("dito", null)]
    [InlineData("DITTO", null)]
    [InlineData("\"\"\"\"", null)]
    [InlineData("Louis id.", "Louis ?")]
    [InlineData("Louis Ditto", "Louis Ditto")]
    [InlineData("Ida", "Ida")]
    public void A_ditto_mark_is_left_unknown_with_a_warning(string written, string read)
    {
        Table table = Table.Read($"Nom;Père;Lieu de naissance\nOrvel;Paul Orvel;Vaubrac\nTassin;{written};{written}");
        BirthRecord birth = table.Records<BirthRecord>()[1];

        Assert.Equal((read, read), (birth.FatherName, birth.BirthPlace.Label));
        Assert.Equal(read == written ? 0 : 2, table.Warnings.Count);
    }

    [Theory]
    [InlineData("Geboren;Te;Overleden;Te")]
    [InlineData("Né(e) le;Né(e) à;Décès;Décédé(e) à")]
    [InlineData("Geboortedag;Geboren te;Sterfdag;Overleden te")]
    [InlineData("Born;Born at;Died;At")]
    public void An_event_alone_heads_its_date_or_its_place(string header)
    {
        Table read = Table.Read($"surname;sex;{header}\nOrvel;F;24-04-1893;Vaubrac;02-11-1999;Lorsay");
        DeathRecord death = read.Records<DeathRecord>()[0];

        Assert.Equal(
            "1893-04-24 Vaubrac 1999-11-02 Lorsay",
            $"{death.BirthDate} {death.BirthPlace.Label} {death.DeathDate} {death.DeathPlace.Label}"
        );
        Assert.Empty(read.Concerns);
    }

    [Theory]
    [InlineData("Overleden", "ja")]
    [InlineData("Décédé à", "102 ans")]
    public void An_event_with_other_values_is_not_read(string header, string value) =>
        Assert.Single(Table.Read($"surname;sex;{header}\nOrvel;F;{value}").Records<BirthRecord>());

    [Fact]
    public void Numbers_that_may_be_days_or_codes_are_named() =>
        Assert.Contains("'Décès' (a date)", Table.Read("surname;sex;Décès\nOrvel;F;36466").Concerns);

    [Theory]
    [InlineData("Te")]
    [InlineData("Marié(e) à")]
    [InlineData("Département")]
    [InlineData("Pays")]
    public void A_place_that_is_not_read_is_named(string header) =>
        Assert.Contains(
            $"'{header}' (a place)",
            Table.Read($"death_date;surname;{header}\n1999-11-02;Orvel;Lorsay").Concerns
        );

    [Theory]
    [InlineData("1053;|75056;", "01053|75056")]
    [InlineData("1053.0;|75056.0;", "01053|75056")]
    [InlineData("1053;France", "01053")]
    [InlineData("1053;|9000;", "1053|9000")]
    [InlineData("1000;Belgique|75056;", "1000|75056")]
    public void A_code_gets_back_its_zero_only_where_it_is_no_postcode(string rows, string codes) =>
        Assert.Equal(
            codes.Split('|'),
            Table
                .Read($"birth_place_code;birth_country;surname\n{rows.Replace("|", ";Orvel\n")};Orvel")
                .Records<BirthRecord>()
                .Select(birth => birth.BirthPlace.Code)
        );

    [Theory]
    [InlineData("1053", null, "Unknown")]
    [InlineData("1053", "Belgique", "Outside")]
    [InlineData("01053", null, "Inside")]
    [InlineData("97105", null, "Outside")]
    public void Four_digits_alone_put_nobody_outside(string code, string country, string whereabouts)
    {
        Territory territory = new()
        {
            Name = "mainland",
            Names = new HashSet<string>(),
            PartOf = new HashSet<string> { "FRANCE" },
            OtherNames = new HashSet<string>(),
            InsideCodes = new("^[0-8][0-9]{4}$"),
            OutsideCodes = new("."),
        };

        Assert.Equal(whereabouts, $"{territory.Locate(new(Code: code, Country: country))}");
    }
}
