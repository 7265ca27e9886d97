using Mortality.Domain.Names;
using Mortality.Linkage.Names;
using Mortality.Linkage.Places;

namespace Mortality.Linkage;

internal sealed record LinkageOptions
{
    /// <summary>
    /// From this probability the best candidate is linked. Above one half, so that no birth is linked twice.
    /// </summary>
    public double LinkThreshold { get; init; } = 0.9;

    /// <summary>
    /// An unlinked death goes to review when its birth is among the candidates with this probability.
    /// </summary>
    public double ReviewThreshold { get; init; } = 0.5;

    public NameEquivalents Equivalents { get; init; } = NameEquivalents.None;

    public Spellings Spellings { get; init; } = Spellings.None;

    public PlaceNames PlaceNames { get; init; } = PlaceNames.None;

    public Placeholders Placeholders { get; init; } = Placeholders.None;

    public CommuneChanges CommuneChanges { get; init; } = CommuneChanges.None;

    /// <summary>The result is the same for any number.</summary>
    public int Threads { get; init; } = Environment.ProcessorCount;
}
