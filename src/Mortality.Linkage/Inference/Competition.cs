namespace Mortality.Linkage.Inference;

/// <summary>
/// One birth, one person. Approximates each pair's probability over all one-to-one assignments by belief propagation
/// (Williams and Lau 2014, "Approximate evaluation of marginal association probabilities with belief propagation").
/// </summary>
internal static class Competition
{
    private const int Rounds = 30;

    // The share of births taken is an estimate, so the last few must not be forced onto whoever is left.
    private const double MostBirthsTaken = 0.9;

    /// <summary>For each death, the probability of each hypothesis on its shortlist.</summary>
    /// <param name="birthsTaken">The share of births that have a death. The higher it is, the likelier that an unclaimed birth is this death's.</param>
    public static double[][] Probabilities(Shortlist[] drawn, int registerSize, double birthsTaken)
    {
        double left = 1 - Math.Min(MostBirthsTaken, birthsTaken);
        Shortlist[] shortlists = Array.ConvertAll(drawn, shortlist => shortlist with { Stranger = shortlist.Stranger * left, Siblings = shortlist.Siblings * left });
        int[] suitors = new int[registerSize];
        foreach (Hypothesis h in shortlists.SelectMany(shortlist => shortlist.Hypotheses))
        {
            suitors[h.Index]++;
        }

        // free[d][k]: the chance that the other deaths leave death d its k-th birth.
        double[][] free = [.. shortlists.Select(shortlist => Array.ConvertAll(shortlist.Hypotheses, _ => 1.0))];
        int[] rivals = [.. Enumerable.Range(0, shortlists.Length).Where(d => shortlists[d].Hypotheses.Any(h => suitors[h.Index] > 1))];
        (int Death, int Rank)[][] contests =
        [
            .. rivals.SelectMany(d => shortlists[d].Hypotheses.Select((h, k) => (h.Index, Suit: (d, k))))
                .Where(suit => suitors[suit.Index] > 1).GroupBy(suit => suit.Index, suit => suit.Suit).Select(suits => suits.ToArray()),
        ];
        for (int round = 0; round < Rounds; round++)
        {
            double[][] odds = Array.ConvertAll(contests, suits => Array.ConvertAll(suits, suit => Odds(shortlists[suit.Death], free[suit.Death], suit.Rank)));
            for (int c = 0; c < contests.Length; c++)
            {
                Share(contests[c], odds[c], free);
            }
        }

        for (int d = 0; d < shortlists.Length; d++)
        {
            double[] weights = [.. shortlists[d].Hypotheses.Select((h, k) => h.Match * free[d][k])];
            double total = shortlists[d].Absent + weights.Sum();
            free[d] = Array.ConvertAll(weights, weight => weight / total);
        }

        return free;
    }

    private static double Odds(Shortlist shortlist, double[] free, int rank)
    {
        double others = shortlist.Absent;
        for (int k = 0; k < free.Length; k++)
        {
            others += k == rank ? 0 : shortlist.Hypotheses[k].Match * free[k];
        }

        return shortlist.Hypotheses[rank].Match / others;
    }

    // Sums from both ends: taking one's own odds off the total would lose the others to rounding.
    private static void Share((int Death, int Rank)[] suits, double[] odds, double[][] free)
    {
        double before = 1;
        for (int i = 0; i < suits.Length; before += odds[i++])
        {
            free[suits[i].Death][suits[i].Rank] = before;
        }

        double after = 0;
        for (int i = suits.Length - 1; i >= 0; after += odds[i--])
        {
            ref double chance = ref free[suits[i].Death][suits[i].Rank];
            chance = 1 / (chance + after);
        }
    }
}
