using System.Text;
using Microsoft.AspNetCore.Antiforgery;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.WebUtilities;
using Mortality.Domain;
using Mortality.Domain.Review;
using Mortality.Review;
using Mortality.Review.Requests;
using Mortality.Review.Requests.Letters;
using Mortality.Web.Desk.Cases;
using Mortality.Web.Desk.Frame;
using Mortality.Web.Desk.Queue;
using Mortality.Web.Security;

namespace Mortality.Web.Desk.Requests;

internal static class RequestPages
{
    /// <summary>The button that marks the people of printed letters.</summary>
    public const string Sent = "sent";

    public static void MapRequestPages(this IEndpointRouteBuilder routes)
    {
        RouteGroupBuilder pages = routes
            .MapGroup("")
            .AddEndpointFilter(
                ConfigFault.AnsweredBy(cause =>
                    Html.Page<ConfigFaultPage, string>(cause, StatusCodes.Status500InternalServerError)
                )
            );
        pages.MapGet(RequestAddress.List, (HttpRequest request, RequestDesk desk) =>
            Html.Page<RequestsPage, RequestListing>(Listing(request, desk))
        );
        pages.MapPost(RequestAddress.List, MarkAsync).RequireAuthorization(Access.Reviewer);
        pages.MapGet(RequestAddress.Letters, Letters);
        pages.MapGet(RequestAddress.Sheet, Sheet);
    }

    private static RequestListing Listing(HttpRequest request, RequestDesk desk) =>
        RequestListing.Of(desk, RequestAddress.Read(request.Query), QueueAddress.Page(request.Query));

    private static IResult Letters(HttpRequest request, LetterWriter writer, string? language) =>
        Html.Page<LettersPage, LetterRun>(
            LetterRun.Of(
                writer,
                RequestAddress.Read(request.Query),
                QueueAddress.Page(request.Query),
                LetterLanguage.Named(language)
            )
        );

    private static IResult Sheet(HttpRequest request, LetterWriter writer, string? language)
    {
        LetterBatch batch = writer.Write(
            writer.ToAsk(RequestAddress.Read(request.Query)),
            LetterLanguage.Named(language)
        );
        using StringWriter text = new();
        MergeSheet.Of(batch).WriteTo(text);
        byte[] content = [.. Encoding.UTF8.Preamble, .. Encoding.UTF8.GetBytes(text.ToString())];
        return Results.File(content, "text/csv; charset=utf-8", "requests.csv");
    }

    private static async Task<IResult> MarkAsync(HttpContext context, RequestDesk desk, IAntiforgery antiforgery)
    {
        if (!context.Request.HasFormContentType)
        {
            return Results.BadRequest();
        }

        IFormCollection form = await context.Request.ReadFormAsync(context.RequestAborted);
        IResult Again(MarkProblem problem, int status, DecisionRefusedException? refused = null) =>
            Html.Page<RequestsPage, RequestListing>(
                Listing(context.Request, desk) with
                {
                    Failed = new(problem, form, refused),
                },
                status
            );

        if (!await antiforgery.IsRequestValidAsync(context))
        {
            return Again(MarkProblem.Expired, StatusCodes.Status400BadRequest);
        }

        string[] ids = RequestAddress.Ids(form["case"].ToString());
        if (ids.Length == 0)
        {
            return Again(MarkProblem.NothingChosen, StatusCodes.Status422UnprocessableEntity);
        }

        try
        {
            return Act(context, desk, form, ids);
        }
        catch (DecisionRefusedException refused)
        {
            return Again(MarkProblem.Refused, StatusCodes.Status422UnprocessableEntity, refused);
        }
    }

    private static IResult Act(HttpContext context, RequestDesk desk, IFormCollection form, string[] ids)
    {
        string act = form["act"].ToString();
        if (act == "letters")
        {
            return Results.LocalRedirect(new RequestQuery { CaseIds = ids.ToHashSet() }.At(RequestAddress.Letters));
        }

        bool isState = Wording.TryParse(act, out RequestState state);
        if (!isState && act != Sent)
        {
            return Results.BadRequest();
        }

        string by = Access.AccountName(context) ?? form["by"].ToString().Trim();
        int marked = isState ? desk.Mark(ids, state, by, form["note"]) : desk.MarkSent(ids, by);
        DecisionForm.RememberName(context, by);
        if (form["back"] == "case")
        {
            return Results.LocalRedirect($"{QueueAddress.Read(context.Request.Query).Address(ids[0])}#request");
        }

        string list = RequestAddress
            .Read(context.Request.Query)
            .At(RequestAddress.List, QueueAddress.Page(context.Request.Query));
        return Results.LocalRedirect(QueryHelpers.AddQueryString(list, "marked", $"{marked}"));
    }
}
