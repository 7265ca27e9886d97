using Mortality.Cohorts;
using Mortality.Domain.Lives;
using Mortality.Domain.Populations;
using Mortality.Estimation.Hazards;
using Mortality.Estimation.Surveys;
using Mortality.Estimation.Tails;
using Mortality.Linkage.Model;
using Mortality.Reports.Links;

namespace Mortality.Reports;

/// <summary>Everything that a run concluded of one population.</summary>
internal sealed record PopulationResult
{
    public required Population Population { get; init; }

    public required CohortStudy Study { get; init; }

    public required IReadOnlyList<FileAccount> Files { get; init; }

    /// <summary>Women, then men.</summary>
    public required IReadOnlyList<SexFits> Fits { get; init; }

    public required LifetimeFits Lifetimes { get; init; }

    /// <summary>Null when there was nothing to link.</summary>
    public required LinkageModel? LinkageModel { get; init; }

    /// <summary>Null unless there are both deaths and births.</summary>
    public LinkageSummary? Linkage { get; init; }

    /// <summary>Assumptions made and doubts met, each a sentence.</summary>
    public required IReadOnlyList<string> Notices { get; init; }
}

/// <summary>The fits to the individuals of the highest ages, both sexes together.</summary>
/// <param name="People">Those of the extinct cohorts, to whom the hazards were fitted.</param>
/// <param name="Tail">Null without individual records.</param>
/// <param name="Survey">Null unless someone was visited.</param>
internal sealed record LifetimeFits(
    IReadOnlyList<ObservedLife> People,
    HazardComparison Hazards,
    TailStudy? Tail,
    SurveyCorrection? Survey
);
