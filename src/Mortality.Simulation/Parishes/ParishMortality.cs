using Mortality.Domain;
using Mortality.Domain.Dates;

namespace Mortality.Simulation.Parishes;

/// <summary>The true mortality of the parishes, the same for both sexes and in every year.</summary>
internal static class ParishMortality
{
    public const int AdultAge = 15;

    private const int LastAge = 110;

    private static readonly double[] ChanceOfDying = ChancesOfDying();

    /// <summary>The day of death of someone who lives to the birthday <paramref name="fromAge"/>.</summary>
    public static DateOnly DrawDeath(SeededRandom random, DateOnly birth, int fromAge)
    {
        int age = fromAge;
        while (age < LastAge && !random.Chance(ChanceOfDying[age]))
        {
            age++;
        }

        // Infants die mostly in their first weeks.
        int days = age == 0 ? random.Rank(365, 3) : random.Below(365);
        return DateOnly.FromDayNumber(Age.Birthday(birth, age) + days);
    }

    private static double[] ChancesOfDying()
    {
        double[] chances = new double[LastAge];
        chances[0] = 0.18;
        chances.AsSpan(1..5).Fill(0.035);
        chances.AsSpan(5..AdultAge).Fill(0.007);

        // Gompertz's law with Makeham's constant, by repeated products: Math.Pow is not the same on every machine.
        double senescence = 0.0004;
        for (int age = AdultAge; age < LastAge; age++)
        {
            double hazard = 0.005 + senescence;
            chances[age] = hazard / (1 + (hazard / 2));
            senescence *= 1.095;
        }

        return chances;
    }
}
