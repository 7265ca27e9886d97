using Mortality.Estimation.Hazards;
using static Mortality.Estimation.Tests.Numeric;

namespace Mortality.Estimation.Tests.Hazards;

public class KaplanMeierTests
{
    [Fact]
    public void Late_entry_censoring_and_ties_match_a_hand_calculation()
    {
        // At 100.5 one of 4 dies: the one last seen then is at risk, and the one who enters then is not. At 101.5 one
        // of 3 dies.
        KaplanMeier curve = Fit(
            Life(0, 100.5),
            Life(0, 100.5, died: false),
            Life(0, 101.5),
            Life(0, 102.5),
            Life(100.5, 102.2, died: false)
        ).Curves[0];

        Assert.Equal([1, 0.75, 0.5], curve.Years.Select(year => year.Start.Survival));
        Assert.Equal(
            [(4, 1, 1, 1), (3, 0, 1, 0), (2, 0, 1, 1)],
            curve.Years.Select(year => (year.AtRisk, year.Entered, year.Deaths, year.Censored))
        );
        double greenwood = Math.Sqrt((1 / 12.0) + (1 / 6.0));
        Assert.Equal(
            Math.Pow(0.5, Math.Exp(1.959964 * greenwood / Math.Log(2))),
            curve.At(102).Survival95.Value.Low,
            1e-6
        );
    }

    [Fact]
    public void Someone_who_dies_on_entry_was_at_risk()
    {
        // One of 4 dies at 100.5. The other who enters then is not yet at risk.
        KaplanMeier curve = Fit(
            Life(0, 101.5),
            Life(0, 102.5),
            Life(0, 103.5),
            Life(100.5, 100.5),
            Life(100.5, 104)
        ).Curves[0];

        Assert.Equal(0.75, curve.At(101).Survival);
    }

    [Fact]
    public void A_death_on_a_birthday_belongs_to_the_new_age()
    {
        KaplanMeier curve = Fit(Life(0, 100), Life(0, 101), Life(0, 101.5), Life(0, 102)).Curves[0];

        Assert.Equal([1, 0.75, 0.25], curve.Years.Select(year => year.Start.Survival));
    }

    [Fact]
    public void A_risk_set_that_empties_leaves_the_run_with_most_deaths()
    {
        HazardComparison fit = Fit(Life(100, 100.2), Life(101, 101.5), Life(101, 102.5), Life(110, 112));

        Assert.Equal((101, 102.5), (fit.Curves[0].FromAge, fit.Curves[0].ToAge));
        Assert.Equal(0.5, fit.Curves[0].At(102).Survival);
        Assert.Contains("2 of 4 deaths", fit.Warnings.Single(warning => warning.Code == "empty_risk_set").Message);
    }

    [Fact]
    public void The_band_covers_the_true_survival()
    {
        var random = new Random(5);
        Lifetime Person(int i)
        {
            double entry = 100 + (i % 3 / 2.0);
            double years = Exponential(random) / 0.5;
            double followed = 6 * random.NextDouble();
            return Life(entry, entry + Math.Min(years, followed), years < followed);
        }

        int covered = Enumerable
            .Range(0, 300)
            .Count(_ =>
                Fit([.. Enumerable.Range(0, 120).Select(Person)])
                    .Curves[0]
                    .At(102)
                    .Survival95.Value.Contains(Math.Exp(-1))
            );

        Assert.InRange(covered, 275, 295);
    }

    private static Lifetime Life(double entry, double exit, bool died = true) =>
        new(entry, exit, died, 1890, IsMale: false);

    private static HazardComparison Fit(params Lifetime[] lives) => HazardComparison.Fit(lives, 100);
}
