using System.Text.Json;
using System.Text.Json.Nodes;
using Mortality.Cohorts;
using Mortality.Domain;
using Mortality.Domain.Documents;
using Mortality.Pipeline.Settings;
using Mortality.Reports;
using Mortality.Validation;

namespace Mortality.Pipeline.Releases;

/// <summary><c>manifest.json</c>: what a release was made from, and what it holds.</summary>
internal sealed record Manifest
{
    public const string FileName = "manifest.json";

    public required string Release { get; init; }

    public required DateTimeOffset PublishedAt { get; init; }

    public required string Version { get; init; }

    /// <summary>A hash of all that the release depends on. A run that finds the same one has nothing to do.</summary>
    public required string Fingerprint { get; init; }

    public required JsonNode? Settings { get; init; }

    public required IReadOnlyList<PopulationSummary> Populations { get; init; }

    public required IReadOnlyList<RefusedFile> Refused { get; init; }

    public required IReadOnlyList<string> Notices { get; init; }

    /// <summary>
    /// The populations that this run could not analyse. Each keeps its files from the release before, if it had any.
    /// </summary>
    public IReadOnlyList<PopulationFailure> Failures { get; init; } = [];

    /// <summary>The SHA-256 of every other file, by its path in the release.</summary>
    public required IReadOnlyDictionary<string, string> Outputs { get; init; }

    public QueueCounts WholeQueue() => QueueCounts.Sum(Populations.Select(population => population.Queue));
}

internal sealed record InputSummary(
    string File,
    string Kind,
    string Sha256,
    string Format,
    string Encoding,
    IReadOnlyList<string> IgnoredColumns,
    int Rows,
    int Rejected,
    int Warnings,
    int Duplicates,
    IReadOnlyDictionary<string, int> Excluded,
    int Included
)
{
    public IReadOnlyList<string> Concerns { get; init; } = [];
}

/// <param name="Cohorts">The birth years included.</param>
internal sealed record SexSummary(string Sex, string Cohorts, double Deaths, string? BestLaw, string Conclusion)
{
    /// <summary>Null in a release made before there were findings.</summary>
    public string? Finding { get; init; }

    /// <summary>What hangs over the finding, each in a few words.</summary>
    public IReadOnlyList<string>? Doubts { get; init; }
}

/// <param name="People">Rows of <c>people.csv</c>.</param>
/// <param name="OpenCases">
/// Not the open cases, which are in <see cref="Queue"/>, but the cases of the cohorts whose age awaits proof. The name
/// stays for scripts. While there are any, the release is provisional.
/// </param>
internal sealed record PopulationSummary(
    string Name,
    IReadOnlyDictionary<string, JsonElement> Settings,
    IReadOnlyList<InputSummary> Inputs,
    IReadOnlyDictionary<string, int> Verdicts,
    int People,
    int OpenCases,
    bool Provisional,
    IReadOnlyList<SexSummary> Fits,
    IReadOnlyList<string> Notices
)
{
    /// <summary>Where an older manifest lacks it, every pending or unverified case was in the queue.</summary>
    public QueueCounts Queue
    {
        get =>
            field
            ?? new QueueCounts(
                Count(Verdict.Pending) + Count(Verdict.Unverified),
                Count(Verdict.Pending),
                Count(Verdict.Unverified),
                OpenCases
            );
        init;
    }

    public static PopulationSummary Of(PopulationResult result, PopulationSettings settings)
    {
        IReadOnlyList<PlacedCase> cases = result.Study.InCohorts;
        Dictionary<Verdict, int> verdicts = result.Study.Cases.CountBy(placed => placed.Case.Verdict).ToDictionary();
        return new PopulationSummary(
            result.Population.Name,
            settings.Values,
            [.. result.Files.Select(Of)],
            Enum.GetValues<Verdict>().ToDictionary(Wording.Of, verdicts.GetValueOrDefault),
            cases.Count(placed => placed.Included),
            result.Study.OpenCaseCount,
            result.Study.IsProvisional,
            [.. result.Fits.Select(fit => Of(fit, result.Study))],
            result.Notices
        )
        {
            Queue = QueueCounts.Of(result.Study),
        };
    }

    public int Count(Verdict verdict) => Verdicts.GetValueOrDefault(Wording.Of(verdict));

    private static InputSummary Of(FileAccount file) =>
        new(
            file.Path,
            file.Kind.Folder(),
            file.Sha256,
            file.Format,
            file.Encoding,
            file.IgnoredColumns,
            file.Rows,
            file.Rejected,
            file.Problems.Count(problem => !problem.IsRejection),
            file.Duplicates,
            file.Excluded.ToDictionary(pair => Wording.Of(pair.Key), pair => pair.Value),
            file.Included
        )
        {
            Concerns = file.Concerns,
        };

    private static SexSummary Of(SexFits fit, CohortStudy study) =>
        new(
            fit.Sex.Code(),
            Domain.Populations.YearRange.Describe(
                study
                    .Cohorts.Where(cohort => cohort.Included && cohort.Sex == fit.Sex)
                    .Select(cohort => cohort.BirthYear)
            ),
            Math.Round(fit.Laws.Deaths, 2),
            fit.Laws.Best?.Model,
            fit.Headline
        )
        {
            Finding = Wording.Of(fit.Laws.Finding),
            Doubts = [.. fit.Doubts()],
        };
}
