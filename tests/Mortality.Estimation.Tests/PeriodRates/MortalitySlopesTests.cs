using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;
using Mortality.Estimation.LifeTables;
using Mortality.Estimation.PeriodRates;

namespace Mortality.Estimation.Tests.PeriodRates;

public class MortalitySlopesTests
{
    [Fact]
    public void Rates_alone_give_the_derivative_of_a_log_quadratic_law_even_where_the_window_narrows()
    {
        RateSurface surface = new(
            Enumerable
                .Range(60, 41)
                .Select(age => new RateCell(2000, age, Math.Exp(-14 + (0.2 * age) - (0.0007 * age * age))))
        );

        var slopes = MortalitySlopes.Of(surface);

        Assert.Equal(Enumerable.Range(62, 37), slopes.Cells.Select(cell => cell.Age));
        Assert.All(slopes.Cells, cell => Assert.Equal(0.2 - (0.0014 * cell.Age), cell.Slope, 1e-10));
        Assert.Contains(slopes.Warnings, warning => warning.Code == "no_deaths");
    }

    [Fact]
    public void Over_many_Poisson_samples_the_slope_is_unbiased_and_its_error_is_its_spread()
    {
        Random random = new(11);
        RateCell Draw(int year, int age)
        {
            double exposure = 300 * Math.Exp(-0.4 * (age - 100));
            return new RateCell(year, age, null)
            {
                Exposure = exposure,
                Deaths = Poisson.Sample(random, exposure * 0.35 * Math.Exp(0.08 * (age - 100))),
            };
        }

        RateSurface surface = new(
            Enumerable.Range(1, 2000).SelectMany(year => Enumerable.Range(100, 9).Select(age => Draw(year, age)))
        );

        IReadOnlyList<SlopeCell> cells = MortalitySlopes
            .Of(surface, new SlopeOptions { FromAge = 104, ToAge = 104 })
            .Cells;

        double spread = cells.Select(cell => cell.Slope).StandardDeviation();
        Assert.Equal(0.08, cells.Average(cell => cell.Slope), 0.003);
        Assert.Equal(1, cells.Average(cell => cell.StandardError.Value) / spread, 0.05);
        Assert.InRange(
            cells.Count(cell => Math.Abs(cell.Slope - 0.08) < 1.96 * cell.StandardError) / 2000.0,
            0.935,
            0.965
        );
    }

    [Fact]
    public void Ages_with_few_deaths_have_no_slope()
    {
        var slopes = MortalitySlopes.Of(
            new RateSurface(
                Enumerable.Range(95, 15).Select(age => new RateCell(2000, age, null) { Deaths = 2, Exposure = 5 })
            )
        );

        Assert.Empty(slopes.Cells);
        Assert.Equal("slopes_left_out", Assert.Single(slopes.Warnings).Code);
    }
}
