using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Mortality.Review;
using Mortality.Web.Desk.Frame;

namespace Mortality.Web.Desk.Queue;

internal sealed record Listing(QueueQuery Query, QueuePage Page);

internal static class QueueEndpoints
{
    private const int Supercentenarian = 110;

    public static void MapQueue(this IEndpointRouteBuilder routes)
    {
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
