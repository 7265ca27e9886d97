using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.Routing;
using Mortality.Review;
using Mortality.Web.Desk.Frame;
using Mortality.Web.Desk.Queue;
using Mortality.Web.Security;

namespace Mortality.Web.Desk.Cases;

internal static class CertificateEndpoints
{
    private const string Route = "/cases/{id}/certificate";

    // The scan beside the form is the reviewer's own file, which the browser shows before it is sent.
    private const string ShowsChosenFiles =
        "default-src 'self'; img-src 'self' blob:; frame-src blob:; object-src blob:; base-uri 'none'; "
        + "form-action 'self'; frame-ancestors 'self'";

    public static void MapCertificates(this IEndpointRouteBuilder routes)
    {
        routes.MapGet(Route, Show).RequireAuthorization(Access.Reviewer);
        routes.MapPost(Route, EnterAsync).RequireAuthorization(Access.Reviewer).TakesScans(routes);

        // A post, so that the names being typed are in no address. It changes nothing.
        routes.MapPost($"{Route}/comparison", CompareAsync).RequireAuthorization(Access.Reviewer);
    }

    /// <summary>The page that the reviewer came from, or else the case.</summary>
    public static string ReturnAddress(HttpRequest request, string caseId) =>
        request.Query["from"] is [['/', ..] from] && from.All(char.IsAscii) && RedirectHttpResult.IsLocalUrl(from)
            ? from
            : QueueAddress.Read(request.Query).Address(caseId);

    private static IResult Show(string id, HttpContext context, ReviewDesk desk) =>
        View(id, desk) is { } view ? Page(context, view, StatusCodes.Status200OK) : Html.NotFound();

    private static Task<IResult> EnterAsync(string id, HttpContext context, ReviewDesk desk, TimeProvider clock)
    {
        var today = DateOnly.FromDateTime(clock.GetUtcNow().UtcDateTime);
        DecisionPost post = new(context, desk, () => View(id, desk), (view, status) => Page(context, view, status));
        return post.AnswerAsync(
            form => new CertificateForm(form).ToRequest(context, id, today),
            _ => ReturnAddress(context.Request, id)
        );
    }

    private static async Task<IResult> CompareAsync(string id, HttpContext context, ReviewDesk desk)
    {
        if (!context.Request.HasFormContentType || View(id, desk) is not { } view)
        {
            return Results.BadRequest();
        }

        IFormCollection form = await context.Request.ReadFormAsync(context.RequestAborted);
        return Page(context, view with { Typed = form }, StatusCodes.Status200OK);
    }

    private static CaseView? View(string id, ReviewDesk desk) =>
        desk.Case(id) is { } file ? new CaseView(file, new QueueQuery()) : null;

    private static IResult Page(HttpContext context, CaseView view, int status)
    {
        context.Response.Headers.ContentSecurityPolicy = ShowsChosenFiles;
        return Html.Page<CertificatePage, CaseView>(view, status);
    }
}
