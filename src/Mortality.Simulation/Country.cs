using Mortality.Domain;

namespace Mortality.Simulation;

internal enum Country
{
    France = 1,
    Belgium = 2,
    Quebec = 3,
}

internal static class Countries
{
    /// <summary>The name of the country's folder in an inbox, and of its built-in profile.</summary>
    public static string Population(this Country country) => Wording.Of(country);
}
