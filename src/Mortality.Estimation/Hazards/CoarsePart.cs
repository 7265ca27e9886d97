using Mortality.Domain.Lives;
using Mortality.Estimation.Observed;
using Mortality.Estimation.Optimisation;

namespace Mortality.Estimation.Hazards;

/// <summary>What a cell's likelihood has beside entries and exits at known ages.</summary>
/// <param name="People">Those who are in the terms alone, and in no movement.</param>
/// <param name="Exposure">Theirs, roughly.</param>
internal sealed record CoarsePart(RegionTerm[] Terms, int People, int Deaths, double Exposure)
{
    public static readonly CoarsePart None = new([], 0, 0, 0);

    public static CoarsePart Of(IReadOnlyList<FollowedLife> lives)
    {
        RegionTerms terms = new();
        foreach (FollowedLife life in lives)
        {
            // The movement of a truncated life holds its entry already, which the first term takes back.
            terms.Add(1, HasKnownAges(life) ? LexisRegion.Ages(life.Listed.Lowest, double.PositiveInfinity) : life.End);
            terms.Add(-1, life.Listed);
        }

        Lifetime[] placed = [.. Placed(lives.Where(life => !HasKnownAges(life)))];
        return new CoarsePart(
            terms.ToArray(),
            placed.Length,
            placed.Count(life => life.Died),
            placed.Sum(life => life.ExitAge - life.EntryAge)
        );
    }

    public static CoarsePart Sum(CoarsePart[] parts) =>
        new(
            [.. parts.SelectMany(part => part.Terms)],
            parts.Sum(part => part.People),
            parts.Sum(part => part.Deaths),
            parts.Sum(part => part.Exposure)
        );

    public static bool HasKnownAges(FollowedLife life) => life.HasPlainExit && life.Listed.IsSharp;

    /// <summary>
    /// Each life at one entry and one exit, for the Kaplan-Meier curve. Coarse lives are spread over their possible
    /// ages as a typical hazard would spread them. No model is fitted to these.
    /// </summary>
    public static IEnumerable<Lifetime> Placed(IEnumerable<FollowedLife> lives)
    {
        // Multiples of these two numbers fill the unit square evenly (the R2 sequence).
        const double BirthStride = 0.7548776662466927;
        const double DeathStride = 0.5698402909980532;
        int place = 0;
        foreach (
            FollowedLife life in lives.OrderBy(life =>
                (life.End.Lowest, life.End.Highest, life.Listed.Lowest, life.Life.BirthYear)
            )
        )
        {
            place++;
            yield return Place(life, place * BirthStride % 1, place * DeathStride % 1);
        }
    }

    public static Lifetime Between(ObservedLife life, double entry, double exit) =>
        new(entry, exit, life.Died, life.BirthYear, life.IsMale, life.Population);

    private static Lifetime Place(FollowedLife life, double birthQuantile, double deathQuantile)
    {
        if (HasKnownAges(life))
        {
            return Between(life.Life, life.Listed.Lowest, life.End.Lowest);
        }

        double hazard = TypicalMortality.Hazard(life.End.Lowest);
        double share = BirthShare(life.End, hazard, birthQuantile);
        (_, double from, double to) = life.End.At(share);
        double exit =
            life.Life.Died && to > from
                ? from - (Math.Log(1 - (deathQuantile * Series.Dying(hazard * (to - from)))) / hazard)
                : from;
        return Between(life.Life, Math.Min(life.Listed.At(share).From, exit), exit);
    }

    // Among the possible birthdays, each weighted by the chance of such an end.
    private static double BirthShare(LexisRegion end, double hazard, double quantile)
    {
        const int Steps = 24;
        double[] chances = new double[Steps];
        for (int i = 0; i < Steps; i++)
        {
            (_, double from, double to) = end.At((i + 0.5) / Steps);
            chances[i] = to > from ? Math.Exp(-hazard * (from - end.Lowest)) * Series.Dying(hazard * (to - from)) : 0;
        }

        double left = quantile * chances.Sum();
        for (int i = 0; i < Steps; i++)
        {
            if (left < chances[i])
            {
                return (i + (left / chances[i])) / Steps;
            }

            left -= chances[i];
        }

        return 0.5;
    }
}
