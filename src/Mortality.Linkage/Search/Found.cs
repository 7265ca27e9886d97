using Mortality.Domain.Packing;

namespace Mortality.Linkage.Search;

/// <summary>What some lookups in a <see cref="CandidateFinder"/> gave.</summary>
/// <param name="Lookups">
/// Where given, it takes a note of each lookup. A search gives the same result for as long as all its lookups do.
/// </param>
internal sealed record Found(Packer? Lookups = null)
{
    /// <summary>A note gives a claim's date, then the step's number and the key of each lookup, then this.</summary>
    public const byte NoStep = byte.MaxValue;

    /// <summary>By number, and some more than once.</summary>
    public List<int> Births { get; } = [];
}
