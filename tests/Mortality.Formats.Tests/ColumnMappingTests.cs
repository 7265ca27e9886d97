using Mortality.Formats.Tests.Archives;

namespace Mortality.Formats.Tests;

public class ColumnMappingTests
{
    private const string Odd = "NM,date,age,DC\nOrvel,1893-04-24,3,1999-11-02\n";
    private const string Mapping =
        """{ "surname": "NM", "birth_date": ["Date"], "death_date": "dc", "ignore": ["age"] }""";

    [Fact]
    public void A_mapping_names_overrules_and_ignores_headers()
    {
        var clean = Extract.Read("surname,birth_date,death_date\nOrvel,1893-04-24,1999-11-02\n").Records;

        Assert.Equal(clean, Packed.Read(Extract.Utf8(Odd), Mapping)[0].Records);
        Assert.Equal(
            clean,
            Assert.Single(Packed.Read(Zipped.Texts(("a.csv", Odd), ("a.csv.mapping.json", Mapping)))).Records
        );
    }

    [Fact]
    public void A_header_that_the_file_lacks_is_named() =>
        Assert.EndsWith(
            "lacks: SX",
            Assert.Single(Packed.Read(Extract.Utf8(Samples.Deaths), """{ "sex": "SX" }""")[0].Notes)
        );

    [Theory]
    [InlineData("{\n\n\n oops }", "line 4 is not valid JSON")]
    [InlineData("""{ "NM": "surname" }""", "'NM' is not a column")]
    [InlineData("""{ "surname": "NM", "id": "nm" }""", "stands for both")]
    public void A_wrong_mapping_refuses_the_file(string mapping, string cause) =>
        Assert.Contains(cause, Packed.RefusalOf(Extract.Utf8(Odd), mapping));
}
