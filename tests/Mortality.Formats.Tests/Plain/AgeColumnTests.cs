using Mortality.Domain.Documents;

namespace Mortality.Formats.Tests.Plain;

public sealed class AgeColumnTests
{
    private const string French = "Nom;Date de décès;Âge";
    private const string Dutch = "Achternaam;Overlijdensdatum;Leeftijd";
    private const string English = "surname;death_date;age";

    [Theory]
    [InlineData(Dutch, "25 j|98 jr|31 j.|ca. 60 j|2,5 j", "25|98|31|60|2")]
    [InlineData(French, "25 j|8 jr", "0+25|0+8")]
    [InlineData(French, "45 j|102 ans", "0+45|102")]
    [InlineData(French, "25 j|89 jaar", "25|89")]
    [InlineData(French, "25 j|89 j", "?|?")]
    [InlineData(French, "25 j|89 jaar|3 mois", "?|89|0")]
    [InlineData(English, "25 j|98 jr", "?|?")]
    [InlineData(English, "25 j|3 m 25 j", "0+25|0")]
    [InlineData(English, "25 j|25 j 3 m|92j 3m 5d", "25|25|92")]
    public void A_j_is_days_or_years_as_its_table_shows(string header, string ages, string read) =>
        Assert.Equal(read, Ages(header, ages));

    [Theory]
    [InlineData("Age years;Age months;Age days", "104;11;20|;11;20|104;;20|0;0;3|;;", "104|0|104+20|0+3|")]
    [InlineData("Ans;Mois;Jours", "104;11;20|;18;|?;3;|104;?;20", "104|1|?|104")]
    [InlineData("Âge;Âge en mois", "1;18|104;1250", "1|104")]
    [InlineData("Âge (jours)", "95", "0+95")]
    [InlineData("Âge;Unité", "102;ans|95;jours|18;M|95;J|102;|95;2|95;idem", "102|0+95|1|0+95|102|?|?")]
    [InlineData("Unité;Sexe;Âge", "J;F;95|A;F;102", "0+95|102")]
    [InlineData("Leeftijdseenheid;Leeftijd", "dagen;95", "0+95")]
    public void An_age_is_put_together_from_its_columns(string columns, string ages, string read) =>
        Assert.Equal(read, Ages($"surname;death_date;{columns}", ages));

    [Fact]
    public void The_month_of_a_date_is_no_part_of_the_age_before_it()
    {
        DeathRecord death = Table
            .Read("Nom;Âge;Mois;Année\nOrvel;0;11;1999", """{ "kind": "deaths" }""")
            .Records<DeathRecord>()[0];

        Assert.Equal("1999-11", $"{death.DeathDate}");
    }

    [Fact]
    public void A_unit_under_an_unknown_header_is_questioned() =>
        Assert.Contains("'U' (a part of an age)", Table.Read($"U;{French}\njours;Orvel;1999-11-02;95").Concerns);

    // Years, and any days after a plus. A question mark is an age left unknown with a warning.
    private static string Ages(string header, string rows) =>
        string.Join(
            '|',
            Table
                .Read($"{header}\n{string.Join('\n', rows.Split('|').Select(row => $"Orvel;1999-11-02;{row}"))}")
                .Rows.Select(row =>
                    ((DeathRecord)row.Records[0]).StatedAge is { } age
                        ? $"{age.Years}+{age.Days}".TrimEnd('+')
                        : new string('?', Math.Min(1, row.Warnings.Count))
                )
        );
}
