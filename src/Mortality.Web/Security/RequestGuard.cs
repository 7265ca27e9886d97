using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.HttpOverrides;
using Mortality.Web.Api;

namespace Mortality.Web.Security;

/// <summary>Turns a request away for how it came, before anyone asks who sent it.</summary>
internal static class RequestGuard
{
    public static void UseRequestGuard(this IApplicationBuilder app, Exposure exposure)
    {
        if (exposure.Proxies.Count > 0)
        {
            app.UseForwardedHeaders(ForwardedHeadersOf(exposure));
        }

        app.Use(
            (context, next) =>
                Objection(context, exposure) is var (status, cause)
                    ? Results.Problem(cause, statusCode: status).ExecuteAsync(context)
                    : next(context)
        );
    }

    private static ForwardedHeadersOptions ForwardedHeadersOf(Exposure exposure)
    {
        ForwardedHeadersOptions options = new()
        {
            ForwardedHeaders =
                ForwardedHeaders.XForwardedFor | ForwardedHeaders.XForwardedProto | ForwardedHeaders.XForwardedHost,
        };
        options.KnownProxies.Clear();
        options.KnownIPNetworks.Clear();
        foreach (System.Net.IPNetwork proxy in exposure.Proxies)
        {
            options.KnownIPNetworks.Add(proxy);
        }

        return options;
    }

    private static (int Status, string Cause)? Objection(HttpContext context, Exposure exposure)
    {
        HttpRequest request = context.Request;
        bool changesByApi =
            ApiEndpoints.Serves(request) && !HttpMethods.IsGet(request.Method) && !HttpMethods.IsHead(request.Method);
        return request switch
        {
            _ when !exposure.AnswersTo(request.Host.Host, context.Connection.LocalIpAddress) => (
                StatusCodes.Status400BadRequest,
                "This server does not answer to that name. Whoever runs it can add the name with --host."
            ),
            { IsHttps: false } when exposure.Proxies.Count > 0 && request.Path != "/healthz" => (
                StatusCodes.Status403Forbidden,
                "Come over HTTPS, through the declared proxy. It must send X-Forwarded-Proto."
            ),
            _ when changesByApi && IsFromAnotherSite(request) => (
                StatusCodes.Status403Forbidden,
                "Pages of other sites may not post here."
            ),

            // A form cannot send this type, and another site's script may not without a preflight, which is never
            // granted.
            _ when changesByApi && !request.HasJsonContentType() => (
                StatusCodes.Status415UnsupportedMediaType,
                "Send Content-Type: application/json."
            ),
            _ => null,
        };
    }

    private static bool IsFromAnotherSite(HttpRequest request) =>
        request.Headers.Origin is [{ } origin]
        && !origin.Equals($"{request.Scheme}://{request.Host}", StringComparison.OrdinalIgnoreCase);
}
