using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Routing;
using Mortality.Review;
using Mortality.Review.Births;

namespace Mortality.Web.Api;

/// <summary>A search of the register as a script or a command gives it.</summary>
internal sealed record BirthFilter(
    [FromQuery(Name = "search")] string? Search,
    [FromQuery(Name = "surname")] string? Surname,
    [FromQuery(Name = "givenNames")] string? GivenNames,
    [FromQuery(Name = "place")] string? Place,
    [FromQuery(Name = "date")] string? Date,
    [FromQuery(Name = "father")] string? Father,
    [FromQuery(Name = "mother")] string? Mother,
    [FromQuery(Name = "year")] int? Year
)
{
    /// <exception cref="WrongValueException">The date is none, or there is nothing to search for.</exception>
    public BirthQuery ToQuery()
    {
        BirthQuery query = new()
        {
            Text = Search,
            Surname = Surname,
            GivenNames = GivenNames,
            Place = Place,
            Date = Typed.Date("date", Date),
            Father = Father,
            Mother = Mother,
            AroundYear = Year is null ? null : Math.Clamp(Year.Value, 0, 9999),
        };
        return query.Typed().Length > 0
            ? query
            : throw new WrongValueException(
                "Give words to search for, or a surname, given names, place, date, father or mother."
            );
    }
}

internal static class BirthEndpoints
{
    // The answer is a bare array, which has no room to say so.
    private const string CutShortHeader = "Mortality-Cut-Short";

    public static void MapBirths(this IEndpointRouteBuilder api) =>
        api.MapGet("/births", Search)
            .WithName("searchBirths")
            .WithSummary("Search a population's births by names, place, date or parents")
            .WithDescription($"The header {CutShortHeader} is true when more births fit than are given.")
            .ProducesProblem(StatusCodes.Status400BadRequest);

    private static IEnumerable<RecordJson> Search(
        ReviewDesk desk,
        HttpResponse response,
        string population,
        [AsParameters] BirthFilter filter
    )
    {
        FoundBirths found = desk.SearchBirths(population, filter.ToQuery());
        response.Headers[CutShortHeader] = found.IsCutShort ? "true" : "false";
        return found.Births.Select(RecordJson.Of);
    }
}
