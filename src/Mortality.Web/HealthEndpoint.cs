using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Mortality.Service.Monitoring;
using Mortality.Service.Scheduling;

namespace Mortality.Web;

internal static class HealthEndpoint
{
    /// <summary>
    /// Open to any caller, so it says what kind of thing is wrong and leaves the cause to the log.
    /// It skips authentication, which reads the accounts and would wait on a locked database.
    /// </summary>
    public static void MapHealth(this IEndpointRouteBuilder routes) =>
        routes.MapGet("/healthz", AnswerAsync).AllowAnonymous().ShortCircuit();

    private static async Task<IResult> AnswerAsync(RunSchedule runSchedule, RunHistory history)
    {
        RecentRuns recent = await history.ReadPromptlyAsync();
        Health health = runSchedule.HealthOf(recent);
        return Results.Json(
            new
            {
                health.Status,
                runSchedule.NextRun,
                health.Reason,
                Running = recent.IsRunning,
                LastSuccess = recent.LastSuccess?.EndedAt,
            },
            statusCode: health.IsOk ? StatusCodes.Status200OK : StatusCodes.Status503ServiceUnavailable
        );
    }
}
