using Mortality.Linkage.Model;

namespace Mortality.Reports.Links;

/// <summary>The model's chances for the stated age of someone whose true age lies in a range.</summary>
/// <param name="WithinTwoYears">The exact ages included.</param>
internal sealed record StatedAgeError(
    int FirstAge,
    int LastAge,
    double Exact,
    double WithinTwoYears,
    double TenYearsOff
)
{
    /// <summary>Each true age weighs the same. Ten ages level out the rounding to fives and tens.</summary>
    public static StatedAgeError Of(ErrorRates rates, int firstAge, int lastAge)
    {
        (int Error, double Chance)[] chances =
        [
            .. from age in Enumerable.Range(firstAge, lastAge - firstAge + 1)
            from stated in Enumerable.Range(0, AgeErrors.OldestAge + 1)
            select (Math.Abs(stated - age), AgeErrors.Chance(rates, age, stated)),
        ];
        double Share(Func<int, bool> isCounted) =>
            chances.Where(one => isCounted(one.Error)).Sum(one => one.Chance) / chances.Sum(one => one.Chance);

        return new StatedAgeError(
            firstAge,
            lastAge,
            Share(error => error == 0),
            Share(error => error <= 2),
            Share(error => error >= 10)
        );
    }
}
