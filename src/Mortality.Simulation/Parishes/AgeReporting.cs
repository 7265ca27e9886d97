using Mortality.Domain;
using Mortality.Domain.Dates;

namespace Mortality.Simulation.Parishes;

/// <summary>The age that a priest is told, or guesses.</summary>
/// <param name="roughness">See <see cref="ParishOptions.AgeRoughness"/>.</param>
internal sealed class AgeReporting(SeededRandom random, double roughness)
{
    private const int NewbornDays = 30;
    private const int OldAge = 60;
    private const int HighestStatedAge = 115;
    private const double ChildYearOff = 0.12;
    private const double MeanErrorPerYearOfAge = 0.042;
    private const double OverstatedWhenOld = 0.68;
    private const double Rounded = 0.35;
    private const double MostRounded = 0.6;

    public StatedAge Stated(DateOnly birth, DateOnly on)
    {
        Age age = Age.Between(birth, on);
        return age.Years switch
        {
            0 => new StatedAge(0, age.Days < NewbornDays ? age.Days : null),
            < ParishMortality.AdultAge => new StatedAge(OfChild(age.Years)),
            _ => new StatedAge(OfAdult(age.Years)),
        };
    }

    private int OfChild(int age) => random.Chance(ChildYearOff * roughness) ? age + random.Sign() : age;

    private int OfAdult(int age)
    {
        // Two geometric draws, not one: even in a rough register a single one would leave one age in seven exact.
        double mean = MeanErrorPerYearOfAge * age * roughness;
        int error = Geometric(mean / 2) + Geometric(mean / 2);
        int stated = random.Chance(age >= OldAge ? OverstatedWhenOld : 0.5) ? age + error : age - error;
        if (random.Chance(Math.Min(Rounded * roughness, MostRounded)))
        {
            int step = age >= 30 && random.Chance(0.5) ? 10 : 5;

            // A 5 goes up or down with equal chance.
            stated = (stated + ((step - random.Below(2)) / 2)) / step * step;
        }

        return Math.Clamp(stated, ParishMortality.AdultAge, HighestStatedAge);
    }

    private int Geometric(double mean)
    {
        int count = 0;
        while (random.Chance(mean / (1 + mean)))
        {
            count++;
        }

        return count;
    }
}
