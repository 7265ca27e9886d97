using Microsoft.AspNetCore.Http;
using Mortality.Domain;
using Mortality.Domain.Review;
using Mortality.Review.Requests;
using static Mortality.Web.Desk.Queue.QueueAddress;

namespace Mortality.Web.Desk.Requests;

/// <summary>The filters of the requests, in an address. A value that cannot be read is no filter.</summary>
internal static class RequestAddress
{
    public const string List = "/requests";
    public const string Letters = "/requests/letters";
    public const string Sheet = "/requests/merge.csv";

    /// <summary>In the list of states, beside the real ones.</summary>
    public const string Overdue = "overdue";

    public static RequestQuery Read(IQueryCollection query) =>
        new()
        {
            State = Wording.TryParse(query["state"].ToString(), out RequestState state) ? state : null,
            IsOverdue = query["state"] == Overdue,
            Population = Text(query["population"]),
            Departement = Text(query["departement"]),
            Commune = Text(query["commune"]),
            CaseIds = Text(query["cases"]) is { } ids ? Ids(ids).ToHashSet() : null,
            Order = query["order"] == "commune" ? RequestOrder.Commune : RequestOrder.Priority,
        };

    public static string[] Ids(string joined) => joined.Split(',', StringSplitOptions.RemoveEmptyEntries);

    public static string At(this RequestQuery query, string path, int page = 1)
    {
        Dictionary<string, string?> values = new()
        {
            ["state"] = query.StateCode(),
            ["population"] = query.Population,
            ["departement"] = query.Departement,
            ["commune"] = query.Commune,
            ["cases"] = query.CaseIds is { } ids ? string.Join(',', ids) : null,
            ["order"] = query.Order == RequestOrder.Commune ? "commune" : null,
            ["page"] = page > 1 ? $"{page}" : null,
        };
        return path + QueryString.Create(values.Where(pair => pair.Value is not null));
    }

    public static string? StateCode(this RequestQuery query) =>
        query.IsOverdue ? Overdue
        : query.State is { } state ? Wording.Of(state)
        : null;
}
