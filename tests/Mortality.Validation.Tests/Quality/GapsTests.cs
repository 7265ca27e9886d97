using Mortality.Domain;
using Mortality.Domain.Dates;
using Mortality.Validation.Quality;

namespace Mortality.Validation.Tests.Quality;

public sealed class GapsTests
{
    private static readonly DateOnly From = new(1990, 1, 1);
    private static readonly DateOnly To = new(2009, 12, 31);

    [Theory]
    [InlineData(5)]
    [InlineData(200)]
    [InlineData(2000)]
    [InlineData(20000)]
    public void Seasonal_deaths_that_rise_and_taper_have_no_gap(int count) =>
        Assert.All(Enumerable.Range(0, 25), seed =>
            Assert.Empty(Gaps.InDates(Simulated(count, seed).Select(PartialDate.Of), From, To))
        );

    [Theory]
    [InlineData("1997-01-01", "1997-12-31")]
    [InlineData("2001-08-01", "2001-08-31")]
    [InlineData("2004-01-01", "2009-12-31")]
    public void A_lost_period_is_named(string first, string last)
    {
        (DateOnly start, DateOnly end) = (PartialDate.Parse(first).Earliest, PartialDate.Parse(last).Earliest);

        MissingPeriod gap = Assert.Single(
            Gaps.InDates(Simulated(20000, 1).Where(day => day < start || day > end).Select(PartialDate.Of), From, To)
        );

        Assert.Equal((start, end, 0.0), (gap.First, gap.Last, gap.Deaths));
    }

    [Fact]
    public void Late_registrations_do_not_hide_a_lost_year()
    {
        MissingPeriod gap = Assert.Single(
            Gaps.InDates(
                Simulated(20000, 1).Where((day, i) => day.Year != 2000 || i % 30 == 0).Select(PartialDate.Of),
                From,
                To
            )
        );

        Assert.Equal((new DateOnly(2000, 1, 1), new DateOnly(2000, 12, 31)), (gap.First, gap.Last));
    }

    [Fact]
    public void Deaths_known_only_by_year_leave_no_month_empty() =>
        Assert.Empty(
            Gaps.InDates(
                Simulated(20000, 1).Select(day => day.Year == 2000 ? PartialDate.Of(2000) : PartialDate.Of(day)),
                From,
                To
            )
        );

    [Fact]
    public void A_lost_triangle_is_named_and_a_cohort_that_dies_out_has_none()
    {
        DeathTally[] cohort =
        [
            .. Enumerable
                .Range(0, 24)
                .Select(i => new DeathTally(
                    Sex.Male,
                    90 + (i / 2),
                    1890,
                    1980 + ((i + 1) / 2),
                    Math.Round(1000 * Math.Pow(0.7, i))
                )),
        ];

        Assert.Empty(Gaps.InCohorts(cohort, 90));
        Assert.Equal(
            [new(Sex.Male, 1890, 91, false, 1, 0, (240 + 168) / 2)],
            Gaps.InCohorts([.. cohort.Where((_, i) => i != 3)], 90)
        );
    }

    [Fact]
    public void Years_not_listed_are_named() => Assert.Equal([1991, 1993], Gaps.InYears([1994, 1990, 1992]));

    // A triangle over twenty years, with a fifth more deaths than average in winter and a fifth fewer in summer.
    private static IEnumerable<DateOnly> Simulated(int count, int seed)
    {
        Random random = new(seed);
        return Enumerable
            .Range(0, count)
            .Select(_ => From.AddDays(random.Next(3653) + random.Next(3653)))
            .Where(day => 1.2 * random.NextDouble() < 1 + (0.2 * Math.Cos(2 * Math.PI * day.DayOfYear / 365)));
    }
}
