using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.Logging;
using Mortality.Review;

namespace Mortality.Web.Security;

/// <summary>Puts into the access log each request that is let through to people's records.</summary>
internal sealed partial class AccessRecorder(AccessLog log, ILogger<AccessRecorder> logger)
{
    private static readonly string[] SearchParameters = ["q", "search", "find"];

    public static readonly string[] RegisterFields = ["surname", "givenNames", "place", "date", "father", "mother"];

    /// <summary>It must come after authorisation.</summary>
    public Task RecordAsync(HttpContext context, RequestDelegate next)
    {
        string? name = Access.AccountName(context);
        string? route = (context.GetEndpoint() as RouteEndpoint)?.RoutePattern.RawText;
        RouteValueDictionary values = context.Request.RouteValues;
        switch (route?.Replace("/api", "", StringComparison.Ordinal))
        {
            case "/cases/{id}" or "/cases/{id}/dossier" or "/cases/{caseId}":
                Record(context, name, AccessKind.Viewed, $"{values["id"] ?? values["caseId"]}");
                break;
            case "/"
            or "/morning"
            or "/cases"
            or "/supercentenarians"
            or "/without-case"
            or "/decisions"
            or "/decisions/without-case":
                Record(context, name, AccessKind.Listed, $"{context.Request.Path}{context.Request.QueryString}");
                break;
            case "/cases/{id}/certificate" when HttpMethods.IsGet(context.Request.Method):
                Record(context, name, AccessKind.Viewed, $"{values["id"]}");
                break;
            case "/cases/{id}/scans/{sha256}" or "/cases/{caseId}/scans/{sha256}":
                Record(
                    context,
                    name,
                    AccessKind.Viewed,
                    $"{values["id"] ?? values["caseId"]}, scan {values["sha256"]}"
                );
                break;
            case ArchiveDownload.Route:
                Record(context, name, AccessKind.Exported, $"{values["release"]}/archive.zip");
                break;
            case "/requests/{caseId}":
                Record(context, name, AccessKind.Viewed, $"{values["caseId"]}");
                break;
            case "/requests":
                Record(context, name, AccessKind.Listed, $"{context.Request.Path}{context.Request.QueryString}");
                break;
            case "/requests/letters" or "/requests/merge.csv":
                Record(context, name, AccessKind.Exported, $"{context.Request.Path}{context.Request.QueryString}");
                break;
            case "/releases/{release}/{**path}":
                Record(context, name, AccessKind.Exported, $"{values["release"]}/{values["path"]}");
                break;
        }

        foreach (
            string words in SearchParameters
                .Select(key => context.Request.Query[key].ToString())
                .Where(words => words.Length > 0)
        )
        {
            if (context.User.Identity?.IsAuthenticated == true)
            {
                Record(context, name, AccessKind.Searched, words);
            }
        }

        string fields = string.Join(
            ' ',
            RegisterFields
                .SelectMany(key => context.Request.Query[key])
                .Where(words => !string.IsNullOrWhiteSpace(words))
        );
        if (route is "/cases/{id}" or "/api/births" && fields.Length > 0)
        {
            Record(context, name, AccessKind.Searched, fields);
        }

        return next(context);
    }

    public void Record(HttpContext context, string? name, AccessKind action, string what)
    {
        try
        {
            log.Record(name, $"{context.Connection.RemoteIpAddress}", action, what);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            NotRecorded(error.Message);
        }
    }

    [LoggerMessage(LogLevel.Error, "A request is missing from the access log: {Cause}")]
    private partial void NotRecorded(string cause);
}
