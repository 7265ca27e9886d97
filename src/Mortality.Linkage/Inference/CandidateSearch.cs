using Mortality.Linkage.Comparison;
using Mortality.Linkage.Model;
using Mortality.Linkage.Names;

namespace Mortality.Linkage.Inference;

/// <summary>
/// Searches the register for one death after another. It reuses its buffers, so each thread has its own.
/// </summary>
internal sealed class CandidateSearch(Register register, MatchScorer matchScorer)
{
    // Odds, against all else found, at which a wider search could not change the answer.
    private const double DecisiveOdds = 2000;

    private readonly List<int> _found = [];
    private readonly HashSet<int> _seen = [];
    private readonly List<Hypothesis> _scored = [];

    public Trace Trace { get; } = new();

    /// <summary>Does the work for each number below <paramref name="count"/>, on the register's threads.</summary>
    public static T[] ForEach<T>(
        Register register,
        MatchScorer matchScorer,
        int count,
        Func<CandidateSearch, int, T> work
    )
    {
        var results = new T[count];
        Parallel.For(
            0,
            count,
            register.Parallel,
            () => new CandidateSearch(register, matchScorer),
            (i, _, search) =>
            {
                results[i] = work(search, i);
                return search;
            },
            _ => { }
        );
        return results;
    }

    public Shortlist Run(Claim claim)
    {
        _seen.Clear();
        _scored.Clear();
        register.Finder.Narrow(claim.Straight, _found);
        foreach (Birthday other in claim.OtherBirthdays)
        {
            register.Finder.Wide(claim.Straight with { Birthday = other }, _found);
        }

        ScoreFound(claim);
        if (!IsDecisive())
        {
            register.Finder.Wide(claim.Straight, _found);
            register.Finder.Swapped(claim.Swapped, _found);
            ScoreFound(claim);
        }

        // The best births name their parents even when the death does not, and that leads to their brothers and
        // sisters.
        _scored.Sort(Hypothesis.Compare);
        for (
            int i = 0;
            i < Math.Min(2, _scored.Count)
                && _scored[i].Match > 0.01 * Math.Max(_scored[0].Match, matchScorer.Stranger);
            i++
        )
        {
            register.Finder.Relatives(_scored[i].Birth, _found);
        }

        ScoreFound(claim);
        return matchScorer.Rank(_scored);
    }

    private static bool LooksSwapped(Identity swapped, Identity birth) =>
        Resemble(swapped.Surname?.Whole, birth.Surname?.Whole)
        || Resemble(swapped.GivenNames is [var x, ..] ? x : null, birth.GivenNames is [var y, ..] ? y : null);

    private static bool Resemble(Word? a, Word? b) =>
        a is not null && b is not null && WordComparer.Spelling(a, b, givenNames: false) != Level.Different;

    private void ScoreFound(Claim claim)
    {
        (Identity straight, Identity swapped) = claim;
        register.Births.Prefetch(_found);
        foreach (int index in _found)
        {
            if (_seen.Add(index))
            {
                Hypothesis best = matchScorer.Score(straight, register.Births[index], index);
                if (LooksSwapped(swapped, best.Birth))
                {
                    Hypothesis other = matchScorer.Score(swapped, best.Birth, index);
                    if (other.Match > best.Match)
                    {
                        best = other;
                    }
                }

                foreach (Birthday birthday in claim.OtherBirthdays)
                {
                    Hypothesis other = matchScorer.Score(best.Reading with { Birthday = birthday }, best.Birth, index);
                    if (other.Match > best.Match)
                    {
                        best = other;
                    }
                }

                if (matchScorer.Matters(best))
                {
                    best.Birth = best.Birth with
                    {
                        Source = best.Birth.Source with { Id = register.Births.IdOf(index) },
                    };
                    _scored.Add(best);
                }
            }
        }

        _found.Clear();
    }

    private bool IsDecisive()
    {
        double best = 0;
        double strongestSibling = 0;
        foreach (Hypothesis h in _scored)
        {
            best = Math.Max(best, h.Match);
            strongestSibling = Math.Max(strongestSibling, h.Siblings.Sibling);
        }

        return best > DecisiveOdds * (matchScorer.Stranger + strongestSibling);
    }
}
