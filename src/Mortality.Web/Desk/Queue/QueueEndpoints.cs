using Microsoft.AspNetCore.Antiforgery;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Mortality.Review;
using Mortality.Web.Desk.Frame;
using Mortality.Web.Security;

namespace Mortality.Web.Desk.Queue;

internal sealed record Listing(QueueQuery Query, QueuePage Page);

internal static class QueueEndpoints
{
    private const int Supercentenarian = 110;

    public static void MapQueue(this IEndpointRouteBuilder routes)
    {
        routes.MapGet("/without-case", () => Html.Page<WithoutCasePage>());
        routes.MapPost("/without-case/{id:int}", DismissAsync).RequireAuthorization(Access.Reviewer);
        routes.MapGet("/", (HttpRequest request, ReviewDesk desk) =>
            Html.Page<QueueScreen, Listing>(List(desk, QueueAddress.Read(request.Query)))
        );
        routes.MapGet("/supercentenarians", (HttpRequest request, ReviewDesk desk) =>
            Html.Page<Supercentenarians, Listing>(
                List(
                    desk,
                    new QueueQuery
                    {
                        State = QueueState.All,
                        FromAge = Supercentenarian,
                        Page = QueueAddress.Page(request.Query),
                    }
                )
            )
        );
    }

    private static async Task<IResult> DismissAsync(
        int id,
        HttpContext context,
        DecisionsWithoutCase decisions,
        IAntiforgery antiforgery
    )
    {
        if (!context.Request.HasFormContentType || !await antiforgery.IsRequestValidAsync(context))
        {
            return Html.Page<WithoutCasePage>(StatusCodes.Status400BadRequest);
        }

        try
        {
            IFormCollection form = await context.Request.ReadFormAsync(context.RequestAborted);
            decisions.Dismiss(id, Access.AccountName(context) ?? form["by"].ToString(), note: null);
            return Results.LocalRedirect("/without-case");
        }
        catch (DecisionRefusedException refused)
        {
            return Html.Page<WithoutCasePage, Refusal?>(refused.Refusal, StatusCodes.Status422UnprocessableEntity);
        }
    }

    // The queue shrinks as cases are decided, so a page may be past its end.
    private static Listing List(ReviewDesk desk, QueueQuery query)
    {
        QueuePage page = desk.Queue(query);
        if (page is { Cases.Count: 0, Total: > 0 })
        {
            query = query with { Page = ((page.Total - 1) / query.PageSize) + 1 };
            page = desk.Queue(query);
        }

        return new Listing(query, page);
    }
}
