using Mortality.Domain.Names;
using Mortality.Domain.Review;
using Mortality.Review.Requests.Places;

namespace Mortality.Review.Requests;

internal enum RequestOrder
{
    Priority,
    Commune,
}

internal sealed record RequestQuery
{
    public string? Population { get; init; }

    public RequestState? State { get; init; }

    public bool IsOverdue { get; init; }

    public string? Departement { get; init; }

    /// <summary>A code, a <see cref="Places.Commune.Key"/>, or part of a name.</summary>
    public string? Commune { get; init; }

    /// <summary>Null for any.</summary>
    public IReadOnlySet<string>? CaseIds { get; init; }

    public RequestOrder Order { get; init; }

    public List<Request> Apply(IEnumerable<Request> requests)
    {
        string? departement = Departement is null ? null : Departements.Typed(Departement);
        IEnumerable<Request> chosen = requests.Where(request =>
            request.IsListed
            && (Population is null || request.Case.Population == Population)
            && (State is null || request.State == State)
            && (!IsOverdue || request.Alert == RequestAlert.Overdue)
            && (departement is null || request.Commune.Departement == departement)
            && (CaseIds is null || CaseIds.Contains(request.CaseId))
        );
        List<Request> found = [.. Commune is null ? chosen : InCommune(chosen, Commune)];
        found.Sort(Order == RequestOrder.Commune ? ByCommune : ByPriority);
        return found;
    }

    private static IEnumerable<Request> InCommune(IEnumerable<Request> requests, string text)
    {
        string words = Folding.Compact(text);
        bool isName =
            words.Length > 0 && !char.IsAsciiDigit(text[0]) && !text.StartsWith("x-", StringComparison.Ordinal);
        bool IsIn(string? name) => isName && Folding.Compact(name).Contains(words, StringComparison.Ordinal);
        string key = Communes.KeyOf(text);
        return requests.Where(request =>
            request.Commune.Key == key
            || request.Case.BirthPlaceCode == text
            || IsIn(request.Commune.Name)
            || (request.Commune.Birthplace != request.Commune.Name && IsIn(request.Commune.Birthplace))
        );
    }

    private static int ByCommune(Request a, Request b)
    {
        // Communes outside any département come last, whatever their codes.
        int order = (a.Commune.Departement is null).CompareTo(b.Commune.Departement is null);
        order = order != 0 ? order : string.CompareOrdinal(a.Commune.Key, b.Commune.Key);
        return order != 0 ? order : ByPriority(a, b);
    }

    private static int ByPriority(Request a, Request b)
    {
        int order = b.Case.Priority.CompareTo(a.Case.Priority);
        order = order != 0 ? order : b.Case.HighestAge.CompareTo(a.Case.HighestAge);
        return order != 0 ? order : string.CompareOrdinal(a.CaseId, b.CaseId);
    }
}
