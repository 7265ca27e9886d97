using Mortality.Domain.Dates;
using Mortality.Domain.Documents;
using Mortality.Domain.Review;
using Mortality.Review.Requests.Places;
using Mortality.Storage.Review;
using Mortality.Validation;

namespace Mortality.Review.Requests;

/// <summary>Why a request stands out.</summary>
internal enum RequestAlert
{
    None,
    Overdue,

    /// <summary>It was received, and nobody has entered the certificate.</summary>
    ToEnter,

    /// <summary>A certificate was entered, but the last run could not use it.</summary>
    InDoubt,
}

/// <summary>Where the request for one case's birth record stands.</summary>
/// <param name="Document">With the decisions that await a run.</param>
internal sealed record Request(
    SoughtCase Case,
    Commune Commune,
    RequestState State,
    DocumentStatus Document,
    RequestAlert Alert
)
{
    public string CaseId => Case.CaseId;

    public DocumentNeed Need => (DocumentNeed)Case.Need;

    public bool IsMarked { get; init; }

    public bool IsListed => IsMarked || (Need != DocumentNeed.None && Document == DocumentStatus.Lacking);

    /// <summary>Whether there is still a reason to write.</summary>
    public bool IsOpen => Document == DocumentStatus.Lacking && State != RequestState.Received;
}

/// <summary>A request with all that is shown of it.</summary>
/// <param name="Death">Nameless if the person is opposed.</param>
/// <param name="DeathPlace">Its name, where one is known.</param>
/// <param name="History">Oldest first.</param>
internal sealed record RequestRow(
    Request Request,
    DeathRecord Death,
    string? DeathPlace,
    bool IsOpposed,
    IReadOnlyList<RequestMark> History,
    ArchiveLink? Archive
)
{
    /// <summary>More than one where the death records disagree.</summary>
    public required IReadOnlyList<PartialDate> ClaimedBirthDates { get; init; }

    /// <summary>Without the fillers, such as 0 and N, that stand for a missing one.</summary>
    public string? ActNumberForLetter =>
        Death.ActNumber is { } act && act.AsSpan().ContainsAnyInRange('1', '9') ? act : null;

    public RequestMark? Latest => History is [.., var last] ? last : null;

    /// <summary>A bare code would be taken for a postcode.</summary>
    public string? DeathPlaceForLetter
    {
        get
        {
            string kind = Request.Commune.Departement is null ? "code" : "code INSEE";
            return DeathPlace ?? (Death.DeathPlace.Code is { } code ? $"{kind} {code}" : null);
        }
    }
}
