using Mortality.Estimation.Tails;

namespace Mortality.Library.Tests;

public class TailExample
{
    [Fact]
    public void A_list_of_deaths_between_two_days_gives_the_true_scale()
    {
        // Invented people who live 1.5 years past 105 on average. The last of them reach that age as the list closes.
        var random = new Random(1);
        List<(DateOnly Birth, DateOnly Death)> lives =
        [
            .. Enumerable
                .Range(0, 3650)
                .Select(day => new DateOnly(1895, 1, 1).AddDays(day))
                .Select(birth =>
                    (birth, birth.AddYears(105).AddDays((int)(-1.5 * 365.25 * Math.Log(1 - random.NextDouble()))))
                ),
        ];

        TruncationWindow window = new(new DateOnly(2000, 1, 1), new DateOnly(2009, 12, 31));
        TailStudy study = TailStudy.Of(lives, threshold: 105, window, record: 122.45, people: 10_000);
        TailFit exponential = study.Comparison.Models[0];

        Assert.True(exponential.Estimates[0].Interval95?.Contains(1.5));
        Assert.Equal(Math.Exp(-1 / 1.5), exponential.OneMoreYear(110), 0.02);
        Assert.InRange(study.Records[0].Chance, 0.04, 0.16);
        Assert.True(study.Comparison.MeanIgnoringTruncation < 1.35);
    }
}
