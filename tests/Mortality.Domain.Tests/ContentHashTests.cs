namespace Mortality.Domain.Tests;

public class ContentHashTests
{
    // Reviewers' decisions hang on these ids. The value is the start of SHA-256("a\u001Fb").
    [Fact]
    public void The_recipe_for_ids_is_fixed() => Assert.Equal("f04cdced9736a69d", ContentHash.Of("a", "b"));
}
