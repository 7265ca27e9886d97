namespace Mortality.Linkage.Model;

/// <summary>
/// The terms of a logistic regression for whether a dead person's birth is in the register. All are on the scale of log
/// odds, and one that is not listed is zero.
/// </summary>
/// <param name="Overall">The intercept.</param>
/// <param name="Fullness">
/// The slope on the logarithm of how many births the year has, against the years around it.
/// </param>
internal sealed record CoverageEffects(double Overall, double Fullness)
{
    public const double FullnessBeforeLearning = 0.5;

    /// <summary>By what the death record gives; see <see cref="Coverage.KindOf"/>.</summary>
    public Dictionary<int, double> Kinds { get; init; } = [];

    /// <summary>By the first year of the decade of birth.</summary>
    public Dictionary<int, double> Decades { get; init; } = [];

    public Dictionary<string, PlaceEffects> BirthPlaces { get; init; } = [];

    /// <summary>For the dead whose record gives no birthplace.</summary>
    public Dictionary<string, PlaceEffects> DeathPlaces { get; init; } = [];

    /// <summary>One share for everyone, but for the years in which the register is thin.</summary>
    public static CoverageEffects Even(ErrorRates rates)
    {
        double share = rates[Factor.Presence, Level.Registered];
        return new CoverageEffects(Math.Log(share / (1 - share)), FullnessBeforeLearning);
    }
}

internal sealed record PlaceEffects(double Overall, Dictionary<int, double> Decades);
