using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.Routing;
using Mortality.Domain;
using Mortality.Pipeline.Releases;
using Mortality.Service;
using Mortality.Service.Mornings;
using Mortality.Service.Scheduling;
using Mortality.Storage;
using Mortality.Web.Security;

namespace Mortality.Web.Api;

internal sealed record RunJson(
    int Id,
    DateTime StartedAt,
    DateTime? EndedAt,
    string Outcome,
    string? Release,
    string? Message
);

internal sealed record RunsJson(bool IsRunning, RunJson[] Runs);

internal sealed record ExtractJson(
    int Id,
    string Population,
    string Kind,
    IReadOnlyList<string> Paths,
    string Sha256,
    long Bytes,
    DateTime ReadAt,
    string Format,
    string Encoding,
    int Rows,
    int RejectedRows
);

internal sealed record ReleaseJson(string Release, DateTimeOffset PublishedAt, string[] Files);

internal static class StudyEndpoints
{
    private const int RunsListed = 100;
    private const string Download = "application/octet-stream";

    public static void MapStudy(this IEndpointRouteBuilder api)
    {
        api.MapGet("/morning", (MorningReader reader) => MorningJson.Of(reader.Read()))
            .WithName("getMorning")
            .WithSummary("What the last run brought: its files, notices and changes, and the cases that changed");
        api.MapGet("/runs", (StudyOverview study, RunStarter starter) =>
                new RunsJson(starter.IsRunning, [.. study.Runs(RunsListed).Select(Run)])
            )
            .WithName("listRuns")
            .WithSummary($"The last {RunsListed} runs, newest first");
        api.MapPost("/runs", Start)
            .RequireAuthorization(Access.Reviewer)
            .WithName("runNow")
            .WithSummary("Start a run, without waiting for its end")
            .Accepts<Dictionary<string, string>>(isOptional: true, "application/json")
            .ProducesProblem(StatusCodes.Status403Forbidden)
            .ProducesProblem(StatusCodes.Status409Conflict);
        api.MapGet("/extracts", (StudyOverview study) => study.Extracts().Select(Extract))
            .WithName("listExtracts")
            .WithSummary("The files that the study holds");
        api.MapGet("/releases", (StudyOverview study) => study.Releases().Select(Release))
            .WithName("listReleases")
            .WithSummary("The releases, newest first");
        api.MapGet(ArchiveDownload.Route, Archive)
            .WithName("getReleaseArchive")
            .WithSummary("A whole release as one zip file, with a guide to its files")
            .Produces<Stream>(StatusCodes.Status200OK, ArchiveDownload.ContentType)
            .ProducesProblem(StatusCodes.Status404NotFound)
            .ProducesProblem(StatusCodes.Status409Conflict);
        api.MapGet("/releases/{release}/{**path}", File)
            .WithName("getReleaseFile")
            .WithSummary("One of the files that a release lists")
            .Produces<Stream>(StatusCodes.Status200OK, Download)
            .ProducesProblem(StatusCodes.Status404NotFound);
    }

    private static Results<Accepted, ProblemHttpResult> Start(RunStarter starter) =>
        starter.Start()
            ? TypedResults.Accepted("/api/runs")
            : TypedResults.Problem("A run is already under way.", statusCode: StatusCodes.Status409Conflict);

    private static IResult Archive(StudyOverview study, string release)
    {
        if (study.Archive(release) is not { } archive)
        {
            return Results.Problem("There is no such release.", statusCode: StatusCodes.Status404NotFound);
        }

        return archive.DamagedFile() is { } file
            ? Results.Problem($"{file} is missing or has been altered.", statusCode: StatusCodes.Status409Conflict)
            : new ArchiveDownload(archive);
    }

    // A client made from the description sends the path's slashes encoded.
    private static IResult File(StudyOverview study, string release, string path) =>
        study.ReleaseFile(release, path.Replace("%2F", "/", StringComparison.OrdinalIgnoreCase)) is { } file
            ? Results.File(Path.GetFullPath(file), Download, Path.GetFileName(file))
            : Results.Problem("No release lists that file.", statusCode: StatusCodes.Status404NotFound);

    private static RunJson Run(RunRecord run) =>
        new(run.Id, run.StartedAt, run.EndedAt, Wording.Of(run.Outcome), run.Release, run.Message);

    private static ExtractJson Extract(CurrentExtract current)
    {
        Extract e = current.Extract;
        return new ExtractJson(
            e.Id,
            e.Population,
            Wording.Of(e.Kind),
            current.Paths,
            e.Sha256,
            e.Bytes,
            e.ReadAt,
            e.Format,
            e.Encoding,
            e.Rows,
            e.RejectedRows
        );
    }

    private static ReleaseJson Release(Manifest manifest) =>
        new(manifest.Release, manifest.PublishedAt, [Manifest.FileName, .. manifest.Outputs.Keys]);
}
