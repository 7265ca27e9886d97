using Mortality.Linkage.Comparison;
using Mortality.Linkage.Model;

namespace Mortality.Linkage.Inference;

/// <summary>
/// Learns the error rates without labels: weigh the candidates, count the levels of each by its probability, and
/// repeat.
/// </summary>
internal static class ExpectationMaximisation
{
    private const int MaxIterations = 100;
    private const double Tolerance = 5e-5;

    // The share of people who are twins. It is held fixed: an unregistered twin and a wholly wrong given name leave the
    // same records.
    private const double Twins = 0.02;

    // Fixed slices, added up in order, make the sums the same on any number of threads.
    private const int SliceLength = 256;

    /// <param name="start">The rates under which the shortlists were drawn up.</param>
    public static (ErrorRates Rates, int Iterations, bool Converged) Run(
        Shortlist[] shortlists,
        ErrorRates start,
        Rarity rarity,
        int registerSize,
        ParallelOptions parallel
    )
    {
        Shortlist[][] slices = [.. shortlists.Chunk(SliceLength)];
        ErrorRates rates = start;
        for (int iteration = 1; iteration <= MaxIterations; iteration++)
        {
            MatchScorer matchScorer = new(new PairScorer(rates, rarity), registerSize);
            SiblingWeights siblingScale = SiblingWeights.ByLevel(level =>
                rates[Factor.Presence, level] / start[Factor.Presence, level]
            );
            double[][] counts = new double[slices.Length][];
            Parallel.For(0, slices.Length, parallel, i => counts[i] = Count(slices[i], matchScorer, siblingScale));

            ErrorRates previous = rates;
            rates = ErrorRates.FromCounts([
                .. Enumerable.Range(0, ErrorRates.Slots).Select(slot => counts.Sum(slice => slice[slot])),
            ]);
            if (rates.LargestChangeFrom(previous) < Tolerance)
            {
                return (rates, iteration, true);
            }
        }

        return (rates, MaxIterations, false);
    }

    private static double[] Count(Shortlist[] slice, MatchScorer matchScorer, SiblingWeights siblingScale)
    {
        double[] counts = new double[ErrorRates.Slots];
        List<Hypothesis> scored = [];
        Trace trace = new();
        foreach (Shortlist drawn in slice)
        {
            scored.Clear();
            scored.AddRange(drawn.Hypotheses.Select(h => matchScorer.Score(h.Reading, h.Birth, h.Index)));

            // The siblings that fell off the shortlist still weigh, so their sum is carried over.
            Shortlist shortlist = matchScorer.Rank(scored) with { Siblings = drawn.Siblings * siblingScale };
            double total = shortlist.Total;
            counts[ErrorRates.Slot(Factor.Presence, Level.Stranger)] += shortlist.Stranger / total;
            double siblings = (shortlist.Siblings.Sibling + shortlist.Siblings.Twin) / total;
            counts[ErrorRates.Slot(Factor.Presence, Level.UnregisteredSibling)] += (1 - Twins) * siblings;
            counts[ErrorRates.Slot(Factor.Presence, Level.UnregisteredTwin)] += Twins * siblings;
            counts[ErrorRates.Slot(Factor.Presence, Level.UnregisteredNamesake)] += shortlist.Siblings.Namesake / total;
            foreach (Hypothesis h in shortlist.Hypotheses)
            {
                matchScorer.Explain(h, trace);
                trace.Count(Factor.Presence, Level.Registered);
                foreach (int slot in trace.Slots)
                {
                    counts[slot] += h.Match / total;
                }
            }
        }

        return counts;
    }
}
