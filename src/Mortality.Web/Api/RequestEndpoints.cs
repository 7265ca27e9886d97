using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Mortality.Domain.Review;
using Mortality.Review;
using Mortality.Review.Requests;
using Mortality.Web.Desk.Requests;
using Mortality.Web.Security;

namespace Mortality.Web.Api;

internal static class RequestEndpoints
{
    private const int LargestPage = 500;
    private const int LastPage = 1_000_000;

    public static void MapRequests(this IEndpointRouteBuilder routes)
    {
        RouteGroupBuilder api = routes
            .MapGroup("")
            .AddEndpointFilter(ConfigFault.AnsweredBy(cause => Results.Problem(cause)));
        api.MapGet("/requests", List)
            .WithName("listRequests")
            .WithSummary("The cases whose birth record is, or was, to be sought")
            .ProducesProblem(StatusCodes.Status400BadRequest);
        api.MapGet("/requests/progress", (RequestDesk desk, string? population) =>
                desk.Progress(desk.All(), population)
            )
            .WithName("getRequestProgress")
            .WithSummary("How far the protocol has been met at each age");
        api.MapGet("/requests/{caseId}", Show)
            .WithName("getRequest")
            .WithSummary("Where the request for any case stands")
            .ProducesProblem(StatusCodes.Status404NotFound);
        api.MapPost("/requests/marks", Mark)
            .WithName("markRequests")
            .WithSummary("Record where some requests stand: all of them, or none")
            .RequireAuthorization(Access.Reviewer)
            .ProducesProblem(StatusCodes.Status400BadRequest)
            .ProducesProblem(StatusCodes.Status403Forbidden)
            .ProducesProblem(StatusCodes.Status404NotFound)
            .ProducesProblem(StatusCodes.Status422UnprocessableEntity);
    }

    private static RequestPageJson List(
        RequestDesk desk,
        [AsParameters] RequestFilter filter,
        int page = 1,
        int pageSize = 50
    )
    {
        if (page is < 1 or > LastPage || pageSize is < 1 or > LargestPage)
        {
            throw new WrongValueException($"page must be from 1 to {LastPage}, and pageSize from 1 to {LargestPage}.");
        }

        List<Request> found = filter.ToQuery().Apply(desk.All());
        List<RequestRow> rows = desk.Rows(found.Skip((page - 1) * pageSize).Take(pageSize));
        return new RequestPageJson(rows.ConvertAll(RequestJson.Of), found.Count, page, pageSize);
    }

    private static RequestJson Show(RequestDesk desk, string caseId) =>
        RequestJson.Of(
            desk.Find(caseId) ?? throw new DecisionRefusedException(Refusal.NoSuchCase, $"There is no case {caseId}.")
        );

    private static MarkedJson Mark(HttpContext context, RequestDesk desk, NewMarks body)
    {
        RequestState state = Typed.Choice<RequestState>("state", body.State)
            ?? throw new WrongValueException("state is missing.");
        if (body.CaseIds is not [_, ..] ids || ids.Any(string.IsNullOrWhiteSpace))
        {
            throw new WrongValueException("caseIds must be a list of one case id or more.");
        }

        return new MarkedJson(desk.Mark(ids, state, Access.AccountName(context) ?? body.By ?? "", body.Note));
    }
}
