using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.Routing;
using Mortality.Domain.Review;
using Mortality.Review;
using Mortality.Service;
using Mortality.Web.Security;

namespace Mortality.Web.Api;

internal static class CaseEndpoints
{
    private const int LargestPage = 500;
    private const int LastPage = 1_000_000;

    public static void MapCases(this IEndpointRouteBuilder api)
    {
        api.MapGet("/cases", List)
            .WithName("listCases")
            .WithSummary("The queue, with what matters most to the estimate first")
            .ProducesProblem(StatusCodes.Status400BadRequest);
        api.MapGet("/cases/{caseId}", Show)
            .WithName("getCase")
            .WithSummary("A case with its records, candidates, documents and decisions")
            .ProducesProblem(StatusCodes.Status404NotFound);
        api.MapPost("/cases/{caseId}/decisions", Decide)
            .WithName("decide")
            .WithSummary("Record a decision, which the next run applies")
            .RequireAuthorization(Access.Reviewer)
            .TakesScans(api)
            .ProducesProblem(StatusCodes.Status400BadRequest)
            .ProducesProblem(StatusCodes.Status403Forbidden)
            .ProducesProblem(StatusCodes.Status404NotFound)
            .ProducesProblem(StatusCodes.Status409Conflict)
            .ProducesProblem(StatusCodes.Status422UnprocessableEntity);
        api.MapGet(
                "/cases/{caseId}/scans/{sha256}",
                (string caseId, string sha256, HttpResponse response, ReviewDesk desk) =>
                    ScanTransfer.Send(desk, caseId, sha256, response) ?? Results.NotFound()
            )
            .WithName("getScan")
            .WithSummary("A scan that one of the case's decisions shows")
            .ProducesProblem(StatusCodes.Status404NotFound);
        api.MapGet("/decisions", (ReviewDesk desk) => desk.Decisions().Select(DecisionJson.Of))
            .WithName("listDecisions")
            .WithSummary("Every decision, undone ones included");
        api.MapGet("/decisions/without-case", (ReviewDesk desk) => desk.DecisionsWithoutCase().Select(DecisionJson.Of))
            .WithName("listDecisionsWithoutCase")
            .WithSummary("The decisions whose person is no longer among the cases");
        api.MapBirths();
    }

    private static CasePageJson List(ReviewDesk desk, [AsParameters] CaseFilter filter, int page = 1, int pageSize = 50)
    {
        if (page is < 1 or > LastPage || pageSize is < 1 or > LargestPage)
        {
            throw new WrongValueException($"page must be from 1 to {LastPage}, and pageSize from 1 to {LargestPage}.");
        }

        QueuePage found = desk.Queue(filter.ToQuery() with { Page = page, PageSize = pageSize });
        return new CasePageJson([.. found.Cases.Select(CaseJson.Of)], found.Total, page, pageSize);
    }

    private static CaseFileJson Show(ReviewDesk desk, StudyOverview study, string caseId) =>
        CaseFileJson.Of(
            desk.Case(caseId) ?? throw new DecisionRefusedException(Refusal.NoSuchCase, $"There is no case {caseId}."),
            study
        );

    private static Created<DecisionJson> Decide(
        HttpContext context,
        ReviewDesk desk,
        CertificateSettings settings,
        string caseId,
        NewDecision body
    )
    {
        DecisionRequest request = (body with { By = Access.AccountName(context) ?? body.By }).ToRequest(caseId);
        Decision recorded = desk.Decide(request with { Scans = body.ReadScans(settings) }, out DecisionPreview preview);
        DecisionJson decision = DecisionJson.Of(recorded, preview);
        return TypedResults.Created($"/api/cases/{decision.CaseId}", decision);
    }
}
