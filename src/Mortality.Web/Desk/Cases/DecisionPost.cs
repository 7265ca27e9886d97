using Microsoft.AspNetCore.Antiforgery;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.WebUtilities;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Primitives;
using Mortality.Domain.Review;
using Mortality.Review;
using Mortality.Web.Desk.Frame;

namespace Mortality.Web.Desk.Cases;

/// <summary>Records the decision in a form, or shows its page again with what was typed and what is wrong.</summary>
/// <param name="view">Null once the case has gone.</param>
/// <param name="page">Answers with the form's page, under a status code.</param>
internal sealed class DecisionPost(
    HttpContext context,
    ReviewDesk desk,
    Func<CaseView?> view,
    Func<CaseView, int, IResult> page
)
{
    /// <param name="read">Null when no button of ours was pressed.</param>
    /// <param name="next">The local address to go to once it is recorded.</param>
    public async Task<IResult> AnswerAsync(
        Func<IFormCollection, DecisionRequest?> read,
        Func<DecisionRequest, string> next
    )
    {
        if (!context.Request.HasFormContentType)
        {
            return Results.BadRequest();
        }

        IFormCollection form = await context.Request.ReadFormAsync(context.RequestAborted);
        if (!await context.RequestServices.GetRequiredService<IAntiforgery>().IsRequestValidAsync(context))
        {
            return Again(shown => shown with { Typed = form, HasExpired = true }, StatusCodes.Status400BadRequest);
        }

        try
        {
            return read(form) is { } request
                ? Record(request with { BeyondRecord = true }, form, next)
                : Results.BadRequest();
        }
        catch (DecisionRefusedException refused)
        {
            int status =
                refused.Refusal == Refusal.Conflict
                    ? StatusCodes.Status409Conflict
                    : StatusCodes.Status422UnprocessableEntity;
            return Again(shown => shown with { Typed = form, Refused = refused }, status);
        }
    }

    // An address that a reviewer came from may still name the decision before.
    private static string Confirming(string address, string caseId, Decision decision)
    {
        string[] parts = address.Split('#')[0].Split('?', 2);
        Dictionary<string, StringValues> query = QueryHelpers.ParseQuery(parts.ElementAtOrDefault(1));
        query["done"] = caseId;
        query["decision"] = $"{decision.Id}";
        return QueryHelpers.AddQueryString(parts[0], query);
    }

    private IResult Record(DecisionRequest request, IFormCollection form, Func<DecisionRequest, string> next)
    {
        DecisionPreview preview = desk.Check(request);
        if (preview.LacksReason)
        {
            throw new DecisionRefusedException(Refusal.NoReason, "The claim has no document, and the note is empty.");
        }

        if (
            (preview.IsBeyondRecord || preview.IsWeakMatch || preview.IsLargeCorrection)
            && !DecisionForm.IsConfirmed(form)
        )
        {
            return Again(
                shown => shown with { Typed = form, Questioned = preview },
                StatusCodes.Status422UnprocessableEntity
            );
        }

        string address = next(request);
        Decision decision = desk.Decide(request);
        DecisionForm.RememberName(context, decision.By);
        return Results.LocalRedirect(Confirming(address, request.CaseId, decision));
    }

    private IResult Again(Func<CaseView, CaseView> change, int status) =>
        view() is { } shown ? page(change(shown), status) : Html.NotFound();
}
