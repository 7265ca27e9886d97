namespace Mortality.Formats.Tests;

public class ColumnAliasesTests
{
    [Theory]
    [InlineData("Identifiant,NOM,Prénoms,Sexe,Né(e) le,Lieu de naissance,Date de deces")]
    [InlineData("id,Achternaam,Voornamen,Geslacht,Geboortedatum,Geboorteplaats,Overlijdensdatum")]
    [InlineData("ID,Last name,First names,Gender,Date of birth,Birthplace,DeathDate")]
    public void The_shipped_aliases_read_French_Dutch_and_English_headers(string header)
    {
        var options = new ReadOptions
        {
            Aliases = ColumnAliases.Parse(File.ReadAllText(Repository.PathOf("config/column-aliases.json"))),
        };
        Assert.Equal(
            Extract.Read(Samples.Deaths).Records,
            Extract.Read(header + Samples.Deaths[Samples.Deaths.IndexOf('\n')..], options).Records
        );
    }

    [Theory]
    [InlineData("{\n\"surname\": [nom]}", "line 2 is not valid JSON")]
    [InlineData("[]", "expected an object")]
    [InlineData("""{"surnom": ["nom"]}""", "'surnom' is not a column")]
    [InlineData("""{"surname": "nom"}""", "needs a list")]
    [InlineData("""{"surname": ["?"]}""", "no letter or digit")]
    [InlineData("""{"surname": ["nom"], "given_names": ["Nom"]}""", "both 'surname' and 'given_names'")]
    public void A_faulty_list_is_refused_with_its_cause(string json, string cause) =>
        Assert.Contains(cause, Assert.Throws<FormatException>(() => ColumnAliases.Parse(json)).Message);
}
