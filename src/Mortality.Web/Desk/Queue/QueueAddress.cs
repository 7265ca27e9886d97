using System.Globalization;
using Microsoft.AspNetCore.Http;
using Mortality.Review;
using Mortality.Validation;

namespace Mortality.Web.Desk.Queue;

/// <summary>
/// The filters travel in each address, so that "next" stays within them. A value that cannot be read is no filter.
/// </summary>
internal static class QueueAddress
{
    private const int LastPage = 1_000_000;

    public static QueueQuery Read(IQueryCollection query) =>
        new()
        {
            State = Choice<QueueState>(query["state"]) ?? QueueState.Open,
            Population = Text(query["population"]),
            Verdict = Choice<Verdict>(query["verdict"]),
            Flag = Choice<Flag>(query["flag"]),
            FromAge = Number(query["age"]),
            Search = Text(query["q"]),
            Page = Page(query),
        };

    public static int Page(IQueryCollection query) => Math.Clamp(Number(query["page"]) ?? 1, 1, LastPage);

    public static bool IsFiltered(this QueueQuery query) => query with { Page = 1 } != new QueueQuery();

    public static string Address(this QueueQuery query) => "/" + QueryString.Create(query.Values());

    public static string Address(this QueueQuery query, string caseId) =>
        CasePath(caseId) + QueryString.Create(query.Values());

    public static string CasePath(string caseId) => $"/cases/{Uri.EscapeDataString(caseId)}";

    public static IEnumerable<KeyValuePair<string, string?>> Values(this QueueQuery query) =>
        new Dictionary<string, string?>
        {
            ["state"] = query.State == QueueState.Open ? null : query.State.ToString(),
            ["population"] = query.Population,
            ["verdict"] = query.Verdict?.ToString(),
            ["flag"] = query.Flag?.ToString(),
            ["age"] = query.FromAge?.ToString(CultureInfo.InvariantCulture),
            ["q"] = query.Search,
        }.Where(pair => pair.Value is not null);

    public static string? Text(string? value) => string.IsNullOrWhiteSpace(value) ? null : value.Trim();

    public static int? Number(string? value) =>
        int.TryParse(Text(value), NumberStyles.None, CultureInfo.InvariantCulture, out int number) ? number : null;

    private static T? Choice<T>(string? value)
        where T : struct, Enum =>
        Enum.TryParse(value, ignoreCase: true, out T choice) && Enum.IsDefined(choice) ? choice : null;
}
