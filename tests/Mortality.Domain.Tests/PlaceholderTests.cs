using Mortality.Domain.Names;
using Mortality.Domain.Places;

namespace Mortality.Domain.Tests;

public class PlaceholderTests
{
    private static readonly Placeholders Shipped = Placeholders.Parse(
        File.ReadAllText(Repository.PathOf("config/placeholders.txt"))
    );

    [Theory]
    [InlineData("N.N.")]
    [InlineData("n. n.")]
    [InlineData("INCONNUE")]
    [InlineData("(inconnu)")]
    [InlineData("sans nom")]
    [InlineData("Sans-Prénom")]
    [InlineData("mère non dénommée")]
    [InlineData("né de père et mère inconnus")]
    [InlineData("onbekende vader")]
    [InlineData("patris ignoti")]
    [InlineData("Ignota")]
    [InlineData("name not known")]
    [InlineData("N/A")]
    [InlineData("X")]
    public void A_placeholder_is_a_blank(string written)
    {
        Assert.Null(Shipped.InName(written));
        Assert.True(Shipped.InPlace(new Place(written)).IsEmpty);
    }

    [Theory]
    [InlineData("Marie Inconnue", "Marie ?")]
    [InlineData("N.N. Zirel", "? Zirel")]
    [InlineData("Inconnu, Jean", "?, Jean")]
    [InlineData("N'Diaye", "N'Diaye")]
    [InlineData("Sans", "Sans")]
    [InlineData("Père", "Père")]
    [InlineData("Nonnon de Sanson", "Nonnon de Sanson")]
    [InlineData("Ignace Xavier", "Ignace Xavier")]
    public void Real_names_stay(string written, string read) => Assert.Equal(read, Shipped.InName(written));

    [Fact]
    public void A_place_keeps_its_letters_and_loses_a_filler_code() =>
        Assert.Equal(new Place("Paris X"), Shipped.InPlace(new Place("Paris X", "99999")));

    [Fact]
    public void A_misspelt_heading_is_named_by_its_line() =>
        Assert.StartsWith(
            "line 2",
            Assert.Throws<FormatException>(() => Placeholders.Parse("N.N.\n[companion]")).Message
        );
}
