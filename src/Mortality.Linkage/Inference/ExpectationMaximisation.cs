using Mortality.Domain;
using Mortality.Linkage.Comparison;
using Mortality.Linkage.Model;

namespace Mortality.Linkage.Inference;

/// <summary>A death of the sample, with the births that may be its own or its siblings'.</summary>
internal sealed record SampledDeath(Claim Claim, Hypothesis[] Found);

/// <summary>
/// Learns the error rates without labels: weigh the candidates, count the levels of each by its probability, and
/// repeat.
/// </summary>
internal static class ExpectationMaximisation
{
    private const int MaxIterations = 200;
    private const double Tolerance = 1e-4;

    // The share of people who are twins. It is held fixed: an unregistered twin and a wholly wrong given name leave the
    // same records.
    private const double Twins = 0.02;

    // Fixed slices, added up in order, make the sums the same on any number of threads.
    private const int SliceLength = 256;

    // A pair less likely than this adds nothing to the counts.
    private const double Negligible = 1e-4;

    /// <param name="start">The model under which the births were found.</param>
    public static LinkageModel Run(SampledDeath[] sample, LinkageModel start, Rarity rarity, ParallelOptions parallel)
    {
        CoverageFit coverage = new(Array.ConvertAll(sample, death => death.Claim.Straight), start.Coverage, rarity);
        double[] registered = new double[sample.Length];
        double[][] counts = new double[(sample.Length + SliceLength - 1) / SliceLength][];
        LinkageModel model = start;
        for (int iteration = 1; iteration <= MaxIterations && !model.Training.Converged; iteration++)
        {
            MatchScorer scorer = new(new PairScorer(model.Rates, rarity), model.Coverage, model.Training.Births);
            Parallel.For(0, counts.Length, parallel, slice =>
            {
                Range deaths = (slice * SliceLength)..Math.Min(sample.Length, (slice + 1) * SliceLength);
                counts[slice] = Count(sample.AsSpan(deaths), scorer, registered.AsSpan(deaths));
            });
            ErrorRates rates = ErrorRates.FromCounts([
                .. Enumerable.Range(0, ErrorRates.Slots).Select(slot => counts.Sum(slice => slice[slot])),
            ]);
            model = model with
            {
                Rates = rates,
                Coverage = coverage.Improve(registered),
                Training = model.Training with
                {
                    Iterations = iteration,
                    Converged = rates.LargestChangeFrom(model.Rates) < Tolerance,
                },
            };
        }

        return model;
    }

    private static double[] Count(ReadOnlySpan<SampledDeath> slice, MatchScorer scorer, Span<double> registered)
    {
        double[] counts = new double[ErrorRates.Slots];
        double[] unlinkedByAge = new double[AgeErrors.OldestAge + 1];
        List<Hypothesis> scored = [];
        Trace trace = new();
        for (int d = 0; d < slice.Length; d++)
        {
            Identity death = slice[d].Claim.Straight;
            Shortlist shortlist = Weigh(slice[d], scorer, scored);
            double total = shortlist.Total;
            registered[d] = 1 - (shortlist.Absent / total);
            foreach (Hypothesis h in shortlist.Hypotheses)
            {
                if (h.Match > Negligible * total)
                {
                    scorer.Explain(h, trace);
                    Add(trace, h.Match / total, counts);
                }
            }

            trace.Clear();
            CountPresence(shortlist, total, trace);
            if (death is { Sex: Sex.Female, Facts.Spouse.Surname: not null })
            {
                trace.Count(Factor.MarriedName, slice[d].Claim.MarriedName is null ? Level.Different : Level.Same);
            }

            Add(trace, 1, counts);
            if (death.Facts?.StatedAge is { } age)
            {
                unlinkedByAge[Math.Clamp(age, 0, AgeErrors.OldestAge)] += 1 - registered[d];
            }
        }

        trace.Clear();
        for (int age = 0; age < unlinkedByAge.Length; age++)
        {
            if (unlinkedByAge[age] > Negligible)
            {
                scorer.Pairs.Ages.CountUnlinked(age, unlinkedByAge[age], trace);
            }
        }

        Add(trace, 1, counts);
        return counts;
    }

    private static Shortlist Weigh(SampledDeath death, MatchScorer scorer, List<Hypothesis> scored)
    {
        Presence presence = scorer.PresenceOf(death.Claim.Straight);
        scored.Clear();
        foreach (Hypothesis found in death.Found)
        {
            Hypothesis h = scorer.Score(found.Reading, presence, found.Birth, found.Index);
            h.Match *= found.OtherReadings;
            h.WeddingDay = found.WeddingDay;
            scored.Add(h);
        }

        return scorer.Rank(scored, presence);
    }

    private static void CountPresence(Shortlist shortlist, double total, Trace trace)
    {
        double siblings = (shortlist.Siblings.Sibling + shortlist.Siblings.Twin) / total;
        trace.Count(Factor.Presence, Level.Registered, 1 - (shortlist.Absent / total));
        trace.Count(Factor.Presence, Level.Stranger, shortlist.Stranger / total);
        trace.Count(Factor.Presence, Level.UnregisteredSibling, (1 - Twins) * siblings);
        trace.Count(Factor.Presence, Level.UnregisteredTwin, Twins * siblings);
        trace.Count(Factor.Presence, Level.UnregisteredNamesake, shortlist.Siblings.Namesake / total);
        trace.Count(Factor.Presence, Level.UnregisteredRelative, shortlist.Siblings.Relative / total);
    }

    private static void Add(Trace trace, double weight, double[] counts)
    {
        foreach ((int slot, double pairs) in trace.Slots)
        {
            counts[slot] += weight * pairs;
        }
    }
}
