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
            RequestState.Requested => say["Requested", "Demandé"],
            RequestState.Received => say["Received", "Reçu"],
            RequestState.NotFound => say["Not found", "Introuvable"],
            _ => say["Wanted", "À demander"],
        };

    public static string? Alert(this Words say, RequestAlert alert) =>
        alert switch
        {
            RequestAlert.Overdue => say["Overdue", "En retard"],
            RequestAlert.ToEnter => say["To be entered", "À saisir"],
            RequestAlert.InDoubt => say["Certificate in doubt", "Acte à vérifier"],
            _ => null,
        };

    public static string Need(this Words say, DocumentNeed need) =>
        need switch
        {
            DocumentNeed.Required => say["required", "acte exigé"],
            DocumentNeed.Drawn => say["drawn", "tiré au sort"],
            _ => say["outside the protocol", "hors protocole"],
        };

    public static string? Document(this Words say, DocumentStatus status) =>
        status switch
        {
            DocumentStatus.Entered => say["Certificate entered", "Acte saisi"],
            DocumentStatus.InRegisters => say["Found in the registers", "Trouvé dans les registres"],
            DocumentStatus.Refuted => say["Age refuted", "Âge réfuté"],
            _ => null,
        };

    public static string Title(this Words say, Commune commune) =>
        (commune.Name, commune.Code) switch
        {
            (null, null) => say["Unknown place", "Lieu inconnu"],
            (null, _) when commune.Doubt == PlaceDoubt.UnknownCommune =>
                $"{say["Unknown commune", "Commune inconnue"]} ({commune.Code})",
            _ => new CommuneName(commune.Code ?? "", commune.Name).ToString(),
        };

    public static string? Area(this Words say, Commune commune) =>
        commune.Departement is { } code ? Departements.Title(code)
        : commune.IsAbroad ? say["Abroad", "Étranger"]
        : null;

    public static string? Doubt(this Words say, Commune commune) =>
        commune.Doubt switch
        {
            PlaceDoubt.UnknownArrondissement => say[
                "The arrondissement is unknown, and each keeps its own registers.",
                "L’arrondissement est inconnu, et chacun tient ses propres registres."
            ],
            PlaceDoubt.UnclearHolder => say[
                "It is unclear who holds the registers: ",
                "Le détenteur des registres est incertain : "
            ] + $"{string.Join(say[" or ", " ou "], commune.PossibleHolders)}.",
            _ => null,
        };

    public static string Problem(this Words say, FailedMark failed) =>
        failed switch
        {
            { Problem: MarkProblem.Expired } => say[
                "The page had expired, so nothing was marked. Please try again.",
                "La page avait expiré : rien n’a été marqué. Veuillez réessayer."
            ],
            { Refused: { Refusal: Refusal.NoSuchCase } refused } => say[
                refused.Message,
                "Un de ces cas n’existe plus depuis le dernier calcul. Rien n’a été marqué."
            ],
            { Refused: { } refused } => say.Of(refused.Refusal),
            _ => say["Tick at least one person first.", "Cochez d’abord au moins une personne."],
        };
}
