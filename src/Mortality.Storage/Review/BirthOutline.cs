using System.Globalization;
using Mortality.Domain.Dates;

namespace Mortality.Storage.Review;

/// <summary>What a search compares of a birth. It is quicker to read than the whole record.</summary>
internal sealed record BirthOutline(
    int ExtractId,
    int Line,
    string? Surname,
    string? GivenNames,
    string? Place,
    string? PlaceCode,
    string? Father,
    string? Mother,
    PartialDate BirthDate,
    string? SearchKey
)
{
    /// <summary>Of the birth or the act, with which a key ends; zero if neither is dated.</summary>
    public int Year =>
        SearchKey is { Length: >= 4 } key ? int.Parse(key.AsSpan(key.Length - 4), CultureInfo.InvariantCulture) : 0;
}
