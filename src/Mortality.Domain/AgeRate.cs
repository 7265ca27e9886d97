namespace Mortality.Domain;

/// <summary>Deaths and person-years lived between the birthdays <c>Age</c> and <c>Age + 1</c>.</summary>
/// <param name="Deaths">Fractional where the source has spread deaths of unknown age.</param>
public readonly record struct AgeRate(int Age, double Deaths, double Exposure)
{
    /// <summary>Null without exposure, as when the last survivor dies on a birthday.</summary>
    public double? Rate => Exposure > 0 ? Deaths / Exposure : null;
}
