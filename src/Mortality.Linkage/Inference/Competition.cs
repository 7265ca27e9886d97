using System.Collections;
using System.Runtime.InteropServices;

namespace Mortality.Linkage.Inference;

/// <summary>What each death is left with, once all of them have competed for the births.</summary>
internal sealed class Competition
{
    private readonly CandidateTable _candidates;
    private readonly LinkageOptions _options;
    private readonly double[] _probabilities;

    // By birth: several deaths would be linked to it if each were alone.
    private readonly BitArray _contested;

    public Competition(CandidateTable candidates, int registerSize, double birthsLeft, LinkageOptions options)
    {
        _candidates = candidates;
        _options = options;
        _probabilities = BeliefPropagation.Probabilities(candidates, registerSize, birthsLeft);
        _contested = new BitArray(registerSize);
        BitArray claimed = new(registerSize);
        for (int death = 0; death < candidates.Deaths; death++)
        {
            if (ShareAlone(death) >= options.LinkThreshold)
            {
                int birth = Births(death)[0];
                _contested[birth] = claimed[birth];
                claimed[birth] = true;
            }
        }
    }

    /// <summary>The numbers in the register of a death's candidates, by rank.</summary>
    public ReadOnlySpan<int> Births(int death) => CollectionsMarshal.AsSpan(_candidates.Births)[RangeOf(death)];

    /// <summary>The probabilities of a death's candidates, by rank.</summary>
    public ReadOnlySpan<double> Probabilities(int death) => _probabilities.AsSpan(RangeOf(death));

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

        double alone = ShareAlone(death);
        bool isContested = alone >= _options.LinkThreshold && _contested[Births(death)[0]];
        bool hasFavourite = alone > 0.5;
        if (probabilities[best] >= _options.LinkThreshold)
        {
            return new Outcome(LinkStatus.Linked, isContested, best, hasFavourite);
        }

        LinkStatus status = isContested || sum >= _options.ReviewThreshold ? LinkStatus.Review : LinkStatus.Unlinked;
        return new Outcome(status, isContested, LinkedRank: null, hasFavourite);
    }

    private Range RangeOf(int death)
    {
        (int first, int end) = _candidates.RangeOf(death);
        return first..end;
    }

    // The probability of a death's best candidate if no other death wanted any.
    private double ShareAlone(int death)
    {
        (int first, int end) = _candidates.RangeOf(death);
        double total = _candidates.Absent[death];
        for (int candidate = first; candidate < end; candidate++)
        {
            total += _candidates.Matches[candidate];
        }

        return first == end ? 0 : _candidates.Matches[first] / total;
    }
}
