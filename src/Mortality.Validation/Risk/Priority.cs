using Mortality.Domain.Populations;

namespace Mortality.Validation.Risk;

/// <summary>Ranks the cases that wait. One death moves the hazard most where deaths are fewest.</summary>
internal static class Priority
{
    // Even a true age biases the estimate for as long as its case is left out.
    private const double WeightOfTrueAge = 0.25;
    private const double OutsideTheEstimate = 0.1;

    /// <summary>From 0 to 100; zero for a case that needs no reviewer.</summary>
    public static double Of(Case person, double overstatement, DeathsByAge deaths, Population population)
    {
        if (!person.IsWaiting)
        {
            return 0;
        }

        bool wanted =
            population.Cohorts is not { } cohorts
            || new[] { person.Lifespan, person.Dossier.DocumentedLifespan }.Any(life =>
                life?.Birth.Year is { } year && cohorts.Contains(year)
            );
        double weight =
            (WeightOfTrueAge + ((1 - WeightOfTrueAge) * overstatement))
            / Math.Sqrt(1 + deaths.At(person.Dossier.HighestAge));
        return 100
            * weight
            * (person.IsOpen || person.IsHeldOut ? 1 : OutsideTheEstimate)
            * (wanted ? 1 : OutsideTheEstimate);
    }
}
