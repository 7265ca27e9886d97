using Mortality.Linkage.Comparison;
using Mortality.Linkage.Inference;
using Mortality.Linkage.Model;

namespace Mortality.Linkage;

/// <summary>Searches a register for deaths, each by itself, under one model.</summary>
internal sealed class Searcher
{
    private readonly Register _register;
    private readonly Weigher _weigher;
    private readonly double _birthsLeft;

    public Searcher(Register register, LinkageModel model)
    {
        model.Frequencies.KeepMarked(register.Reader.Vocabulary);
        _register = register;
        _weigher = new Weigher(new PairScorer(model.Rates, new Rarity(model.Frequencies)), model.Training.Births);
        _birthsLeft = model.BirthsLeft;
    }

    /// <param name="deaths">Read through the register's reader. Only a death that is shown gets its evidence.</param>
    public Findings[] Search(IReadOnlyList<(Claim Claim, bool IsShown)> deaths) =>
        Inquiry.ForEach(_register, _weigher, deaths.Count, (inquiry, d) =>
            deaths[d].Claim.Straight.HasName
                ? Describe(inquiry.Run(deaths[d].Claim), deaths[d].IsShown, inquiry.Trace)
                : Findings.None
        );

    private Findings Describe(Shortlist shortlist, bool isShown, Trace trace)
    {
        var leads = new Lead[shortlist.Hypotheses.Length];
        for (int rank = 0; rank < leads.Length; rank++)
        {
            ref Hypothesis h = ref shortlist.Hypotheses[rank];
            bool explain =
                isShown
                && (
                    rank == 0
                    || h.HasYoungerNamesake
                    || h.Match >= Competition.LeastProbabilityShown * shortlist.Absent * _birthsLeft
                );
            if (explain)
            {
                _weigher.Explain(h, trace);
            }

            leads[rank] = new Lead(h.Index, h.Match, h.HasYoungerNamesake, explain ? [.. trace.Evidence] : []);
        }

        return new Findings(shortlist.Absent, leads);
    }
}
