using Mortality.Domain;
using Mortality.Domain.Dates;

namespace Mortality.Simulation.Lives;

/// <summary>
/// Turns a true birth date into a claimed one. The chances do not depend on age, yet errors pile up at the top.
/// </summary>
internal static class Misstatement
{
    /// <summary>The most by which an old person's age is overstated.</summary>
    public const int MaxYears = 10;

    public static (PartialDate Claimed, DateError Error) Draw(SeededRandom random, DateOnly birth)
    {
        (PartialDate claimed, DateError error) = random.Below(1000) switch
        {
            >= 83 => (PartialDate.Of(birth), DateError.Exact),
            < 25 => (PartialDate.Of(birth.AddDays(random.Between(1, 3))), DateError.Days),
            < 40 => (Existing(birth.Year, birth.Day, birth.Month), DateError.Swap),
            < 52 => (WithWrongDigit(random, birth), DateError.Digit),
            < 64 => (Existing(birth.Year + WrongYears(random), birth.Month, birth.Day), DateError.Years),
            < 67 => (Existing(birth.Year + (MaxYears * random.Sign()), birth.Month, birth.Day), DateError.Decade),
            < 75 => (PartialDate.Of(birth.AddDays(-random.Between(340, 1300))), DateError.ElderSibling),
            < 81 => (PartialDate.Of(birth.Year), DateError.Partial),
            _ => (PartialDate.Of(birth.Year, birth.Month), DateError.Partial),
        };

        // A slip that gives an impossible date is noticed and mended.
        return claimed.IsKnown && claimed != PartialDate.Of(birth)
            ? (claimed, error)
            : (PartialDate.Of(birth), DateError.Exact);
    }

    private static int WrongYears(SeededRandom random)
    {
        int years = random.Chance(0.6) ? 1 : 2 + random.Rank(4, 1);
        return random.Chance(0.65) ? -years : years;
    }

    private static PartialDate WithWrongDigit(SeededRandom random, DateOnly birth) =>
        random.Below(5) switch
        {
            < 2 => Existing(birth.Year, birth.Month, (birth.Day / 10 * 10) + random.Below(10)),
            2 => Existing(birth.Year, birth.Month, birth.Day + (10 * random.Sign())),
            _ => Existing(birth.Year, (birth.Month / 10 * 10) + random.Below(10), birth.Day),
        };

    private static PartialDate Existing(int year, int month, int day) =>
        PartialDate.FromParts(year, month, day) is { IsExact: true } date ? date : PartialDate.Unknown;
}
