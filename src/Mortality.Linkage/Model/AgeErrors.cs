namespace Mortality.Linkage.Model;

/// <summary>
/// The ways in which a stated age goes wrong. Each kind spreads over the ages that it can give, more widely for older
/// people. How common each kind is, is learned.
/// </summary>
internal static class AgeErrors
{
    public const int OldestAge = 130;
    public const int AdultAge = 15;
    public const int OldAge = 60;

    public static readonly Level[] Kinds =
    [
        Level.Same,
        Level.OneYear,
        Level.WholeYears,
        Level.ManyYears,
        Level.Decade,
        Level.RoundedToFive,
        Level.RoundedToTen,
        Level.Guessed,
    ];

    // By kind, true age and stated age.
    private static readonly double[][][] Spread = Array.ConvertAll(Kinds, kind =>
        Enumerable.Range(0, OldestAge + 1).Select(age => SpreadOf(kind, age)).ToArray()
    );

    public static Factor FactorOf(int age) =>
        age switch
        {
            < AdultAge => Factor.ChildsAge,
            < OldAge => Factor.AdultsAge,
            _ => Factor.OldAge,
        };

    public static bool HasDirection(Level kind) =>
        kind is not (Level.Same or Level.RoundedToFive or Level.RoundedToTen or Level.Guessed);

    public static Level Direction(int stated, int age) => stated > age ? Level.Older : Level.Younger;

    /// <summary>The chance that someone of this age is given that one, by this kind of error.</summary>
    /// <param name="kind">A position in <see cref="Kinds"/>.</param>
    public static double Chance(ErrorRates rates, int kind, int age, int stated)
    {
        double chance = rates[FactorOf(age), Kinds[kind]] * Spread[kind][age][stated];

        // An infant's age can only be overstated.
        return HasDirection(Kinds[kind]) && age > 0
            ? 2 * rates[Factor.AgeError, Direction(stated, age)] * chance
            : chance;
    }

    /// <summary>The chance that someone of this age is given that one.</summary>
    public static double Chance(ErrorRates rates, int age, int stated)
    {
        // No register has enough gross errors to measure them: one age in 500, and ten years off on average.
        double chance = 1e-4 * Math.Exp(-Math.Abs(stated - age) / 10.0);
        for (int kind = 0; kind < Kinds.Length; kind++)
        {
            chance += Chance(rates, kind, age, stated);
        }

        return chance;
    }

    private static double[] SpreadOf(Level kind, int age)
    {
        double[] weights = [.. Enumerable.Range(0, OldestAge + 1).Select(stated => Weight(kind, age, stated))];
        double total = weights.Sum();
        return Array.ConvertAll(weights, weight => weight / total);
    }

    private static double Weight(Level kind, int age, int stated)
    {
        int error = Math.Abs(stated - age);
        return kind switch
        {
            Level.Same when error == 0 => 1,
            Level.OneYear when error == 1 => 1,
            Level.Decade when error == 10 => 1,
            Level.WholeYears when error > 1 => Math.Exp(-error / (1 + (0.03 * age))),
            Level.ManyYears when error > 1 => Math.Exp(-error / (2 + (0.1 * age))),
            Level.RoundedToFive when stated > 0 && stated % 5 == 0 => Math.Exp(-error / (1 + (0.02 * age))),
            Level.RoundedToTen when stated > 0 && stated % 10 == 0 => Math.Exp(-error / (2 + (0.07 * age))),

            // Many years off, and round. A ten is guessed three times as often as a five.
            Level.Guessed when stated > 0 && stated % 5 == 0 => (stated % 10 == 0 ? 3 : 1)
                * Math.Exp(-error / (3 + (0.15 * age))),
            _ => 0,
        };
    }
}
