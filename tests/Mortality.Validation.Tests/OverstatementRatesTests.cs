using Mortality.Domain.Populations;
using Mortality.Validation.Review;
using Mortality.Validation.Risk;

namespace Mortality.Validation.Tests;

public class OverstatementRatesTests
{
    private static readonly Population Checked = new()
    {
        Name = "isle",
        ErrorRates = [new AgeErrorBand(105, 109, 3, 1000), new AgeErrorBand(110, 114, 18, 231)],
    };

    [Fact]
    public void A_published_rate_is_used_and_bounds_the_defaults_beside_it()
    {
        OverstatementRates rates = new(Checked);

        Assert.Equal(0.003, rates.At(107).Rate, 0.0001);
        Assert.Equal(18.0 / 231, rates.At(110).Rate, 0.002);
        Assert.InRange(rates.At(102).Rate, 0.001, 0.004);
        Assert.InRange(rates.At(118).Rate, 0.8, 1);
        Assert.Equal([true, false, false, true], ((int[])[104, 105, 114, 115]).Select(age => rates.At(age).IsDefault));
    }

    [Fact]
    public void The_studys_own_checks_are_pooled_within_their_band()
    {
        OverstatementRates rates = new(Checked);
        rates.Add(106, tested: 1000, overstated: 97);

        Assert.Equal(new OverstatementRate(0.05, IsDefault: false, HasOwnChecks: true), rates.At(109));
        Assert.Equal(rates.Stated(110), rates.At(110));
    }

    [Theory]
    [InlineData(1.0, 0)]
    [InlineData(0.8, 0.004)]
    [InlineData(0.2, 0.016)]
    public void A_register_with_gaps_hides_claims_to_an_elder_siblings_date(double covered, double hidden)
    {
        // Two in a hundred carry an elder's date. That shows only where both births are in the register.
        OverstatementRates rates = new(new Domain.Populations.Population { Name = "island" });
        double exposed = 0.02 * covered * covered;
        for (int person = 0; person < 100_000; person++)
        {
            rates.Add(92, new Linkage.Inference.AgeCheck(covered, exposed, exposed));
        }

        Assert.Equal(hidden, rates.DespiteBirth(92), 6);
    }

    [Fact]
    public void With_no_document_the_risk_is_the_rate_and_says_where_it_comes_from()
    {
        Assessment found = new Validator(Checked, new ValidationOptions())
            .Validate(Dossiers.Of("1890-03-10", "1997-06-01"))
            .Assessment;

        Assert.Equal(0.003, found.OverstatementProbability, 0.0001);
        Assert.False(found.BaseRate.Value.IsDefault);
    }
}
