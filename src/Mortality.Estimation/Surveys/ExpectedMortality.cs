using Mortality.Estimation.Hazards;

namespace Mortality.Estimation.Surveys;

/// <summary>
/// The hazard <c>a exp(b (age - first age))</c> that would hold from the day of entry if nobody had been missed.
/// </summary>
/// <param name="Refit">The fit that gave it. Null for a hazard from another source, which is taken as exact.</param>
internal sealed record ExpectedMortality(double A, double B, int FirstAge, HazardFit? Refit)
{
    public static ExpectedMortality? Of(double? given, HazardFit? refit, int firstAge)
    {
        if (given is { } constant)
        {
            return new(constant, 0, firstAge, null);
        }

        return refit is null ? null : new(refit.A, refit.B, firstAge, refit);
    }

    public double Hazard(double age) => A * Math.Exp(B * (age - FirstAge));

    public double Cumulative(double age, double years) => Hazard(age) * Moments.Of(B, years).Zeroth;

    /// <summary>The mean of the people's own chances of living so long after entry.</summary>
    public double Survival(Lifetime[] people, double years)
    {
        double span = Moments.Of(B, years).Zeroth;
        return people.Average(person => Math.Exp(-Hazard(person.EntryAge) * span));
    }

    /// <summary>The derivatives of <see cref="Survival"/> by ln a and by b.</summary>
    public double[] SurvivalGradient(Lifetime[] people, double years)
    {
        var span = Moments.Of(B, years);
        double ByIntegral(Lifetime person) =>
            -Hazard(person.EntryAge) * Math.Exp(-Hazard(person.EntryAge) * span.Zeroth);
        return
        [
            people.Average(person => ByIntegral(person) * span.Zeroth),
            people.Average(person => ByIntegral(person) * (((person.EntryAge - FirstAge) * span.Zeroth) + span.First)),
        ];
    }
}
