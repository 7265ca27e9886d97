using Mortality.Domain;
using Mortality.Reports;
using Mortality.Reports.Changes;
using Mortality.Service.Monitoring;
using Mortality.Service.Mornings;

namespace Mortality.Web.Api;

internal sealed record FileReadJson(string Path, int Rows, int RejectedRows);

internal sealed record MorningListJson(
    string Population,
    string Change,
    string? VerdictBefore,
    string? VerdictAfter,
    int Total,
    int? Open,
    CaseJson[] Cases
)
{
    public static MorningListJson Of(MorningList list) =>
        new(
            list.Population,
            Wording.Of(list.Change),
            list.VerdictBefore,
            list.VerdictAfter,
            list.Total,
            list.Open,
            [.. list.Cases.Select(CaseJson.Of)]
        );
}

internal sealed record MorningJson(
    RunStatus? Run,
    bool IsRunning,
    bool HasPublished,
    string? Release,
    int OpenCases,
    QueueCounts? QueueAtRun,
    FileReadJson[] FilesRead,
    IReadOnlyList<RefusedFile> FilesRefused,
    string[] Notices,
    ReleaseComparison? Changes,
    MorningListJson[] Lists
)
{
    public static MorningJson Of(Morning morning) =>
        new(
            morning.Run is { } run
                ? new RunStatus(
                    run.StartedAt,
                    run.EndedAt,
                    StudyStatus.OutcomeOf(run, morning.Recent),
                    run.Release,
                    run.Message
                )
                : null,
            morning.Recent.IsRunning,
            morning.HasPublished,
            morning.Release?.Release,
            morning.OpenCases,
            morning.Release?.WholeQueue(),
            [
                .. morning.FilesRead.Select(file => new FileReadJson(
                    file.Path,
                    file.Extract.Rows,
                    file.Extract.RejectedRows
                )),
            ],
            morning.Release?.Refused ?? [],
            [.. morning.Notices],
            morning.Changes,
            [.. morning.Lists.Select(MorningListJson.Of)]
        );
}
