namespace Mortality.Estimation.Surveys;

/// <summary>A month is a twelfth of a year of age.</summary>
public sealed record SurveyOptions
{
    internal const int MostMonths = 60;
    internal const int HighestHazard = 10;

    /// <summary>The refit follows each person from this long after their entry. From 0 to 60.</summary>
    public double DelayMonths { get; init; } = 1;

    /// <summary>
    /// The d of <c>seen = mu / (1 + mu d / 12)</c>, from 0 to 60. By default, the span whose deaths would add up to the
    /// people missed.
    /// </summary>
    public double? MissingMonths { get; init; }

    /// <summary>
    /// A constant yearly hazard from another source, above 0 and up to 10. By default the refit gives the expected
    /// survival.
    /// </summary>
    public double? ExpectedHazard { get; init; }

    internal static bool AreMonths(double? months) => months is null or (>= 0 and <= MostMonths);

    internal static bool IsHazard(double? hazard) => hazard is null or (> 0 and <= HighestHazard);
}
