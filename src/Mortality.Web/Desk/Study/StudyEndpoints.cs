using Microsoft.AspNetCore.Antiforgery;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Mortality.Service;
using Mortality.Service.Mornings;
using Mortality.Service.Scheduling;
using Mortality.Web.Desk.Frame;
using Mortality.Web.Security;

namespace Mortality.Web.Desk.Study;

internal enum RunRequest
{
    None,
    Expired,
}

internal static class StudyEndpoints
{
    // The report is one file with its styles inside. It runs no script and loads nothing.
    private const string ReportPolicy =
        "default-src 'none'; style-src 'unsafe-inline'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

    public static void MapStudy(this IEndpointRouteBuilder routes)
    {
        routes.MapGet("/morning", (MorningReader reader) => Html.Page<MorningPage, Morning>(reader.Read()));
        routes.MapGet("/runs", () => Html.Page<RunsPage, RunRequest>(RunRequest.None));
        routes.MapPost("/runs", StartAsync).RequireAuthorization(Access.Reviewer);
        routes.MapGet("/extracts", () => Html.Page<ExtractsPage>());
        routes.MapGet("/releases", () => Html.Page<ReleasesPage>());
        routes.MapGet(ArchiveDownload.Route, Archive);
        routes.MapGet("/releases/{release}/{**path}", Download);
    }

    private static async Task<IResult> StartAsync(HttpContext context, IAntiforgery antiforgery, RunStarter starter) =>
        await antiforgery.IsRequestValidAsync(context)
            ? Results.LocalRedirect(starter.Start() ? "/runs" : "/runs?busy=1")
            : Html.Page<RunsPage, RunRequest>(RunRequest.Expired, StatusCodes.Status400BadRequest);

    private static IResult Archive(string release, StudyOverview study)
    {
        if (study.Archive(release) is not { } archive)
        {
            return Html.NotFound();
        }

        return archive.DamagedFile() is { } file
            ? Html.Page<DamagedReleasePage, string>(file, StatusCodes.Status409Conflict)
            : new ArchiveDownload(archive);
    }

    private static IResult Download(string release, string? path, HttpResponse response, StudyOverview study)
    {
        if (path is null || study.ReleaseFile(release, path) is not { } file || !File.Exists(file))
        {
            return Html.NotFound();
        }

        if (path.Split('.') is ["report", .., "html"])
        {
            response.Headers.ContentSecurityPolicy = ReportPolicy;
            return Results.File(file, "text/html; charset=utf-8");
        }

        return Results.File(
            file,
            Path.GetExtension(path) == ".json" ? "application/json" : "text/csv; charset=utf-8",
            path.Replace('/', '-')
        );
    }
}
