using Microsoft.AspNetCore.Antiforgery;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.WebUtilities;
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
        routes.MapPost("/cases/{id}", DecideAsync).RequireAuthorization(Access.Reviewer);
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

        string? find = QueueAddress.Text(request.Query["find"]);
        int? year = QueueAddress.Number(request.Query["year"]) is int given and >= 1000 and <= 2999 ? given : null;
        return new CaseView(file, QueueAddress.Read(request.Query))
        {
            Find = find,
            FindYear = year,
            Found = find is null ? null : desk.SearchBirths(file.Summary.Population, find, year),
        };
    }

    private static async Task<IResult> DecideAsync(
        string id,
        HttpContext context,
        ReviewDesk desk,
        IAntiforgery antiforgery
    )
    {
        if (!context.Request.HasFormContentType)
        {
            return Results.BadRequest();
        }

        IFormCollection form = await context.Request.ReadFormAsync(context.RequestAborted);
        QueueQuery query = QueueAddress.Read(context.Request.Query);
        IResult Again(DecisionRefusedException? refused, int status, DecisionPreview? questioned = null) =>
            View(id, context.Request, desk) is { } view
                ? Html.Page<CasePage, CaseView>(
                    view with
                    {
                        Typed = form,
                        Refused = refused,
                        Questioned = questioned,
                        HasExpired = refused is null && questioned is null,
                    },
                    status
                )
                : Html.NotFound();

        if (!await antiforgery.IsRequestValidAsync(context))
        {
            return Again(null, StatusCodes.Status400BadRequest);
        }

        try
        {
            if (DecisionForm.Read(context, id, form) is not { } request)
            {
                return Results.BadRequest();
            }

            request = request with { BeyondRecord = true };
            DecisionPreview preview = desk.Check(request);
            if ((preview.IsBeyondRecord || preview.IsWeakMatch) && !DecisionForm.IsConfirmed(form))
            {
                return Again(null, StatusCodes.Status422UnprocessableEntity, preview);
            }

            // A case with a new document or an attached decision, or whose decision was undone, may need more.
            string next =
                request.Attaches is not null || request.Kind is DecisionKind.AddDocument or DecisionKind.Undo
                    ? query.Address(id)
                    : After(id, query, desk);
            Decision decision = desk.Decide(request);
            DecisionForm.RememberName(context, decision.By);
            return Results.LocalRedirect(
                QueryHelpers.AddQueryString(
                    next,
                    new Dictionary<string, string?> { ["done"] = id, ["decision"] = $"{decision.Id}" }
                )
            );
        }
        catch (DecisionRefusedException refused)
        {
            return Again(
                refused,
                refused.Refusal == Refusal.Conflict
                    ? StatusCodes.Status409Conflict
                    : StatusCodes.Status422UnprocessableEntity
            );
        }
    }

    private static string After(string id, QueueQuery query, ReviewDesk desk) =>
        desk.NextCase(id, query) is { } next && next != id ? query.Address(next) : query.Address();
}
