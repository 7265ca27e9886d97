using Mortality.Domain.Review;
using Mortality.Review;
using Mortality.Review.Requests;
using Mortality.Review.Requests.Places;
using Mortality.Validation;
using Mortality.Web.Desk.Language;

namespace Mortality.Web.Desk.Requests;

internal static class RequestWords
{
    public static string State(this Words say, RequestState state) =>
        state switch
        {
            RequestState.Requested => say["Requested|request words"],
            RequestState.Received => say["Received|request words"],
            RequestState.NotFound => say["Not found"],
            _ => say["Wanted"],
        };

    public static string? Alert(this Words say, RequestAlert alert) =>
        alert switch
        {
            RequestAlert.Overdue => say["Overdue"],
            RequestAlert.ToEnter => say["To be entered"],
            RequestAlert.InDoubt => say["Certificate in doubt"],
            _ => null,
        };

    public static string Need(this Words say, DocumentNeed need) =>
        need switch
        {
            DocumentNeed.Required => say["required|lower case"],
            DocumentNeed.Drawn => say["drawn|lower case"],
            _ => say["outside the protocol"],
        };

    public static string? Document(this Words say, DocumentStatus status) =>
        status switch
        {
            DocumentStatus.Entered => say["Certificate entered"],
            DocumentStatus.InRegisters => say["Found in the registers"],
            DocumentStatus.Refuted => say["Age refuted"],
            _ => null,
        };

    public static string Title(this Words say, Commune commune) =>
        (commune.Name, commune.Code) switch
        {
            (null, null) => say["Unknown place"],
            (null, _) when commune.Doubt == PlaceDoubt.UnknownCommune => $"{say["Unknown commune"]} ({commune.Code})",
            _ => new CommuneName(commune.Code ?? "", commune.Name).ToString(),
        };

    public static string? Area(this Words say, Commune commune) =>
        commune.Departement is { } code ? Departements.Title(code)
        : commune.IsAbroad ? say["Abroad"]
        : null;

    public static string? Doubt(this Words say, Commune commune) =>
        commune.Doubt switch
        {
            PlaceDoubt.UnknownArrondissement => say["The arrondissement is unknown, and each keeps its own registers."],
            PlaceDoubt.UnclearHolder => say["It is unclear who holds the registers: "]
                + $"{string.Join(say[" or "], commune.PossibleHolders)}.",
            _ => null,
        };

    public static string Problem(this Words say, FailedMark failed) =>
        failed switch
        {
            { Problem: MarkProblem.Expired } => say["The page had expired, so nothing was marked. Please try again."],
            { Refused.Refusal: Refusal.NoSuchCase } => say[
                "One of these cases has gone since the last run. Nothing was marked."
            ],
            { Refused: { } refused } => say.Of(refused.Refusal),
            _ => say["Tick at least one person first."],
        };
}
