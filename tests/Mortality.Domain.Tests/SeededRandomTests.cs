namespace Mortality.Domain.Tests;

public class SeededRandomTests
{
    [Fact]
    public void Next_gives_the_known_SplitMix64_sequence()
    {
        var random = new SeededRandom(0);

        Assert.Equal(
            [0xE220A8397B1DCDAF, 0x6E789E6AA1B965F4, 0x06C45D188009454F],
            new[] { random.Next(), random.Next(), random.Next() }
        );
    }

    [Theory]
    [InlineData(1, 1)]
    [InlineData(4, 2)]
    [InlineData(50, 3)]
    public void Rank_follows_the_Zipf_Mandelbrot_law(int count, int flatness)
    {
        const int Draws = 100_000;
        var random = new SeededRandom(5);
        int[] seen = new int[count];
        for (int i = 0; i < Draws; i++)
        {
            seen[random.Rank(count, flatness)]++;
        }

        double total = Enumerable.Range(0, count).Sum(rank => 1.0 / (rank + flatness));
        Assert.All(seen, (observed, rank) =>
        {
            double expected = Draws / total / (rank + flatness);
            Assert.Equal(expected, observed, 4 * Math.Sqrt(expected));
        });
    }
}
