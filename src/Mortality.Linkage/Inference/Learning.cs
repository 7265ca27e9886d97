using Mortality.Linkage.Comparison;
using Mortality.Linkage.Model;
using Mortality.Linkage.Names;

namespace Mortality.Linkage.Inference;

/// <summary>Counts the names of all the dead, and learns the error rates from a sample of them.</summary>
internal static class Learning
{
    // Enough to measure a rate of one in a thousand.
    private const int SampleSize = 10_000;

    private static readonly Comparer<(uint Lot, string Id, int Position)> LastFirst = Comparer<(
        uint Lot,
        string Id,
        int Position
    )>.Create(
        (a, b) =>
            a.Lot != b.Lot ? b.Lot.CompareTo(a.Lot)
            : string.CompareOrdinal(b.Id, a.Id) is not 0 and int order ? order
            : b.Position.CompareTo(a.Position)
    );

    /// <summary>Call it once for a register, to whose tally it adds.</summary>
    /// <param name="deaths">Read once, and not kept.</param>
    public static LinkageModel From(Register register, IEnumerable<Claim> deaths)
    {
        PriorityQueue<Claim, (uint, string, int)> drawn = new(LastFirst);
        FrequencyTally tally = register.Tally;
        int count = 0;
        foreach (Claim claim in deaths)
        {
            Identity death = claim.Straight;
            tally.AddDeath(death);
            (uint, string, int) lot = (
                StableHash.Combine(StableHash.Of(death.Source.Id), (uint)death.Birthday.Year),
                death.Source.Id,
                count++
            );
            if (death.HasName && drawn.Count < SampleSize)
            {
                drawn.Enqueue(claim, lot);
            }
            else if (death.HasName)
            {
                drawn.EnqueueDequeue(claim, lot);
            }
        }

        Claim[] sample =
        [
            .. drawn.UnorderedItems.OrderByDescending(item => item.Priority, LastFirst).Select(item => item.Element),
        ];
        Frequencies frequencies = tally.ToFrequencies();
        frequencies.Mark(register.Reader.Vocabulary);
        Rarity rarity = new(frequencies);
        Training training = new(count, tally.Births, sample.Length, Iterations: 0, Converged: false)
        {
            BirthsLeftOut = register.Births.Count - tally.Births,
        };
        LinkageModel start = new(ErrorRates.Prior, frequencies, training);
        MatchScorer matchScorer = new(new PairScorer(start.Rates, rarity), start.Coverage, tally.Births);
        SampledDeath[] found = CandidateSearch.ForEach(
            register,
            matchScorer,
            sample.Length,
            notesLookups: false,
            (search, d) => new SampledDeath(sample[d], WorthKeeping(search.Gather(sample[d])))
        );
        return ExpectationMaximisation.Run(found, start, rarity, register.Parallel);
    }

    // Those that could weigh under other rates, as the person or as a sibling. One that has the person's names may be a
    // namesake.
    private static Hypothesis[] WorthKeeping(List<Hypothesis> scored)
    {
        const double LeastShare = 1e-4;

        scored.Sort(Hypothesis.Compare);
        double floor = LeastShare * scored.Sum(h => h.Match + h.Siblings.Total);
        return
        [
            .. scored
                .Where(h =>
                    h.Match + h.Siblings.Total > floor
                    || (h.Child > 1 && h.Family > LeastShare * scored[0].Family && h.Family > 1)
                )
                .OrderByDescending(h => h.Match + h.Siblings.Total)
                .Take(MatchScorer.ShortlistLength),
        ];
    }
}
