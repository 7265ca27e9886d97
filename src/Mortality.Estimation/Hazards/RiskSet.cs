namespace Mortality.Estimation.Hazards;

/// <summary>The people under observation at one exact age, and what befalls them there.</summary>
/// <param name="AtRisk">Of the deaths at this age.</param>
/// <param name="Remaining">Under observation just after it.</param>
internal readonly record struct RiskSet(double Age, int AtRisk, int Died, int Censored, int Remaining)
{
    /// <summary>
    /// The runs of ages in which somebody is always under observation. Survival cannot be carried from one to the next.
    /// </summary>
    public static List<List<RiskSet>> Stretches(Sample sample)
    {
        List<List<RiskSet>> stretches = [];
        int present = 0;
        foreach (Movement movement in sample.Movements())
        {
            double age = sample.FirstAge + sample.Times[movement.Time];
            int remaining = present - movement.NetExits;
            if (present == 0)
            {
                stretches.Add([]);
            }

            // Someone who dies on entry was at risk. Other entries come after the deaths at the same age, unless those
            // would take everyone: survival cannot be zero while people remain.
            int atRisk = present + movement.DiedOnEntry;
            if (movement.Died >= atRisk)
            {
                atRisk = present + movement.Entered;
            }

            stretches[^1].Add(new RiskSet(age, atRisk, movement.Died, movement.Censored, remaining));
            present = remaining;
        }

        return stretches;
    }
}
