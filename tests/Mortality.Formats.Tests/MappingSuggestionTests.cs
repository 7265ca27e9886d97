using System.Text.RegularExpressions;
using Mortality.Formats.Archives;
using Mortality.Formats.Concerns;
using Mortality.Formats.Tests.Plain;

namespace Mortality.Formats.Tests;

public sealed class MappingSuggestionTests
{
    [Theory]
    [InlineData("NM;PN;PP\nMARTIN;Rose;Paul\nORVEL;Paul;Louis\nTASSIN;Louis;Paul", "given_names=PN surname=NM")]
    [InlineData("LN;NM;PN\nVaubrac;Martin;Rose\nLorsay;Orvel;Paul", "given_names=PN surname=NM")]
    [InlineData("Prenom usuel;Nom usuel\nZélie;Martin\nAnthelme;Louis", "given_names=Prenom usuel surname=Nom usuel")]
    [InlineData("Nom;Patronyme\nOrvel;Martin\nTassin;Louis", "surname=Nom")]
    [InlineData(
        "Nom;Nom de jeune fille;Prénom 1;Prénom 2\nTassin;Martin;Rose;Anne",
        """given_names={"join":["Prénom 1","Prénom 2"]} maiden_name=Nom de jeune fille surname=Nom"""
    )]
    [InlineData(
        "Date de décès;D2;D3\n1999-11-02;1999-11-05;1893-04-24",
        "birth_date=D3 burial_date=D2 death_date=Date de décès"
    )]
    [InlineData("Nom;dt_dcd;dt_mariage\nOrvel;1999-11-02;1913-06-14", "death_date=dt_dcd surname=Nom")]
    public void Clear_headers_come_before_guesses_from_values(string table, string mapping)
    {
        MappingSuggestion suggestion = new(
            new Member(null, () => new MemoryStream(Extract.Utf8(table))),
            Table.Options,
            name => name is "MARTIN" or "ROSE" or "PAUL" or "LOUIS"
        );

        Assert.Equal(
            mapping,
            string.Join(
                ' ',
                suggestion
                    .Mapping.Select(pair => $"{pair.Key}={Regex.Unescape(pair.Value.ToJsonString()).Trim('"')}")
                    .Order(StringComparer.Ordinal)
            )
        );
    }
}
