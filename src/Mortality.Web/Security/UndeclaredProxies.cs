using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Logging;

namespace Mortality.Web.Security;

/// <summary>
/// A proxy that nobody declared makes the whole network look like this machine. It shows itself only by the headers
/// that it adds.
/// </summary>
internal sealed partial class UndeclaredProxies(
    Exposure exposure,
    Authenticator authenticator,
    ILogger<UndeclaredProxies> logger
)
{
    private static readonly string[] Headers =
    [
        "Forwarded",
        "Via",
        "X-Real-IP",
        "X-Client-IP",
        "True-Client-IP",
        "CF-Connecting-IP",
    ];

    private int _warnings;

    public Task CheckAsync(HttpContext context, RequestDelegate next)
    {
        if (
            exposure.Proxies.Count > 0
            || context.Request.Path == "/healthz"
            || !context.Request.Headers.Keys.Any(IsAddedByProxy)
        )
        {
            return next(context);
        }

        if (Interlocked.Exchange(ref _warnings, 1) == 0)
        {
            Warn();
        }

        if (authenticator.NeedsSignIn)
        {
            return next(context);
        }

        return Results
            .Problem(
                "This request came through a proxy, and the desk has no accounts. "
                    + "Whoever runs it must add accounts, and name the proxy with --proxy.",
                statusCode: StatusCodes.Status403Forbidden
            )
            .ExecuteAsync(context);
    }

    private static bool IsAddedByProxy(string header) =>
        header.StartsWith("X-Forwarded-", StringComparison.OrdinalIgnoreCase)
        || Headers.Contains(header, StringComparer.OrdinalIgnoreCase);

    [LoggerMessage(
        LogLevel.Warning,
        "Requests come through a proxy that is not declared. Without accounts they are refused. "
            + "Name it with --proxy, so that HTTPS is required and callers are told apart"
    )]
    private partial void Warn();
}
