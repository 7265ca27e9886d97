using Microsoft.AspNetCore.Http;
using Mortality.Review;
using Mortality.Review.Requests;
using Mortality.Review.Requests.Letters;

namespace Mortality.Web.Desk.Requests;

internal enum MarkProblem
{
    Expired,
    NothingChosen,
    Refused,
}

/// <summary>Why a form marked nothing.</summary>
/// <param name="Typed">To be shown again.</param>
internal sealed record FailedMark(MarkProblem Problem, IFormCollection Typed, DecisionRefusedException? Refused = null);

/// <param name="Departements">Of all that are listed, whatever the filters.</param>
/// <param name="Alerts">How many have each, in the population chosen.</param>
internal sealed record RequestListing(
    RequestQuery Query,
    int Page,
    int Total,
    IReadOnlyList<RequestRow> Rows,
    IReadOnlyList<AgeProgress> Progress,
    IReadOnlyList<string> Departements,
    IReadOnlyDictionary<RequestAlert, int> Alerts
)
{
    public const int PageSize = 50;

    public FailedMark? Failed { get; init; }

    public string Address => Query.At(RequestAddress.List, Page);

    public static RequestListing Of(RequestDesk desk, RequestQuery query, int page)
    {
        List<Request> all = desk.All();
        List<Request> found = query.Apply(all);

        // A list shrinks as its cases are marked, so a page may be past its end.
        page = Math.Min(page, (Math.Max(found.Count - 1, 0) / PageSize) + 1);
        List<Request> listed = all.FindAll(request =>
            request.IsListed && (query.Population ?? request.Case.Population) == request.Case.Population
        );
        return new RequestListing(
            query,
            page,
            found.Count,
            desk.Rows(found.Skip((page - 1) * PageSize).Take(PageSize)),
            desk.Progress(all, query.Population),
            [
                .. listed
                    .Select(request => request.Commune.Departement)
                    .OfType<string>()
                    .Distinct()
                    .Order(StringComparer.Ordinal),
            ],
            listed.CountBy(request => request.Alert).ToDictionary()
        );
    }
}

/// <summary>One batch of whole letters, small enough to print and check at once.</summary>
internal sealed record LetterRun(RequestQuery Query, LetterBatch Batch, int Number, int Batches)
{
    private const int PeoplePerBatch = 100;

    public static LetterRun Of(LetterWriter writer, RequestQuery query, int number, LetterLanguage? language)
    {
        List<List<Request>> batches =
        [
            [],
        ];
        foreach (Request request in writer.ToAsk(query))
        {
            if (batches[^1].Count >= PeoplePerBatch && batches[^1][^1].Commune.Key != request.Commune.Key)
            {
                batches.Add([]);
            }

            batches[^1].Add(request);
        }

        number = Math.Min(number, batches.Count);
        return new LetterRun(query, writer.Write(batches[number - 1], language), number, batches.Count);
    }
}
