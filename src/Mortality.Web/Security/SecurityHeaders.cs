using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;

namespace Mortality.Web.Security;

internal static class SecurityHeaders
{
    private const string OwnOriginOnly =
        "default-src 'self'; base-uri 'none'; object-src 'none'; form-action 'self'; frame-ancestors 'none'";

    /// <summary>An endpoint that sets its own content policy or caching keeps it.</summary>
    public static void UseSecurityHeaders(this IApplicationBuilder app) =>
        app.Use(
            (context, next) =>
            {
                context.Response.OnStarting(() =>
                {
                    IHeaderDictionary headers = context.Response.Headers;
                    headers.TryAdd("Content-Security-Policy", OwnOriginOnly);
                    headers.TryAdd("Cache-Control", "no-store");
                    headers.XContentTypeOptions = "nosniff";
                    headers["Cross-Origin-Resource-Policy"] = "same-origin";

                    // An address may hold a name that was searched for.
                    headers["Referrer-Policy"] = "same-origin";
                    return Task.CompletedTask;
                });
                return next(context);
            }
        );
}
