using System.Text.Json.Serialization;

namespace Mortality.Reports.Changes;

/// <summary><c>changes.json</c>: how a release differs from the one before.</summary>
/// <param name="Previous">Null for a first release.</param>
/// <param name="Notes">What could not be compared, and why.</param>
internal sealed record ReleaseComparison(
    string? Previous,
    IReadOnlyList<PopulationChanges> Populations,
    IReadOnlyList<string> Notes
)
{
    public const string FileName = "changes.json";

    public IReadOnlyList<string> NewPopulations { get; init; } = [];

    public IReadOnlyList<string> RemovedPopulations { get; init; } = [];
}

/// <summary>A part is null where its file could not be compared.</summary>
internal sealed record PopulationChanges(
    string Name,
    CaseChanges? Cases,
    IReadOnlyList<CohortChanges>? Cohorts,
    IReadOnlyList<EstimateChanges>? Estimates
);

internal sealed record CaseChanges(CaseList New, CaseList Removed, IReadOnlyList<VerdictChange> Verdicts)
{
    public static readonly CaseChanges None = new(new CaseList(0, []), new CaseList(0, []), [])
    {
        Reopened = new CaseList(0, []),
    };

    /// <summary>Those that are reopened and were not before. Null in an older release.</summary>
    public CaseList? Reopened { get; init; }
}

/// <param name="Ids">The first of them, in order of id.</param>
internal sealed record CaseList(int Count, IReadOnlyList<string> Ids)
{
    /// <summary>Null where it was not recorded.</summary>
    public OpenCaseList? Open { get; init; }
}

/// <summary>Of a list of cases, those that the run left open.</summary>
/// <param name="Ids">The first of them, in the order of the queue.</param>
internal sealed record OpenCaseList(int Count, IReadOnlyList<string> Ids);

/// <param name="Ids">The first of them, in order of id.</param>
internal sealed record VerdictChange(string From, string To, int Count, IReadOnlyList<string> Ids)
{
    /// <summary>Null where it was not recorded.</summary>
    public OpenCaseList? Open { get; init; }
}

/// <summary>Birth years. Given only for a sex that has any.</summary>
internal sealed record CohortChanges(
    string Sex,
    IReadOnlyList<int> NewlyExtinct,
    IReadOnlyList<int> NoLongerExtinct,
    IReadOnlyList<int> NewlyIncluded,
    IReadOnlyList<int> NoLongerIncluded
);

/// <summary>Given only for a sex whose fit has moved.</summary>
/// <param name="Hazards">Under each release's own best law.</param>
/// <param name="Parameters">Of the law that is now the best, as each release fitted it.</param>
internal sealed record EstimateChanges(
    string Sex,
    double DeathsBefore,
    double Deaths,
    string? BestLawBefore,
    string? BestLaw,
    IReadOnlyList<HazardChange> Hazards,
    IReadOnlyList<ParameterChange> Parameters
)
{
    [JsonIgnore]
    public HazardChange? LargestMove => Hazards.MaxBy(hazard => Math.Abs(hazard.RelativeChange));
}

/// <param name="Age">The hazard is that at the middle of this year of age.</param>
internal sealed record HazardChange(int Age, double Before, double After, double RelativeChange);

/// <param name="InStandardErrors">
/// The move, in this release's standard errors. Null where there is none, as on a boundary.
/// </param>
internal sealed record ParameterChange(string Name, double Before, double After, double? InStandardErrors);
