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
        int births = tally.Births;
        MatchScorer matchScorer = new(new PairScorer(ErrorRates.Prior, rarity), births);
        Shortlist[] shortlists = CandidateSearch.ForEach(register, matchScorer, sample.Length, (search, d) =>
            search.Run(sample[d])
        );
        (ErrorRates rates, int iterations, bool converged) = ExpectationMaximisation.Run(
            shortlists,
            ErrorRates.Prior,
            rarity,
            births,
            register.Parallel
        );
        return new LinkageModel(
            rates,
            frequencies,
            new Training(count, births, sample.Length, iterations, converged)
            {
                BirthsLeftOut = register.Births.Count - births,
            }
        );
    }
}
