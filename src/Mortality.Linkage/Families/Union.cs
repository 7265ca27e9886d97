using Mortality.Domain;
using Mortality.Linkage.Comparison;
using Mortality.Linkage.Names;

namespace Mortality.Linkage.Families;

/// <summary>A couple's wedding and their children's baptisms, as they bear on one of the two.</summary>
/// <param name="Sex">Of the one who is sought.</param>
/// <param name="FirstDay">Of the wedding, or else of the first child's birth.</param>
/// <param name="LastChildDay">Zero when there is no child.</param>
/// <param name="Surname">That the acts give this spouse.</param>
/// <param name="Wedding">This spouse's own record of it.</param>
internal sealed record Union(Sex Sex, int FirstDay, int LastChildDay, Surname? Surname, Identity? Wedding)
{
    public const int YoungestSpouse = 13;

    // What is left for an impossible age, since a date can be wrong.
    private const double Impossible = 1e-6;

    /// <summary>The mean of <see cref="DensityIfBorn"/> over the birth dates that the death record allows.</summary>
    public double ExpectedDensity { get; init; } = 1;

    /// <summary>The density, per year, of a union at these dates for someone born on that day.</summary>
    public double DensityIfBorn(int day)
    {
        const double WeddingToFirstChild = 1.5;
        const int OldestMother = 50;

        double age = (FirstDay - day) / AgeComparer.Year;
        if (age < YoungestSpouse)
        {
            return Impossible;
        }

        // Ages at a first child, in round figures for western Europe before 1900. The second term is for a later
        // marriage, and for first children who were baptised elsewhere.
        double atFirstChild = Wedding is null ? age : age + WeddingToFirstChild;
        double density =
            Sex == Sex.Female
                ? (0.7 * LogNormal(atFirstChild, median: 24.5, spread: 0.18))
                    + (0.3 * LogNormal(atFirstChild, median: 31, spread: 0.24))
                : (0.7 * LogNormal(atFirstChild, median: 28, spread: 0.18))
                    + (0.3 * LogNormal(atFirstChild, median: 36, spread: 0.28));
        double motherUntil = (LastChildDay - day) / AgeComparer.Year;
        if (Sex == Sex.Female && motherUntil > OldestMother - 5)
        {
            density *= Math.Exp(-(motherUntil - (OldestMother - 5)) / 1.5);
        }

        if (Wedding is { Birthday.IsKnown: true })
        {
            // The age given at a wedding is most often within two years or so.
            const double Scale = 1.5;
            double off = Math.Abs(day - Wedding.Birthday.DayNumber) / AgeComparer.Year;
            density = (0.15 * density) + (0.85 * Math.Exp(-off / Scale) / (2 * Scale));
        }

        return density + Impossible;
    }

    private static double LogNormal(double x, double median, double spread)
    {
        double z = Math.Log(x / median) / spread;
        return Math.Exp(-z * z / 2) / (x * spread * Math.Sqrt(2 * Math.PI));
    }
}
