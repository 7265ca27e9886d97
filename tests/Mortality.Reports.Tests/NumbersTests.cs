using Mortality.Reports.Page;

namespace Mortality.Reports.Tests;

public sealed class NumbersTests
{
    [Theory]
    [InlineData(0.123456, 4, "0.1235")]
    [InlineData(-0.00123456, 2, "−0.0012")]
    [InlineData(0.99996, 4, "1.000")]
    [InlineData(718_204.6, 2, "718,205")]
    [InlineData(3.14159e-19, 3, "3.14×10⁻¹⁹")]
    [InlineData(2e30, 2, "2.0×10³⁰")]
    [InlineData(0, 4, "0")]
    [InlineData(double.NaN, 4, "–")]
    public void Significant_digits_stay_readable_at_any_size(double value, int digits, string expected) =>
        Assert.Equal(expected, Numbers.Significant(value, digits));
}
