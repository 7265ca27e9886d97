namespace Mortality.Estimation;

/// <summary>A reason to read a fit with care. Outside scripts match on the code; the message is for people.</summary>
public sealed record FitWarning(string Code, string Message)
{
    public const string IncompleteFirstAge = "incomplete_first_age";
    public const string CohortNotExtinct = "cohort_not_extinct";
    public const string NotConverged = "not_converged";
    public const string OnBoundary = "on_boundary";
    public const string FewDeaths = "few_deaths";
    public const string PoorFit = "poor_fit";
    public const string SourceStep = "source_step";

    internal const string IncompleteCohort = "incomplete_cohort";
    internal const string LateEntry = "late_entry";
    internal const string MissingYears = "missing_years";
    internal const string OutsideWindow = "outside_window";
    internal const string SharedGroups = "shared_age_groups";
    internal const string CoarseData = "coarse_data";
    internal const string OpenCases = "open_cases";
    internal const string MissingDeaths = "missing_deaths";
    internal const string PartOfRelease = "part_of_release";
    internal const string IncompleteRelease = "incomplete_release";

    /// <summary>Below this even the level of the hazard is uncertain by a fifth either way.</summary>
    internal const int EnoughDeaths = 100;

    /// <summary>
    /// Why this defect by itself bends the rates, so that nothing can be concluded. Null for any other.
    /// </summary>
    internal string? ReasonForNoFinding =>
        Code switch
        {
            IncompleteFirstAge => "deaths seem to be missing at the first age, which by itself mimics slowing",
            CohortNotExtinct => "some cohorts may still have survivors, whose absence by itself bends the rates",
            IncompleteRelease => "the files given lack part of their release, which by itself mimics slowing",
            IncompleteCohort => "some cohorts lack part of their deaths, which by itself bends the rates",
            _ => null,
        };

    /// <summary>
    /// The first such reason. A defect of the files comes before the gap at the first age that it may cause.
    /// </summary>
    internal static string? FirstReasonForNoFinding(IEnumerable<FitWarning> warnings) =>
        warnings
            .OrderBy(warning => warning.Code == IncompleteFirstAge)
            .Select(warning => warning.ReasonForNoFinding)
            .FirstOrDefault(reason => reason is not null);

    internal static IEnumerable<FitWarning> For(int deaths, bool allConverged) =>
        [
            .. deaths < EnoughDeaths
                ? [new FitWarning(FewDeaths, $"The fits rest on only {deaths} deaths.")]
                : Array.Empty<FitWarning>(),
            .. allConverged
                ? Array.Empty<FitWarning>()
                : [new FitWarning(NotConverged, "A model did not converge, so its estimates mean little.")],
        ];
}
