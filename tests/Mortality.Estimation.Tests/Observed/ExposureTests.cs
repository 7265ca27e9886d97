using Mortality.Domain;
using Mortality.Domain.Dates;
using Mortality.Domain.Documents;
using Mortality.Domain.Lives;
using Mortality.Estimation.Observed;

namespace Mortality.Estimation.Tests.Observed;

public class ExposureTests
{
    [Fact]
    public void Individuals_add_the_part_of_each_year_that_they_lived()
    {
        var rates = Observations
            .Of([ObservedLife.DiedAt(99.5), ObservedLife.DiedAt(100.2), ObservedLife.DiedAt(102.5)], 100)
            .Rates;

        Assert.Equal(
            [(100, 1.0, 1.2), (101, 0.0, 1.0), (102, 1.0, 0.5)],
            rates.Select(rate => (rate.Age, rate.Deaths, Math.Round(rate.Exposure, 9)))
        );
    }

    [Theory]
    [InlineData(0.3)]
    [InlineData(1.5)]
    public void Mean_times_in_the_triangles_match_their_closed_forms(double mu)
    {
        // The integrals of t^k exp(-mu t) over [0, 1], by parts.
        double i0 = (1 - Math.Exp(-mu)) / mu,
            i1 = (i0 - Math.Exp(-mu)) / mu,
            i2 = ((2 * i1) - Math.Exp(-mu)) / mu;

        Assert.Equal((i1 - i2) / (i0 - i1), TriangleExposure.MeanTimeLived(isLower: true, mu), 1e-8);
        Assert.Equal(i2 / i1, TriangleExposure.MeanTimeLived(isLower: false, mu), 1e-8);
    }

    [Fact]
    public void Counts_by_triangle_give_the_exposure_of_the_lives_behind_them()
    {
        // Births spread evenly over the year, and lifetimes at evenly spaced quantiles of a constant hazard of 0.5.
        const int People = 365 * 500;
        var lives = Enumerable
            .Range(0, People)
            .Select(i =>
            {
                var birth = new DateOnly(1890, 1, 1).AddDays(i * 139 % 365);
                return new Lifespan(
                    birth,
                    birth.AddYears(95).AddDays((int)Math.Round(-Math.Log((i + 0.5) / People) / 0.5 * 365.25))
                );
            })
            .ToList();
        var counts = lives
            .CountBy(life => (life.Age.Years, IsLower: life.Death.Year - 1890 == life.Age.Years))
            .Select(cell => (cell.Key.Years, cell.Key.IsLower, cell.Value));

        var exact = Observations
            .Of([.. lives.Select(life => ObservedLife.FromDates(life.Birth, life.Death))], 95)
            .Rates;
        var counted = Triangles(95, [.. counts]);

        Assert.Equal(exact.Select(rate => rate.Deaths), counted.Select(rate => rate.Deaths));
        Assert.All(exact.Zip(counted).Take(4), pair =>
            Assert.Equal(1, pair.Second.Exposure / pair.First.Exposure, 0.001)
        );
    }

    [Fact]
    public void A_last_death_in_a_lower_triangle_has_a_sensible_rate() =>
        Assert.InRange(Triangles(100, (100, false, 3), (101, true, 1))[^1].Exposure, 0.25, 1.0 / 3);

    [Fact]
    public void No_deaths_give_no_rates() => Assert.Empty(Observations.Of(Array.Empty<ObservedLife>(), 90).Rates);

    private static IReadOnlyList<AgeRate> Triangles(int firstAge, params (int Age, bool IsLower, int Deaths)[] cells)
    {
        IEnumerable<DeathCount> counts = cells.Select(cell => new DeathCount
        {
            Sex = Sex.Female,
            Age = cell.Age,
            BirthYear = 1890,
            DeathYear = 1890 + cell.Age + (cell.IsLower ? 0 : 1),
            Deaths = cell.Deaths,
        });
        return Observations.Of(new CountedLives(Sex.Female, counts, firstAge).Lives, firstAge).Rates;
    }
}
