using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Mortality.Pipeline.Scheduling;

namespace Mortality.Web;

internal static class HealthEndpoint
{
    /// <summary>Open to any caller, so it says that a run failed and leaves the cause to the log.</summary>
    public static void MapHealth(this IEndpointRouteBuilder routes) => routes.MapGet("/healthz", (Timetable timetable) => Results.Json(
        new { status = timetable.LastFailure is null ? "ok" : "last run failed", nextRun = timetable.NextRun },
        statusCode: timetable.LastFailure is null ? StatusCodes.Status200OK : StatusCodes.Status503ServiceUnavailable)).AllowAnonymous();
}
