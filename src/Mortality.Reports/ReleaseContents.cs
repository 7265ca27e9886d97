using Mortality.Estimation.Hazards;
using Mortality.Reports.Changes;

namespace Mortality.Reports;

/// <summary>Everything that a run concluded.</summary>
/// <param name="Notices">Things to know about the inbox as a whole.</param>
internal sealed record ReleaseContents(
    string Name,
    DateOnly Date,
    string Version,
    IReadOnlyList<ChapterHtml> Chapters,
    IReadOnlyList<RefusedFile> Refused,
    IReadOnlyList<string> Notices
)
{
    /// <summary>Null unless there are several populations to compare.</summary>
    public HazardComparison? AcrossPopulations { get; init; }

    public IReadOnlyList<PopulationFailure> Failures { get; init; } = [];

    public ReleaseComparison Changes { get; init; } = new(null, [], []);
}

/// <summary>A population's parts of the report, ready made, so that its cases need not stay in memory.</summary>
/// <param name="Id">Of the section that holds its detail.</param>
/// <param name="Languages">By their codes.</param>
internal sealed record ChapterHtml(string Population, string Id, IReadOnlyDictionary<string, ChapterParts> Languages);

/// <param name="Findings">For the first page.</param>
internal sealed record ChapterParts(string Findings, string Body);

/// <param name="Path">From the inbox.</param>
internal sealed record RefusedFile(string Path, string Reason);

/// <param name="KeptFrom">The release in which the population's files were made; null if it has none.</param>
internal sealed record PopulationFailure(string Population, string Cause, string? KeptFrom);
