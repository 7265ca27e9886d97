using Mortality.Cohorts;
using Mortality.Domain;
using Mortality.Domain.Documents;
using Mortality.Domain.Populations;
using Mortality.Estimation.AgeErrors;
using Mortality.Estimation.Hazards;
using Mortality.Estimation.Laws;
using Mortality.Estimation.Surveys;
using Mortality.Estimation.Tails;
using Mortality.Linkage.Model;
using Mortality.Reports.Changes;

namespace Mortality.Reports;

/// <summary>Everything that a run concluded.</summary>
/// <param name="Notices">Things to know about the inbox as a whole.</param>
internal sealed record ReleaseContents(
    string Name, DateOnly Date, string Version, IReadOnlyList<ChapterHtml> Chapters, IReadOnlyList<RefusedFile> Refused, IReadOnlyList<string> Notices)
{
    /// <summary>Null unless there are several populations to compare.</summary>
    public HazardComparison? AcrossPopulations { get; init; }

    public IReadOnlyList<PopulationFailure> Failures { get; init; } = [];

    public ReleaseComparison Changes { get; init; } = new(null, [], []);
}

/// <summary>A population's two parts of the report, ready made, so that its cases need not stay in memory.</summary>
internal sealed record ChapterHtml(string Findings, string Body);

/// <param name="Path">From the inbox.</param>
internal sealed record RefusedFile(string Path, string Reason);

/// <param name="KeptFrom">The release in which the population's files were made; null if it has none.</param>
internal sealed record PopulationFailure(string Population, string Cause, string? KeptFrom);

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

    /// <summary>Assumptions made and doubts met, each a sentence.</summary>
    public required IReadOnlyList<string> Notices { get; init; }
}

/// <param name="WithOpenCases">The same fit with the open cases at their claimed ages; null when none is left out.</param>
internal sealed record SexFits(Sex Sex, LawStudy Study, LawComparison? WithOpenCases)
{
    public LawComparison Laws => Study.Comparison;

    public AgeErrorStudy? AgeErrors { get; init; }
}

/// <summary>The fits to the individuals of the highest ages, both sexes together.</summary>
/// <param name="People">Those of the extinct cohorts, to whom the hazards were fitted.</param>
/// <param name="Tail">Null without individual records.</param>
/// <param name="Survey">Null unless someone was visited.</param>
internal sealed record LifetimeFits(IReadOnlyList<Lifetime> People, HazardComparison Hazards, TailStudy? Tail, SurveyCorrection? Survey);

/// <summary>What became of every row of one extract: rows = rejected + duplicates + excluded + included.</summary>
/// <param name="Copies">Other paths with the same content, which were not read again.</param>
/// <param name="Problems">The rejected rows, and those kept with a warning, by line.</param>
internal sealed record FileAccount(
    string Path, IReadOnlyList<string> Copies, RecordKind Kind, string Format, string Encoding, string Sha256, IReadOnlyList<string> IgnoredColumns,
    int Rows, int Rejected, int Duplicates, IReadOnlyDictionary<Exclusion, int> Excluded, int Included, IReadOnlyList<RowNote> Problems)
{
    /// <summary>What its records carry in <see cref="SourceRecord.ExtractId"/>.</summary>
    public int ExtractId { get; init; }
}

internal sealed record RowNote(int Line, bool IsRejection, string Reason);
