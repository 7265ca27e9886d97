using System.Collections;
using System.Runtime.InteropServices;

namespace Mortality.Linkage.Inference;

/// <summary>What each death is left with, once all of them have competed for the births.</summary>
internal sealed class Competition
{
    private readonly CandidateTable _candidates;
    private readonly LinkageOptions _options;
    private readonly double _birthsLeft;
    private readonly double[] _probabilities;

    // By death, for the few that a decision touches. See Outcome.
    private readonly Dictionary<int, int[]> _leftOut;
    private readonly Dictionary<int, int> _givenAway;

    // By birth: several deaths would be linked to it if each were alone.
    private readonly BitArray _contested;

    public Competition(CandidateTable candidates, int registerSize, double birthsLeft, LinkageOptions options)
        : this(candidates, registerSize, birthsLeft, options, leftOut: [], givenAway: []) { }

    private Competition(
        CandidateTable candidates,
        int registerSize,
        double birthsLeft,
        LinkageOptions options,
        Dictionary<int, int[]> leftOut,
        Dictionary<int, int> givenAway
    )
    {
        _candidates = candidates;
        _birthsLeft = birthsLeft;
        _leftOut = leftOut;
        _givenAway = givenAway;
        _options = options;
        _probabilities = BeliefPropagation.Probabilities(candidates, registerSize, birthsLeft);
        _contested = new BitArray(registerSize);
        BitArray claimed = new(registerSize);
        for (int death = 0; death < candidates.Deaths; death++)
        {
            int first = FirstRank(death);
            if (ShareAlone(death, first) >= options.LinkThreshold)
            {
                int birth = Births(death)[first];
                _contested[birth] = claimed[birth];
                claimed[birth] = true;
            }
        }
    }

    /// <summary>The numbers in the register of a death's candidates, by rank.</summary>
    public ReadOnlySpan<int> Births(int death) => CollectionsMarshal.AsSpan(_candidates.Births)[RangeOf(death)];

    /// <summary>The probabilities of a death's candidates, by rank.</summary>
    public ReadOnlySpan<double> Probabilities(int death) => _probabilities.AsSpan(RangeOf(death));

    /// <summary>The competition run again, with what reviewers have decided as well.</summary>
    /// <param name="rejected">By death, births that are not its own.</param>
    /// <param name="accepted">Births that are free for no death any more.</param>
    public Competition Without(ILookup<int, int> rejected, IEnumerable<int> accepted)
    {
        BitArray isAccepted = new(_contested.Length);
        foreach (int birth in accepted)
        {
            isAccepted[birth] = true;
        }

        Dictionary<int, int[]> leftOut = new(_leftOut);
        Dictionary<int, int> givenAway = new(_givenAway);
        foreach (int death in rejected.Select(births => births.Key).Union(DeathsWanting(isAccepted)))
        {
            int[] births = [.. Births(death)];
            IEnumerable<int> ranks = Enumerable.Range(0, births.Length);
            int[] own = [.. ranks.Where(rank => rejected[death].Contains(births[rank]))];
            int[] taken = [.. ranks.Where(rank => isAccepted[births[rank]]).Except(own)];
            leftOut[death] = [.. _leftOut.GetValueOrDefault(death, []).Union(own).Union(taken)];
            if (SureAmong(death, taken) is { } lost)
            {
                givenAway[death] = lost;
            }
        }

        CandidateTable remaining = _candidates.Without(
            leftOut.SelectMany(death => death.Value, (death, rank) => _candidates.RangeOf(death.Key).First + rank)
        );
        return new Competition(remaining, _contested.Length, _birthsLeft, _options, leftOut, givenAway);
    }

    public AgeCheck AgeCheckOf(int death)
    {
        (int first, int end) = _candidates.RangeOf(death);
        double tested = 0;
        double overstated = 0;
        double byElder = 0;
        for (int candidate = first; candidate < end; candidate++)
        {
            if (_candidates.Checks[candidate] != ClaimCheck.Silent)
            {
                tested += _probabilities[candidate];
            }

            if (_candidates.Checks[candidate] is ClaimCheck.Overstated or ClaimCheck.OverstatedByElder)
            {
                overstated += _probabilities[candidate];
            }

            if (_candidates.Checks[candidate] == ClaimCheck.OverstatedByElder)
            {
                byElder += _probabilities[candidate];
            }
        }

        return new AgeCheck(tested, overstated, byElder);
    }

    public Outcome Outcome(int death)
    {
        ReadOnlySpan<double> probabilities = Probabilities(death);
        if (probabilities.IsEmpty)
        {
            return default;
        }

        int best = 0;
        double sum = 0;
        for (int rank = 0; rank < probabilities.Length; rank++)
        {
            sum += probabilities[rank];
            if (probabilities[rank] > probabilities[best])
            {
                best = rank;
            }
        }

        int first = FirstRank(death);
        double alone = ShareAlone(death, first);
        bool isContested = alone >= _options.LinkThreshold && _contested[Births(death)[first]];
        bool isLinked = probabilities[best] >= _options.LinkThreshold;
        LinkStatus otherwise = isContested || sum >= _options.ReviewThreshold ? LinkStatus.Review : LinkStatus.Unlinked;
        return new Outcome(
            isLinked ? LinkStatus.Linked : otherwise,
            isContested,
            isLinked ? best : null,
            HasFavourite: alone > 0.5
        )
        {
            FirstRank = first,
            LeftOut = _leftOut.GetValueOrDefault(death),
            GivenAwayRank = _givenAway.TryGetValue(death, out int lost) ? lost : null,
        };
    }

    private IEnumerable<int> DeathsWanting(BitArray births)
    {
        for (int death = 0; death < _candidates.Deaths; death++)
        {
            for ((int candidate, int end) = _candidates.RangeOf(death); candidate < end; candidate++)
            {
                if (births[_candidates.Births[candidate]])
                {
                    yield return death;
                }
            }
        }
    }

    // The likeliest of these ranks, if the death would be linked to one of them: alone, or among its rivals.
    private int? SureAmong(int death, int[] ranks)
    {
        if (Outcome(death).LinkedRank is { } linked && ranks.Contains(linked))
        {
            return linked;
        }

        return ranks.Sum(rank => ShareAlone(death, rank)) >= _options.LinkThreshold
            ? ranks.MaxBy(rank => ShareAlone(death, rank))
            : null;
    }

    // One past the last where all are left out.
    private int FirstRank(int death)
    {
        int rank = 0;
        if (_leftOut.TryGetValue(death, out int[]? leftOut))
        {
            while (leftOut.Contains(rank))
            {
                rank++;
            }
        }

        return rank;
    }

    private Range RangeOf(int death)
    {
        (int first, int end) = _candidates.RangeOf(death);
        return first..end;
    }

    // The probability of a death's candidate if no other death wanted any.
    private double ShareAlone(int death, int rank)
    {
        (int first, int end) = _candidates.RangeOf(death);
        double total = _candidates.Absent[death];
        for (int candidate = first; candidate < end; candidate++)
        {
            total += _candidates.Matches[candidate];
        }

        return first + rank == end ? 0 : _candidates.Matches[first + rank] / total;
    }
}
