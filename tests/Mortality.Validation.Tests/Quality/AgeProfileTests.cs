using Mortality.Domain;
using Mortality.Validation.Quality;

namespace Mortality.Validation.Tests.Quality;

public sealed class AgeProfileTests
{
    // 32,768 deaths at 93, half as many at each age after, and the last at 108.
    private static AgeProfile Halving => Profile(93, [.. Enumerable.Range(0, 16).Select(i => 32768 >> i)]);

    [Fact]
    public void Whipple_and_the_ratios_match_sums_by_hand()
    {
        Assert.Equal(new Ratio(8192 + 256 + 8, 65534), Halving.Whipple);
        Assert.Equal(new Ratio(15, 511), Halving.FiveYearSurvival(100));
        Assert.Equal(new Ratio(0, 15), Halving.FiveYearSurvival(105));
    }

    [Fact]
    public void Doubling_one_age_raises_its_index_to_two_to_the_four_fifths()
    {
        AgeHeap heap = Profile(98, 400, 200, 200, 50, 25).Heaping(100);

        Assert.Equal(Math.Pow(2, 0.8), heap.Index, 1e-12);
        Assert.Equal(100, heap.Expected, 1e-9);

        // z = ln 2 / sqrt(1/200 + (16/200 + 16/50 + 1/400 + 1/25) / 36) = 5.27.
        Assert.InRange(heap.P.Value, 6e-8, 8e-8);
    }

    [Fact]
    public void A_smooth_curve_is_no_heap_although_its_index_is_above_one()
    {
        AgeHeap heap = Profile(
                98,
                [.. Enumerable.Range(0, 5).Select(i => (int)(1e7 * Math.Exp((-0.4 * i) - (0.02 * i * i))))]
            )
            .Heaping(100);

        Assert.Equal(Math.Exp(0.04), heap.Index, 1e-5);
        Assert.Equal(0.5, heap.P.Value, 0.01);
    }

    [Fact]
    public void Nothing_is_said_of_ages_not_observed_and_nothing_tested_on_a_handful()
    {
        AgeProfile few = Profile(103, 1, 1, 4, 1, 1);

        Assert.Null(few.Whipple);
        Assert.Null(few.FiveYearSurvival(100));
        Assert.Null(few.Heaping(100));
        Assert.Null(few.Heaping(105).P);
        Assert.Null(Profile(90).Top());
    }

    [Fact]
    public void A_cut_and_a_pile_up_are_unlikely_and_a_natural_end_is_not()
    {
        Assert.Equal(Math.Pow(300.0 / 520, 20), Profile(106, 160, 80, 40, 20).Top().P, 1e-12);
        Assert.True(Chance.IsUnlikely(Profile(106, 80, 40, 20, 20).Top().P));
        Assert.False(Chance.IsUnlikely(Halving.Top().P));
        Assert.Equal(1, Profile(105, 50).Top().P);
    }

    [Fact]
    public void Men_at_the_top_are_tested_against_their_share_below()
    {
        AgeProfile ages = new(
            100,
            [new(Sex.Female, 100, 1890, 1990, 90), new(Sex.Male, 100, 1890, 1990, 6), new(Sex.Male, 105, 1890, 1995, 4)]
        );

        Assert.Equal(9, ages.SexRatio(100).Value.Value);
        Assert.Equal(1e-4, ages.ExcessOfMen(105).Value, 1e-12);
    }

    private static AgeProfile Profile(int firstAge, params int[] deaths) =>
        new(
            firstAge,
            [.. deaths.Select((count, i) => new DeathTally(Sex.Female, firstAge + i, 1890, 1890 + firstAge + i, count))]
        );
}
