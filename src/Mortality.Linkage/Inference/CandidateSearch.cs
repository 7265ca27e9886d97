using System.Runtime.InteropServices;
using Mortality.Domain.Packing;
using Mortality.Linkage.Comparison;
using Mortality.Linkage.Families;
using Mortality.Linkage.Model;
using Mortality.Linkage.Names;
using Mortality.Linkage.Search;

namespace Mortality.Linkage.Inference;

/// <summary>
/// Searches the register for one death after another. It reuses its buffers, so each thread has its own.
/// </summary>
/// <param name="lookups">Where given, it holds a note of the last search's lookups.</param>
internal sealed class CandidateSearch(Register register, MatchScorer matchScorer, Packer? lookups)
{
    // Odds, against all else found, at which a wider search could not change the answer.
    private const double DecisiveOdds = 2000;

    private readonly Found _found = new(lookups);
    private readonly HashSet<int> _seen = [];
    private readonly List<Hypothesis> _scored = [];
    private readonly List<Identity> _readings = [];
    private readonly UnionFinder _unions = new(register, matchScorer.Pairs, matchScorer.RegisterSize, lookups);
    private Presence _presence;

    public Trace Trace { get; } = new();

    public byte[] CopyLookups() => lookups?.Written.ToArray() ?? [];

    /// <summary>Does the work for each number below <paramref name="count"/>, on the register's threads.</summary>
    public static T[] ForEach<T>(
        Register register,
        MatchScorer matchScorer,
        int count,
        bool notesLookups,
        Func<CandidateSearch, int, T> work
    )
    {
        var results = new T[count];
        Parallel.For(
            0,
            count,
            register.Parallel,
            () => new CandidateSearch(register, matchScorer, notesLookups ? new Packer() : null),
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
        Gather(claim);
        return matchScorer.Rank(_scored, _presence);
    }

    /// <summary>The births that matter, each scored by itself. The list is good until the next search.</summary>
    public List<Hypothesis> Gather(Claim claim)
    {
        lookups?.Clear();
        _seen.Clear();
        _scored.Clear();
        _presence = matchScorer.PresenceOf(claim.Straight);
        ReadAs(claim);
        _readings.ForEach(reading => register.Finder.Narrow(reading, _found));
        foreach (Birthday other in claim.OtherBirthdays)
        {
            register.Finder.Home(claim.Straight with { Birthday = other }, _found);
            register.Finder.Wide(claim.Straight with { Birthday = other }, _found);
        }

        ScoreFound(claim);
        bool isDecisive = IsDecisive();
        if (!isDecisive)
        {
            _readings.ForEach(reading => register.Finder.Home(reading, _found));
            ScoreFound(claim);
        }

        if (!isDecisive && !IsDecisive())
        {
            _readings.ForEach(reading => register.Finder.Wide(reading, _found));
            register.Finder.Swapped(claim.Swapped, _found);
            ScoreFound(claim);
        }

        // The best births name their parents even when the death does not, and that leads to their brothers and
        // sisters.
        _scored.Sort(Hypothesis.Compare);
        for (
            int i = 0;
            i < Math.Min(2, _scored.Count) && _scored[i].Match > 0.01 * Math.Max(_scored[0].Match, _presence.Absent);
            i++
        )
        {
            int before = _found.Births.Count;
            register.Finder.Relatives(_scored[i].Birth, _found);
            if (isDecisive && _scored[i].Reading.Birthday.IsExact)
            {
                KeepNamesakesOf(_scored[i].Birth, before);
            }
        }

        ScoreFound(claim);
        if (!register.Weddings.IsEmpty)
        {
            FindWeddings();
        }

        return _scored;
    }

    /// <summary>Whether a search would keep any of these births, if it found them.</summary>
    public bool AnyMatters(Claim claim, int[] births)
    {
        _presence = matchScorer.PresenceOf(claim.Straight);
        ReadAs(claim);
        return Array.Exists(births, index =>
            MatchScorer.Matters(Score(claim, register.Births[index], index), _presence)
        );
    }

    private static bool LooksSwapped(Identity swapped, Identity birth) =>
        Resemble(swapped.Surname?.Whole, birth.Surname?.Whole)
        || Resemble(swapped.GivenNames is [var x, ..] ? x : null, birth.GivenNames is [var y, ..] ? y : null);

    private static bool Resemble(Word? a, Word? b) =>
        a is not null && b is not null && WordComparer.Spelling(a, b, givenNames: false) != Level.Different;

    // Against a decisive birth, an unregistered sibling weighs nothing. Only a namesake, or another record of the same
    // child, can change the answer.
    private void KeepNamesakesOf(Identity birth, int from)
    {
        List<int> found = _found.Births;
        int kept = from;
        for (int i = from; i < found.Count; i++)
        {
            if (register.Births.MayBeNamesakeOrSame(found[i], birth))
            {
                found[kept++] = found[i];
            }
        }

        found.RemoveRange(kept, found.Count - kept);
    }

    private void ReadAs(Claim claim)
    {
        _readings.Clear();
        if (claim.Straight.Facts is { NamesSpouse: true })
        {
            _readings.AddRange(Readings.Of(claim, _unions.Find(claim), matchScorer.Pairs));
        }
        else
        {
            _readings.Add(claim.Straight);
        }
    }

    private void ScoreFound(Claim claim)
    {
        register.Births.Prefetch(_found.Births);
        foreach (int index in _found.Births)
        {
            if (
                _seen.Add(index)
                && Score(claim, register.Births[index], index) is var best
                && MatchScorer.Matters(best, _presence)
            )
            {
                best.Birth = best.Birth with { Source = best.Birth.Source with { Id = register.Births.IdOf(index) } };
                _scored.Add(best);
            }
        }

        _found.Births.Clear();
    }

    private Hypothesis Score(Claim claim, Identity birth, int index)
    {
        Hypothesis best = matchScorer.Score(_readings[0], _presence, birth, index);
        if (_readings.Count > 1)
        {
            double match = best.Match;
            SiblingWeights siblings = best.Siblings;
            for (int i = 1; i < _readings.Count; i++)
            {
                Hypothesis other = matchScorer.Score(_readings[i], _presence, birth, index);
                match += other.Match;
                siblings += other.Siblings;
                best = Better(best, other);
            }

            best.OtherReadings = best.Match > 0 ? match / best.Match : 1;
            best.Match = match;
            best.Siblings = siblings;
        }

        if (LooksSwapped(claim.Swapped, birth) && !Resemble(claim.Straight.Surname?.Whole, birth.Surname?.Whole))
        {
            best = Better(best, matchScorer.Score(claim.Swapped, _presence, birth, index));
        }

        foreach (Birthday birthday in claim.OtherBirthdays)
        {
            DeathFacts? facts = best.Reading.Facts is { } known ? known with { StatedAge = null } : null;
            best = Better(
                best,
                matchScorer.Score(best.Reading with { Birthday = birthday, Facts = facts }, _presence, birth, index)
            );
        }

        return best;

        static Hypothesis Better(in Hypothesis first, in Hypothesis second) =>
            second.Match > first.Match ? second : first;
    }

    // A wedding can change the answer only for a birth that may win, so only the leading ones are looked up.
    private void FindWeddings()
    {
        const int Leaders = 4;

        _scored.Sort(Hypothesis.Compare);
        foreach (ref Hypothesis h in CollectionsMarshal.AsSpan(_scored)[..Math.Min(Leaders, _scored.Count)])
        {
            h.WeddingDay = _unions.FirstWeddingOf(h.Birth);
        }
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

        return best > DecisiveOdds * (_presence.Absent + strongestSibling);
    }
}
