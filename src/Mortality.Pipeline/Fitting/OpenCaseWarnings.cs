using Mortality.Cohorts;
using Mortality.Estimation;
using Mortality.Estimation.Hazards;
using Mortality.Estimation.Tails;

namespace Mortality.Pipeline.Fitting;

/// <summary>
/// What the fits to the highest ages owe to the open cases. Censoring is right only if the oldest claims find their
/// documents as often as the rest.
/// </summary>
internal static class OpenCaseWarnings
{
    public static FitWarning Of(CohortStudy study, HazardComparison censored, HazardComparison asClaimed) =>
        Of(
            study.OpenInCohorts,
            censored.FirstAge,
            HazardConclusion.RejectsPlateau(censored),
            HazardConclusion.RejectsPlateau(asClaimed),
            ""
        );

    public static FitWarning Of(CohortStudy study, TailComparison censored, TailComparison asClaimed)
    {
        string level = asClaimed.Models is [{ Converged: true } exponential, ..]
            ? $" A constant hazard would then be {exponential.Hazard(censored.Threshold):0.000}."
            : "";
        return Of(
            study.Open,
            censored.Threshold,
            TailConclusion.RejectsPlateau(censored),
            TailConclusion.RejectsPlateau(asClaimed),
            level
        );
    }

    private static FitWarning Of(
        IReadOnlyList<OpenCase> cases,
        int firstAge,
        bool rejects,
        bool rejectsAsClaimed,
        string more
    )
    {
        int claims = cases.Count(open => open.Case.Age >= firstAge);
        string change =
            rejects == rejectsAsClaimed ? "gives the same verdict on a constant hazard"
            : rejectsAsClaimed ? "gives another verdict: a constant hazard is then rejected"
            : "gives another verdict: a constant hazard is then not rejected";
        return new FitWarning(
            FitWarning.OpenCases,
            $"Open cases that claim {firstAge} or more ({claims:N0}) count only up to the age that needs a document. "
                + $"To take them as claimed {change}.{more}"
        );
    }
}
