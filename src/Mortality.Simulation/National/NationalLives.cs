using Mortality.Domain;
using Mortality.Domain.Dates;
using Mortality.Simulation.Lives;

namespace Mortality.Simulation.National;

/// <summary>
/// Draws the deaths of a stationary population. With as many births on every day, the age at death follows the life
/// table whatever the day of death, so the true hazard holds in every cohort and no draw is thrown away.
/// </summary>
internal sealed class NationalLives(SeededRandom random)
{
    private const double Boys = 0.512;
    private const double BornAbroad = 0.025;
    private const double CenturyErrorsOfChildren = 0.002;
    private const int ChildhoodYears = 15;
    private const double DaysInYear = 365.2425;

    // The share of a generation that is dead by each age, in straight lines between them. Survival takes over at the
    // last.
    private static readonly double[] Ages = [0, 0.02, 0.08, 1, 5, 15, 25, 35, 45, 55, 60, 65, 70, 75, 80];
    private static readonly double[] DeadWomen =
    [
        0,
        0.004,
        0.0055,
        0.0085,
        0.0105,
        0.013,
        0.019,
        0.027,
        0.043,
        0.076,
        0.101,
        0.134,
        0.178,
        0.24,
        0.33,
    ];
    private static readonly double[] DeadMen =
    [
        0,
        0.0055,
        0.0075,
        0.0115,
        0.014,
        0.018,
        0.034,
        0.053,
        0.088,
        0.165,
        0.225,
        0.3,
        0.39,
        0.505,
        0.64,
    ];

    public Life DyingBetween(DateOnly first, DateOnly last)
    {
        Sex sex = random.Chance(Boys) ? Sex.Male : Sex.Female;
        var death = DateOnly.FromDayNumber(random.Between(first.DayNumber, last.DayNumber));
        double age = AgeAtDeath(sex);
        DateOnly birth = death.AddDays(-(int)((age * DaysInYear) + random.Fraction()));
        (PartialDate claimed, DateError error) = Claim(birth, death, age);
        return new Life(sex, birth, death, claimed, error, random.Chance(BornAbroad));
    }

    private double AgeAtDeath(Sex sex)
    {
        double[] dead = sex == Sex.Female ? DeadWomen : DeadMen;
        double share = random.Fraction();
        if (share >= dead[^1])
        {
            return (sex == Sex.Female ? Survival.Women : Survival.Men).DrawAge(random, (int)Ages[^1]);
        }

        int band = dead.Length - 2;
        while (dead[band] > share)
        {
            band--;
        }

        return Ages[band] + ((Ages[band + 1] - Ages[band]) * (share - dead[band]) / (dead[band + 1] - dead[band]));
    }

    private (PartialDate Claimed, DateError Error) Claim(DateOnly birth, DateOnly death, double age)
    {
        if (age < ChildhoodYears && birth is not { Month: 2, Day: 29 } && random.Chance(CenturyErrorsOfChildren))
        {
            return (PartialDate.Of(birth.AddYears(-100)), DateError.Century);
        }

        // A slip that puts the birth after the death is noticed and mended.
        (PartialDate claimed, DateError error) = Misstatement.Draw(random, birth);
        return claimed.Latest <= death ? (claimed, error) : (PartialDate.Of(birth), DateError.Exact);
    }
}
