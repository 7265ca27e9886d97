using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Mortality.Domain.Review;
using Mortality.Review;
using Mortality.Web.Desk.Frame;
using Mortality.Web.Desk.Language;
using Mortality.Web.Desk.Queue;
using Mortality.Web.Security;

namespace Mortality.Web.Desk.Cases;

internal static class CaseEndpoints
{
    public static void MapCases(this IEndpointRouteBuilder routes)
    {
        routes.MapGet("/cases/{id}", Show);
        routes.MapGet("/cases/{id}/age", AgeFrom);
        routes.MapPost("/cases/{id}", DecideAsync).RequireAuthorization(Access.Reviewer).TakesScans(routes);
        routes.MapGet(
            "/cases/{id}/scans/{sha256}",
            (string id, string sha256, HttpResponse response, ReviewDesk desk) =>
                ScanTransfer.Send(desk, id, sha256, response) ?? Html.NotFound()
        );
        routes.MapCertificates();
        routes.MapGet("/cases/{id}/next", (string id, HttpRequest request, ReviewDesk desk) =>
            Results.LocalRedirect(After(id, QueueAddress.Read(request.Query), desk))
        );
        routes.MapGet("/cases/{id}/dossier", (string id, ReviewDesk desk) =>
            desk.Case(id) is { } file ? Html.Page<DossierPage, CaseFile>(file) : Html.NotFound()
        );
    }

    private static IResult Show(string id, HttpRequest request, ReviewDesk desk) =>
        View(id, request, desk) is { } view ? Html.Page<CasePage, CaseView>(view) : Html.NotFound();

    // The age that a date gives, for the form to show while it is typed.
    private static IResult AgeFrom(string id, string? born, HttpContext context, ReviewDesk desk)
    {
        Words say = Words.For(context);
        string text;
        try
        {
            DecisionRequest request = new(id, DecisionKind.CorrectDate, By: "preview")
            {
                BirthDate = DecisionForm.Date(born, Refusal.ImpossibleDate),
            };
            DecisionPreview preview = desk.Preview(request);
            text = preview.IsBeyondRecord ? $"{say.Gives(preview)} {say.Of(Refusal.BeyondRecord)}" : say.Gives(preview);
        }
        catch (DecisionRefusedException)
        {
            // Most of what is typed on the way to a date is none.
            text = "";
        }

        return Results.Text(text, "text/plain; charset=utf-8");
    }

    private static CaseView? View(string id, HttpRequest request, ReviewDesk desk)
    {
        if (desk.Case(id) is not { } file)
        {
            return null;
        }

        return new CaseView(file, QueueAddress.Read(request.Query));
    }

    private static Task<IResult> DecideAsync(string id, HttpContext context, ReviewDesk desk)
    {
        QueueQuery query = QueueAddress.Read(context.Request.Query);

        // A case with a new document, note or attached decision, or whose decision was undone, may need more.
        string Next(DecisionRequest request) =>
            request.Attaches is not null
            || request.Kind is DecisionKind.AddDocument or DecisionKind.Note or DecisionKind.Undo
                ? query.Address(id)
                : After(id, query, desk);

        DecisionPost post = new(context, desk, () => View(id, context.Request, desk), Html.Page<CasePage, CaseView>);
        return post.AnswerAsync(form => DecisionForm.Read(context, id, form), Next);
    }

    private static string After(string id, QueueQuery query, ReviewDesk desk) =>
        desk.NextCase(id, query) is { } next && next != id ? query.Address(next) : query.Address();
}
