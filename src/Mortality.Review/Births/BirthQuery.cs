using Mortality.Domain.Dates;
using Mortality.Domain.Documents;

namespace Mortality.Review.Births;

/// <summary>What a reviewer knows of a birth. Any one part is enough, and all that are given must fit.</summary>
internal sealed record BirthQuery
{
    /// <summary>Any of the names, the place, the parents and the birth date; or an id.</summary>
    public string? Text { get; init; }

    /// <summary>The child's or a parent's.</summary>
    public string? Surname { get; init; }

    public string? GivenNames { get; init; }

    /// <summary>Its name or its code.</summary>
    public string? Place { get; init; }

    /// <summary>Of the birth or of the act.</summary>
    public PartialDate Date { get; init; }

    public string? Father { get; init; }

    public string? Mother { get; init; }

    /// <summary>It only puts the nearer births first.</summary>
    public int? AroundYear { get; init; }

    /// <summary>All that was typed, for the access log. Empty if there is nothing to search for.</summary>
    public string Typed()
    {
        string?[] parts = [Text, Surname, GivenNames, Place, Date.IsKnown ? Date.ToString() : null, Father, Mother];
        return string.Join(' ', parts.Where(part => !string.IsNullOrWhiteSpace(part)));
    }
}

/// <param name="IsCutShort">More births fit than these, which fit best.</param>
internal sealed record FoundBirths(IReadOnlyList<Sourced<BirthRecord>> Births, bool IsCutShort);
