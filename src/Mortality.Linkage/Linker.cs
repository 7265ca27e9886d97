using Mortality.Domain.Documents;
using Mortality.Linkage.Comparison;
using Mortality.Linkage.Inference;
using Mortality.Linkage.Model;
using Mortality.Linkage.Names;

namespace Mortality.Linkage;

/// <summary>Links deaths to a register of births. The result depends on neither the order of the rows nor the number of threads.</summary>
internal sealed class Linker
{
    // Enough to measure a rate of one in a thousand.
    private const int TrainingSample = 10_000;
    private const int CandidatesShown = 4;
    private const double LeastProbabilityShown = 0.001;

    private readonly Register _register;
    private readonly Claim[] _claims;
    private (Frequencies Frequencies, Rarity Rarity)? _inUse;

    /// <param name="deaths">One record for each person: see <see cref="Merging.DeathMerger"/>.</param>
    public Linker(IEnumerable<DeathRecord> deaths, Register register)
    {
        _register = register;
        _claims = [.. deaths.Select(register.Reader.Read)];
        Array.ForEach(_claims, claim => register.Tally.AddDeath(claim.Straight));
    }

    private int BirthCount => _register.Births.Count;

    public LinkageModel Learn()
    {
        Frequencies frequencies = _register.Tally.ToFrequencies();
        Rarity rarity = Use(frequencies);
        Claim[] sample =
        [
            .. _claims.Where(claim => claim.Straight.HasName)
                .OrderBy(claim => StableHash.Combine(StableHash.Of(claim.Straight.Source.Id), (uint)claim.Straight.Birthday.Year))
                .ThenBy(claim => claim.Straight.Source.Id, StringComparer.Ordinal).Take(TrainingSample),
        ];
        Shortlist[] shortlists = Search(sample, new Weigher(new PairScorer(ErrorRates.Prior, rarity), BirthCount));
        (ErrorRates rates, int iterations, bool converged) = ExpectationMaximisation.Run(shortlists, ErrorRates.Prior, rarity, BirthCount, _register.Parallel);
        return new LinkageModel(rates, frequencies, new Training(_claims.Length, BirthCount, sample.Length, iterations, converged));
    }

    /// <summary>One link for each death, in their order.</summary>
    public Link[] Link(LinkageModel model)
    {
        Weigher weigher = new(new PairScorer(model.Rates, Use(model.Frequencies)), model.Training.Births);
        Shortlist[] shortlists = Search(_claims, weigher);
        double birthsTaken = model.Rates[Factor.Presence, Level.Registered] * model.Training.Deaths / Math.Max(1, model.Training.Births);
        double[][] probabilities = Competition.Probabilities(shortlists, BirthCount, birthsTaken);

        int[] claimants = new int[BirthCount];
        foreach (Shortlist shortlist in shortlists.Where(WouldLinkAlone))
        {
            claimants[shortlist.Hypotheses[0].Index]++;
        }

        Link[] links = new Link[shortlists.Length];
        Parallel.For(0, links.Length, _register.Parallel, () => new Trace(), (d, _, trace) =>
        {
            bool contested = WouldLinkAlone(shortlists[d]) && claimants[shortlists[d].Hypotheses[0].Index] > 1;
            links[d] = Conclude(shortlists[d], probabilities[d], contested, weigher, trace);
            return trace;
        }, _ => { });
        return links;
    }

    private Rarity Use(Frequencies frequencies)
    {
        if (_inUse is not { } marked || !ReferenceEquals(marked.Frequencies, frequencies))
        {
            frequencies.Mark(_register.Reader.Vocabulary);
            _inUse = marked = (frequencies, new Rarity(frequencies));
        }

        return marked.Rarity;
    }

    private bool WouldLinkAlone(Shortlist shortlist) =>
        shortlist.Hypotheses.Length > 0 && shortlist.Hypotheses[0].Match >= _register.Options.LinkThreshold * shortlist.Total;

    private Shortlist[] Search(Claim[] claims, Weigher weigher)
    {
        Shortlist[] shortlists = new Shortlist[claims.Length];
        Parallel.For(0, claims.Length, _register.Parallel, () => new Inquiry(_register, weigher), (d, _, inquiry) =>
        {
            shortlists[d] = claims[d].Straight.HasName ? inquiry.Run(claims[d]) : new Shortlist([], 1, default);
            return inquiry;
        }, _ => { });
        return shortlists;
    }

    private Link Conclude(Shortlist shortlist, double[] probabilities, bool contested, Weigher weigher, Trace trace)
    {
        if (probabilities.Length == 0)
        {
            return Linkage.Link.None;
        }

        LinkStatus status = probabilities.Max() >= _register.Options.LinkThreshold ? LinkStatus.Linked
            : contested || probabilities.Sum() >= _register.Options.ReviewThreshold ? LinkStatus.Review
            : LinkStatus.Unlinked;

        // A birth lost to a rival stays in sight, and leads where nothing better is linked: the reviewer must see the conflict.
        bool lostLeads = contested && status == LinkStatus.Review;
        List<Candidate> candidates = [];
        foreach (int k in Enumerable.Range(0, probabilities.Length).OrderByDescending(k => lostLeads && k == 0 ? 1 : probabilities[k]))
        {
            Hypothesis h = shortlist.Hypotheses[k];
            if (candidates.Count < CandidatesShown && (probabilities[k] >= LeastProbabilityShown || h.HasYoungerNamesake || (contested && k == 0)))
            {
                weigher.Explain(h, trace);
                candidates.Add(new Candidate(h.Birth.Source, probabilities[k], trace.Evidence.ToArray()));
            }
        }

        Hypothesis first = shortlist.Hypotheses[0];
        return new Link(status, candidates, contested) { Favourite = first.Match > shortlist.Total / 2 ? first.Birth.Source : null };
    }
}
