using Mortality.Domain.Names;

namespace Mortality.Domain.Tests;

public class FoldingTests
{
    [Theory]
    [InlineData("Hélène", "HELENE")]
    [InlineData("He\u0301le\u0300ne", "HELENE")]
    [InlineData("Bœuf Lætitia", "BOEUF LAETITIA")]
    [InlineData("  d’Hollander--Strauß ", "D HOLLANDER STRAUSS")]
    [InlineData("Łucja Sørensen Çelik Ÿ", "LUCJA SORENSEN CELIK Y")]
    [InlineData("Иванова", "ИВАНОВА")]
    [InlineData("...", "")]
    public void Names_fold_to_capitals_and_single_spaces(string written, string folded) =>
        Assert.Equal(folded, Folding.Fold(written));

    [Fact]
    public void A_long_run_of_ligatures_fits() =>
        Assert.Equal(string.Concat(Enumerable.Repeat("OE", 300)), Folding.Fold(new string('œ', 300)));
}
