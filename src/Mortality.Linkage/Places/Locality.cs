using Mortality.Domain.Places;
using Mortality.Linkage.Names;

namespace Mortality.Linkage.Places;

/// <summary>A birthplace made ready for comparison.</summary>
internal sealed class Locality
{
    /// <summary>Its place in its <see cref="Gazetteer"/>.</summary>
    public required int Number { get; init; }

    public required Place Written { get; init; }

    /// <summary>The town's name run together; null where only a code is given.</summary>
    public required Word? Name { get; init; }

    public required Word? Code { get; init; }

    /// <summary>The name, or else the code.</summary>
    public required Word MainWord { get; init; }

    public required PlaceLabel Label { get; init; }

    /// <summary>The groups of <see cref="CommuneChanges"/> that it may be in.</summary>
    public required Word[] Groups { get; init; }

    /// <summary>A bit for each telling word of the label. Labels that share no bit share no word.</summary>
    public required ulong WordBits { get; init; }

    /// <summary>What the index files it under. A label and its cut form share a key.</summary>
    public required uint[] Keys { get; init; }
}
