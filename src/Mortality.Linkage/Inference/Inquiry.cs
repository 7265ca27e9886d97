using Mortality.Linkage.Search;

namespace Mortality.Linkage.Inference;

/// <summary>A death record as written, and as it would read if the clerk had swapped surname and given names.</summary>
internal readonly record struct Claim(Identity Straight, Identity? Swapped);

/// <summary>Searches the register for one death after another. It reuses its buffers, so each thread has its own.</summary>
internal sealed class Inquiry(IReadOnlyList<Identity> births, CandidateFinder finder, Weigher weigher)
{
    // Odds, against all else found, at which a wider search could not change the answer.
    private const double Convincing = 2000;

    private readonly List<int> _found = [];
    private readonly HashSet<int> _seen = [];
    private readonly List<Hypothesis> _scored = [];

    public Shortlist Run(Claim claim)
    {
        _seen.Clear();
        _scored.Clear();
        finder.Narrow(claim.Straight, _found);
        ScoreFound(claim.Straight, claim.Swapped);
        if (!IsConvincing())
        {
            finder.Wide(claim.Straight, _found);
            if (claim.Swapped is { } swapped)
            {
                finder.Narrow(swapped, _found);
            }

            ScoreFound(claim.Straight, claim.Swapped);
        }

        // The best births name their parents even when the death does not, and that leads to their brothers and sisters.
        _scored.Sort(Hypothesis.Compare);
        for (int i = 0; i < Math.Min(2, _scored.Count) && _scored[i].Match > 0.01 * Math.Max(_scored[0].Match, weigher.Stranger); i++)
        {
            finder.Family(_scored[i].Birth, _found);
        }

        ScoreFound(claim.Straight, claim.Swapped);
        return weigher.Settle(_scored);
    }

    private static bool LooksSwapped(Identity swapped, Identity birth) =>
        (swapped.Surname is { } surname && surname.Whole.Sound == birth.Surname?.Whole.Sound)
        || (swapped.GivenNames.Length > 0 && birth.GivenNames.Length > 0 && swapped.GivenNames[0].Sound == birth.GivenNames[0].Sound);

    private void ScoreFound(Identity straight, Identity? swapped)
    {
        foreach (int index in _found)
        {
            if (_seen.Add(index))
            {
                Hypothesis best = weigher.Score(straight, births[index], index);
                if (swapped is not null && LooksSwapped(swapped, best.Birth) && weigher.Score(swapped, best.Birth, index) is var other && other.Match > best.Match)
                {
                    best = other;
                }

                _scored.Add(best);
            }
        }

        _found.Clear();
    }

    private bool IsConvincing()
    {
        (double best, double strongestSibling) = (0, 0);
        foreach (Hypothesis h in _scored)
        {
            (best, strongestSibling) = (Math.Max(best, h.Match), Math.Max(strongestSibling, h.Sibling));
        }

        return best > Convincing * (weigher.Stranger + strongestSibling);
    }
}
