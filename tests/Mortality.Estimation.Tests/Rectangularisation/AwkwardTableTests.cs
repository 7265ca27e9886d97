using MathNet.Numerics.Distributions;
using Mortality.Estimation.LifeTables;
using Mortality.Estimation.Rectangularisation;
using static Mortality.Estimation.Tests.Rectangularisation.Curves;

namespace Mortality.Estimation.Tests.Rectangularisation;

public class AwkwardTableTests
{
    [Fact]
    public void A_war_draws_the_shortest_interval_but_not_the_mode()
    {
        SurvivalIndicators of = Indicators(age => Gompertz(age) * (1 - (0.6 * Normal.CDF(24, 4, age))));

        Assert.InRange(of.C25.From, 20, 24);
        Near(Mode, of.ModalAge, 0.05);
        Near(0.4 * Slope / Math.E, of.FastestDecline, 0.0001);
        Assert.Equal(["early_peak"], of.Codes());
    }

    [Fact]
    public void Two_peaks_of_one_height_make_the_mode_doubtful()
    {
        SurvivalIndicators of = Indicators(age => 1 - ((Normal.CDF(70, 6, age) + Normal.CDF(84, 6, age)) / 2));

        Assert.Contains("flat_mode", of.Codes());
    }

    [Fact]
    public void Evenly_spread_deaths_have_no_mode()
    {
        SurvivalIndicators of = Indicators(age => 1 - (age / 100), firstAge: 1, openAge: 99);

        Assert.Null(of.ModalAge);
        Near(49.5, of.Iqr.Width, 1e-9);
    }

    [Fact]
    public void An_open_group_that_hides_the_mode_is_not_taken_for_it()
    {
        SurvivalIndicators of = Indicators(Gompertz, openAge: 80);

        Assert.Null(of.ModalAge);
        Assert.Equal(["wide_open_age", "no_adult_mode"], of.Codes());
    }

    [Fact]
    public void A_table_from_80_describes_those_who_reach_it()
    {
        SurvivalIndicators of = Indicators(Gompertz, firstAge: 80);

        Assert.Null(of.E0);
        Assert.Null(of.CentileAfter65(50));
        Assert.Null(of.SharpestCorner);
        Near(Mode, of.ModalAge, 0.15);
        Near(0.5, (Gompertz(of.C50.From) - Gompertz(of.C50.To)) / Gompertz(80), 0.001);
        Assert.Equal(["starts_above_zero", "no_corner_or_plateau"], of.Codes());
    }

    [Fact]
    public void A_rate_that_nobody_survives_ends_the_curve()
    {
        var of = SurvivalIndicators.Of(LifeTable.FromRates([.. Enumerable.Repeat(0.0, 40), 4, 0.1, 0.1], Unsmoothed));

        Near(40.25, of.E0, 1e-9);
        Near(0.25 * Math.Log(2), of.C50.Width, 0.001);
        Assert.Equal(40, of.C50.From);
        Assert.Null(of.CentileAfter65(50));
    }

    [Fact]
    public void The_shortest_interval_is_no_longer_than_any_on_a_fine_grid()
    {
        Random random = new(3);
        for (int trial = 0; trial < 40; trial++)
        {
            double[] rates =
            [
                .. Enumerable
                    .Range(0, random.Next(40))
                    .Select(_ => random.Next(4) == 0 ? 0 : Math.Pow(random.NextDouble(), 6)),
                0.3,
            ];
            SurvivalCurve curve = new(LifeTable.FromRates(rates, Unsmoothed));
            double share = 0.05 + (0.5 * random.NextDouble());
            int fromAge = trial % 2 * Math.Min(3, rates.Length - 1);
            double[] starts =
            [
                .. Enumerable
                    .Range(100 * fromAge, 5000)
                    .Select(step => step / 100.0)
                    .Where(age => curve.At(age) >= share),
            ];

            AgeSpan? found = ShortestInterval.Holding(curve, share, fromAge);

            Assert.Equal(starts.Length > 0, found.HasValue);
            if (found is { } span)
            {
                Assert.InRange(starts.Min(age => curve.AgeAt(curve.At(age) - share) - age) - span.Width, -1e-9, 0.01);
                Near(share, curve.At(span.From) - curve.At(span.To), 1e-9);
                Assert.InRange(span.From, fromAge, 100);
            }
        }
    }

    [Theory]
    [InlineData(0)]
    [InlineData(100)]
    [InlineData(double.NaN)]
    public void A_centile_outside_its_range_is_refused(double percent) =>
        Assert.Throws<ArgumentOutOfRangeException>(() => Indicators(Gompertz).CentileAfter65(percent));
}
