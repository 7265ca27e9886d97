using Mortality.Domain.Dates;
using Mortality.Linkage.Comparison;
using Mortality.Linkage.Inference;
using Mortality.Linkage.Model;

namespace Mortality.Linkage;

/// <summary>Searches a register for deaths, each by itself, under one model.</summary>
internal sealed class Searcher
{
    private readonly Register _register;
    private readonly MatchScorer _matchScorer;
    private readonly double _birthsLeft;
    private readonly bool _notesLookups;

    /// <param name="notesLookups">For results that are kept while the register changes.</param>
    public Searcher(Register register, LinkageModel model, bool notesLookups = false)
    {
        _notesLookups = notesLookups;
        model.Frequencies.KeepMarked(register.Reader.Vocabulary);
        _register = register;
        _matchScorer = new MatchScorer(
            new PairScorer(model.Rates, new Rarity(model.Frequencies)),
            model.Coverage,
            model.Training.Births
        );
        _birthsLeft = model.BirthsLeft;
    }

    /// <param name="deaths">Read through the register's reader. Only a death that is shown gets its evidence.</param>
    public SearchResult[] Search(IReadOnlyList<(Claim Claim, bool IsShown)> deaths) =>
        CandidateSearch.ForEach(_register, _matchScorer, deaths.Count, _notesLookups, (search, d) =>
            deaths[d].Claim.Straight.HasName
                ? Describe(search.Run(deaths[d].Claim), deaths[d].IsShown, search.Trace) with
                {
                    Lookups = search.CopyLookups(),
                }
                : SearchResult.None
        );

    /// <summary>
    /// For each death, whether any of some births is enough like it to change the result of its search.
    /// </summary>
    public bool[] AnyMatters(IReadOnlyList<(Claim Claim, int[] Births)> deaths) =>
        CandidateSearch.ForEach(_register, _matchScorer, deaths.Count, notesLookups: false, (search, d) =>
            search.AnyMatters(deaths[d].Claim, deaths[d].Births)
        );

    private static ClaimCheck CheckOf(Identity death, Identity birth)
    {
        PartialDate claimed = death.Birthday.Date;
        PartialDate born = birth.Birthday.Date;
        if (
            !born.IsWithinAYear
            || !death.ActDate.IsWithinAYear
            || Lifespan.Of(claimed, death.ActDate) is not { } claimedLife
        )
        {
            return ClaimCheck.Silent;
        }

        bool isYounger =
            !born.Overlaps(claimed) && (Lifespan.Of(born, death.ActDate)?.Age.Years ?? 0) < claimedLife.Age.Years;
        return isYounger ? ClaimCheck.Overstated : ClaimCheck.NotOverstated;
    }

    private SearchResult Describe(Shortlist shortlist, bool isShown, Trace trace)
    {
        var candidates = new CandidateBirth[shortlist.Hypotheses.Length];
        for (int rank = 0; rank < candidates.Length; rank++)
        {
            ref Hypothesis h = ref shortlist.Hypotheses[rank];
            bool explain =
                isShown
                && (
                    rank == 0
                    || h.HasYoungerNamesake
                    || h.Match >= Outcome.LeastProbabilityShown * shortlist.Absent * _birthsLeft
                );
            if (explain)
            {
                _matchScorer.Explain(h, trace);
            }

            ClaimCheck check = isShown ? CheckOf(h.Reading, h.Birth) : ClaimCheck.Silent;
            if (
                check == ClaimCheck.Overstated
                && explain
                && trace.Evidence.Exists(field => field.Level == Level.ElderSiblingsDate)
            )
            {
                check = ClaimCheck.OverstatedByElder;
            }

            candidates[rank] = new CandidateBirth(
                h.Index,
                h.Match,
                check,
                new CandidateEvidence(h.HasYoungerNamesake, explain ? [.. trace.Evidence] : [])
            );
        }

        return new SearchResult(shortlist.Absent, candidates);
    }
}
