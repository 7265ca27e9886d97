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

    public Searcher(Register register, LinkageModel model)
    {
        model.Frequencies.KeepMarked(register.Reader.Vocabulary);
        _register = register;
        _matchScorer = new MatchScorer(
            new PairScorer(model.Rates, new Rarity(model.Frequencies)),
            model.Training.Births
        );
        _birthsLeft = model.BirthsLeft;
    }

    /// <param name="deaths">Read through the register's reader. Only a death that is shown gets its evidence.</param>
    public SearchResult[] Search(IReadOnlyList<(Claim Claim, bool IsShown)> deaths) =>
        CandidateSearch.ForEach(_register, _matchScorer, deaths.Count, (search, d) =>
            deaths[d].Claim.Straight.HasName
                ? Describe(search.Run(deaths[d].Claim), deaths[d].IsShown, search.Trace)
                : SearchResult.None
        );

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

            candidates[rank] = new CandidateBirth(
                h.Index,
                h.Match,
                new CandidateEvidence(h.HasYoungerNamesake, explain ? [.. trace.Evidence] : [])
            );
        }

        return new SearchResult(shortlist.Absent, candidates);
    }
}
