using System.ComponentModel;
using System.Text.Json.Serialization;
using Mortality.Domain;
using Mortality.Domain.Review;
using Mortality.Review.Requests;

namespace Mortality.Web.Api;

internal sealed record MarkJson(string State, string By, DateTime At, string? Note, int? Decision)
{
    public static MarkJson Of(RequestMark mark) =>
        new(Wording.Of(mark.State), mark.By, mark.At, mark.Note, mark.DecisionId);
}

internal sealed record RequestJson
{
    public required string CaseId { get; init; }

    [Description("wanted, requested, received or not_found")]
    public required string State { get; init; }

    [Description("none, overdue, to_enter or in_doubt")]
    public required string Alert { get; init; }

    public required string? By { get; init; }

    public required DateTime? At { get; init; }

    [Description("required, drawn or none")]
    public required string Need { get; init; }

    [Description("lacking, in_registers, entered or refuted")]
    public required string Document { get; init; }

    public required string Population { get; init; }

    public required int Age { get; init; }

    public required string DeathId { get; init; }

    public required bool IsOpposed { get; init; }

    public required string? Surname { get; init; }

    public required string? GivenNames { get; init; }

    public required string? BirthDate { get; init; }

    public required string? BirthPlace { get; init; }

    public required string? BirthPlaceCode { get; init; }

    public required string? Departement { get; init; }

    [Description("The commune to ask: where a list of changes is given, the one that has the registers today")]
    public required string? Commune { get; init; }

    public required string? CommuneCode { get; init; }

    [Description("none, unknown_commune, unknown_arrondissement or unclear_holder")]
    public required string PlaceDoubt { get; init; }

    public required IReadOnlyList<string> PossibleCommunes { get; init; }

    public required string? Archive { get; init; }

    public required string? DeathDate { get; init; }

    public required string? DeathPlace { get; init; }

    public required string? DeathPlaceCode { get; init; }

    public required string? ActNumber { get; init; }

    [Description("Oldest first")]
    public required IReadOnlyList<MarkJson> History { get; init; }

    public static RequestJson Of(RequestRow row)
    {
        Request request = row.Request;
        return new RequestJson
        {
            CaseId = request.CaseId,
            State = Wording.Of(request.State),
            Alert = Wording.Of(request.Alert),
            By = row.Latest?.By,
            At = row.Latest?.At,
            Need = Wording.Of(request.Need),
            Document = Wording.Of(request.Document),
            Population = request.Case.Population,
            Age = request.Case.HighestAge,
            DeathId = row.Death.SourceId,
            IsOpposed = row.IsOpposed,
            Surname = row.Death.Surname,
            GivenNames = row.Death.GivenNames,
            BirthDate = row.Death.ClaimedBirthDate.IsKnown ? row.Death.ClaimedBirthDate.ToString() : null,
            BirthPlace = request.Commune.Birthplace,
            BirthPlaceCode = request.Case.BirthPlaceCode,
            Departement = request.Commune.Departement,
            Commune = request.Commune.Name,
            CommuneCode = request.Commune.Code,
            PlaceDoubt = Wording.Of(request.Commune.Doubt),
            PossibleCommunes = [.. request.Commune.PossibleHolders.Select(holder => holder.ToString())],
            Archive = row.Archive?.Address.AbsoluteUri,
            DeathDate = row.Death.DeathDate.IsKnown ? row.Death.DeathDate.ToString() : null,
            DeathPlace = row.DeathPlace,
            DeathPlaceCode = row.Death.DeathPlace.Code,
            ActNumber = row.Death.ActNumber,
            History = [.. row.History.Select(MarkJson.Of)],
        };
    }
}

internal sealed record RequestPageJson(IReadOnlyList<RequestJson> Requests, int Total, int Page, int PageSize);

internal sealed record MarkedJson(int Marked);

[JsonUnmappedMemberHandling(JsonUnmappedMemberHandling.Disallow)]
internal sealed record NewMarks
{
    public IReadOnlyList<string>? CaseIds { get; init; }

    [Description("wanted, requested, received or not_found")]
    public string? State { get; init; }

    [Description("Needed where the study has no accounts")]
    public string? By { get; init; }

    public string? Note { get; init; }
}
