using System.Text.Json;
using Mortality.Pipeline.Releases;
using Mortality.Pipeline.Releases.Changes;
using Mortality.Pipeline.Settings;
using Mortality.Reports.Changes;
using Mortality.Review;
using Mortality.Service.Monitoring;
using Mortality.Storage;

namespace Mortality.Service.Mornings;

/// <summary>
/// Puts a <see cref="Morning"/> together from the log of runs and what the release records of its changes.
/// </summary>
internal sealed class MorningReader(
    StudySettings settings,
    StudyDatabase database,
    StudyOverview study,
    RunHistory history,
    ReviewDesk desk
)
{
    private const int MostListed = 50;

    public Morning Read()
    {
        RecentRuns recent = history.ReadOrLastKnown();
        RunRecord? run = recent.Runs.FirstOrDefault(run => !recent.IsUnderWay(run));
        Morning morning = new(recent, run, desk.Queue(new QueueQuery { PageSize = 1 }).Total);
        if (run is null)
        {
            return morning;
        }

        // A killed run has no end, but did nothing once the next had started.
        DateTime end = run.EndedAt
            ?? recent.Runs.TakeWhile(later => later != run).LastOrDefault()?.StartedAt
            ?? DateTime.MaxValue;
        bool IsDuringRun(DateTime time) => time >= run.StartedAt && time <= end;

        // A run that failed or was killed may have published first.
        string? name = run.Release ?? new ReleaseStore(settings.Folders.Data).LatestName();
        string? folder = name is null ? null : study.FolderOf(name);
        Manifest? release = folder is null ? null : ReleaseStore.ManifestIn(folder);
        bool hasPublished = run.Outcome switch
        {
            RunOutcome.Published => true,
            RunOutcome.Unchanged => false,
            _ => release is not null && IsDuringRun(release.PublishedAt.UtcDateTime),
        };
        morning = morning with
        {
            FilesRead = [.. study.Extracts().Where(file => IsDuringRun(file.Extract.ReadAt))],
            Release = hasPublished || run.Release is not null ? release : null,
            HasPublished = hasPublished,
        };
        return hasPublished && folder is not null && release is not null
            ? WithChanges(morning, folder, release)
            : morning;
    }

    private Morning WithChanges(Morning morning, string folder, Manifest release)
    {
        try
        {
            using FileStream file = ReleaseCheck.Open(Path.Combine(folder, ReleaseComparison.FileName));
            if (JsonSerializer.Deserialize<ReleaseComparison>(file, ReleaseDraft.Json) is not { } changes)
            {
                return morning;
            }

            return morning with
            {
                Changes = changes,
                Lists = Lists([.. Groups(changes, folder, release)]),
            };
        }
        catch (Exception error)
            when (error is JsonException or InvalidDataException or IOException or UnauthorizedAccessException)
        {
            return morning;
        }
    }

    private static IEnumerable<Group> Groups(ReleaseComparison changes, string folder, Manifest release)
    {
        foreach (PopulationSummary population in release.Populations)
        {
            if (changes.Previous is null || changes.NewPopulations.Contains(population.Name))
            {
                yield return new Group(population.Name, CaseChange.New, ReleaseChanges.AllCases(folder, population));
            }
        }

        foreach (PopulationChanges population in changes.Populations)
        {
            if (population.Cases is not { } cases)
            {
                continue;
            }

            yield return new Group(population.Name, CaseChange.New, cases.New);
            if (cases.Reopened is { } reopened)
            {
                yield return new Group(population.Name, CaseChange.Reopened, reopened);
            }

            foreach (VerdictChange verdict in cases.Verdicts)
            {
                CaseList changed = new(verdict.Count, verdict.Ids) { Open = verdict.Open };
                yield return new Group(population.Name, CaseChange.VerdictChanged, changed, verdict);
            }
        }
    }

    private List<MorningList> Lists(Group[] groups)
    {
        Dictionary<string, CaseSummary> summaries = new CaseSummaries(database).Of([
            .. groups.SelectMany(group => group.Ids).Distinct(),
        ]);
        return
        [
            .. groups
                .Where(group => group.Cases.Count > 0)
                .OrderByDescending(group => group.Cases.Open?.Count > 0)
                .ThenBy(group => group.Change)
                .Select(group => new MorningList(
                    group.Population,
                    group.Change,
                    group.Cases.Count,
                    group.Cases.Open?.Count,
                    [.. group.Ids.Select(summaries.GetValueOrDefault).OfType<CaseSummary>()]
                )
                {
                    VerdictBefore = group.Verdict?.From,
                    VerdictAfter = group.Verdict?.To,
                }),
        ];
    }

    private sealed record Group(string Population, CaseChange Change, CaseList Cases, VerdictChange? Verdict = null)
    {
        public IEnumerable<string> Ids => (Cases.Open?.Ids ?? []).Union(Cases.Ids).Take(MostListed);
    }
}
