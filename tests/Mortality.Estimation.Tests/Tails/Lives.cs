using Mortality.Domain.Lives;
using Mortality.Estimation.Tails;
using static Mortality.Estimation.Tests.Numeric;

namespace Mortality.Estimation.Tests.Tails;

/// <summary>Invented people, who reach 105 from 1990 to 1999.</summary>
internal static class Lives
{
    public static readonly TruncationWindow OneWindow = new(new DateOnly(1993, 1, 1), new DateOnly(2001, 12, 31));

    // Those born early have a gap between their two intervals, and some have only one of them.
    public static readonly TruncationWindow TwoWindows = new(
        new DateOnly(1991, 1, 1),
        new DateOnly(1996, 12, 31),
        new SecondWindow(107, new DateOnly(1995, 1, 1), new DateOnly(2006, 12, 31))
    );

    public static List<(DateOnly Birth, DateOnly Death)> Pareto(Random random, int count, double scale, double shape) =>
        Drawn(random, count, hazard => shape == 0 ? scale * hazard : scale * (Math.Exp(shape * hazard) - 1) / shape);

    /// <param name="years">The time lived, from the cumulative hazard at death.</param>
    public static List<(DateOnly Birth, DateOnly Death)> Drawn(Random random, int count, Func<double, double> years) =>
        [
            .. Enumerable
                .Range(0, count)
                .Select(_ => new DateOnly(1885, 1, 1).AddDays(random.Next(3650)))
                .Select(birth =>
                    (birth, birth.AddYears(105).AddDays((int)Math.Round(365.25 * years(Exponential(random)))))
                ),
        ];

    public static TailSample Sample(
        IEnumerable<(DateOnly Birth, DateOnly Death)> lives,
        int threshold,
        TruncationWindow window
    ) => TailSample.Of([.. lives.Select(life => ObservedLife.FromDates(life.Birth, life.Death))], threshold, window);

    /// <summary>Born on 1 January, and dead on a birthday.</summary>
    public static (DateOnly Birth, DateOnly Death) Of(int born, int age) =>
        (new DateOnly(born, 1, 1), new DateOnly(born + age, 1, 1));
}
