using MathNet.Numerics.Distributions;
using Mortality.Domain;

namespace Mortality.Validation.Quality;

internal readonly record struct Ratio(double Part, double Whole)
{
    public double? Value => Whole > 0 ? Part / Whole : null;
}

/// <param name="Index">Kannisto's: the deaths at the age over the geometric mean of the five ages around it.</param>
/// <param name="Expected">From a smooth curve through the four other ages.</param>
/// <param name="P">Of so large an excess; null when the deaths are too few to tell.</param>
internal sealed record AgeHeap(int Age, double Deaths, double Index, double Expected, double? P);

/// <param name="P">That all who reached the age died at it, at the risk of the last four ages together.</param>
internal sealed record TopAge(int Age, double Deaths, double DeathsBelow, double P);

/// <summary>
/// Indicators on the deaths of extinct cohorts by age. Each is null when it needs an age below the first.
/// </summary>
internal sealed class AgeProfile(int firstAge, IReadOnlyList<DeathTally> deaths)
{
    // Below this, the logarithm of a count is far from normal.
    private const int FewestForTest = 5;

    /// <summary>500 (D95 + D100 + D105) / (D93 + ... + D107) is 500 times this.</summary>
    public Ratio? Whipple => firstAge > 93 ? null : new Ratio(At(95) + At(100) + At(105), Between(93, 107));

    /// <summary>Deaths at five years past the age or later, over those at the age or later.</summary>
    public Ratio? FiveYearSurvival(int age) => firstAge > age ? null : new Ratio(Between(age + 5), Between(age));

    /// <summary>Women's deaths over men's, from the age on.</summary>
    public Ratio? SexRatio(int age) =>
        firstAge > age ? null : new Ratio(Between(age, sex: Sex.Female), Between(age, sex: Sex.Male));

    /// <summary>
    /// The chance of so many men from the age on, if their share were that of all deaths from five years earlier.
    /// </summary>
    public double? ExcessOfMen(int age) =>
        SexRatio(age - 5) is { Part: > 0, Whole: > 0 } wider && SexRatio(age) is { Whole: > 0 } top
            ? Chance.AtLeast(top.Whole, top.Part + top.Whole, wider.Whole / (wider.Part + wider.Whole))
            : null;

    /// <summary>Null too when one of the five ages has no death.</summary>
    public AgeHeap? Heaping(int age)
    {
        double[] counts = [.. Enumerable.Range(age - 2, 5).Select(At)];
        if (firstAge > age - 2 || counts.Min() <= 0)
        {
            return null;
        }

        // The fourth difference of the logarithms is zero on any cubic, so the steep fall of deaths with age is no
        // excess.
        double[] weights = [1 / 6.0, -4 / 6.0, 1, -4 / 6.0, 1 / 6.0];
        double excess = counts.Zip(weights, (count, weight) => weight * Math.Log(count)).Sum();
        double error = Math.Sqrt(counts.Zip(weights, (count, weight) => weight * weight / count).Sum());
        return new AgeHeap(
            age,
            counts[2],
            counts[2] / Math.Exp(counts.Average(Math.Log)),
            counts[2] / Math.Exp(excess),
            counts.Min() < FewestForTest ? null : Normal.CDF(0, 1, -excess / error)
        );
    }

    public TopAge? Top()
    {
        if (deaths.Where(tally => tally.Deaths > 0).Max(tally => (int?)tally.Age) is not { } top)
        {
            return null;
        }

        int from = Math.Max(firstAge, top - 3);
        double risk = Between(from) / Enumerable.Range(from, top - from + 1).Sum(age => Between(age));
        return new TopAge(top, At(top), At(top - 1), Math.Pow(risk, At(top)));
    }

    private double At(int age) => Between(age, age);

    private double Between(int first, int last = int.MaxValue, Sex? sex = null) =>
        deaths
            .Where(tally => tally.Age >= first && tally.Age <= last && (sex is null || tally.Sex == sex))
            .Sum(tally => tally.Deaths);
}
