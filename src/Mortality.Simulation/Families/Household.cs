using Mortality.Domain;
using Mortality.Simulation.Lives;
using Mortality.Simulation.Names;
using Mortality.Simulation.Places;

namespace Mortality.Simulation.Families;

/// <summary>A couple and their children as they truly were, before any clerk wrote them down.</summary>
/// <param name="DitName">The alias that some Quebec families bear beside their surname.</param>
internal sealed record Household(
    Commune Home,
    Adult Father,
    Adult Mother,
    string? DitName,
    IReadOnlyList<Child> Children
);

internal sealed record Adult(GivenName GivenName, string Surname);

internal sealed record Child(Sex Sex, DateOnly Birth, IReadOnlyList<GivenName> GivenNames, Commune BirthPlace)
{
    public bool DiedInInfancy { get; init; }

    /// <summary>Set for those who reach the death register.</summary>
    public Life? Life { get; init; }
}
