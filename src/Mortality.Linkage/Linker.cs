using Mortality.Domain.Documents;
using Mortality.Linkage.Comparison;
using Mortality.Linkage.Inference;
using Mortality.Linkage.Model;
using Mortality.Linkage.Names;
using Mortality.Linkage.Search;

namespace Mortality.Linkage;

/// <summary>Links deaths to a register of births. The result depends on neither the order of the rows nor the number of threads.</summary>
internal sealed class Linker
{
    // Enough to measure a rate of one in a thousand.
    private const int TrainingSample = 10_000;
    private const int CandidatesShown = 4;
    private const double LeastProbabilityShown = 0.001;

    private readonly LinkageOptions _options;
    private readonly ParallelOptions _parallel;
    private readonly Vocabulary _vocabulary;
    private readonly List<Identity> _births;
    private readonly Claim[] _claims;
    private readonly CandidateFinder _finder;

    /// <param name="deaths">One record for each person: see <see cref="Merging.DeathMerger"/>.</param>
    /// <param name="births">Read once, and not kept.</param>
    public Linker(IReadOnlyList<DeathRecord> deaths, IEnumerable<BirthRecord> births, LinkageOptions options, CancellationToken cancellation = default)
    {
        _options = options;
        _parallel = new ParallelOptions { MaxDegreeOfParallelism = options.Threads, CancellationToken = cancellation };
        IdentityReader reader = new(options);
        _vocabulary = reader.Vocabulary;
        _births = [.. births.Select(reader.Read)];
        _claims = [.. deaths.Select(death => reader.Read(death) is var straight ? new Claim(straight, reader.Swapped(death, straight)) : default)];
        _finder = new CandidateFinder(_births, _parallel);
    }

    public int BirthCount => _births.Count;

    public LinkageModel Learn()
    {
        Frequencies frequencies = Frequencies.Count(_vocabulary, _births, [.. _claims.Select(claim => claim.Straight)]);
        Rarity rarity = new(frequencies);
        Claim[] sample =
        [
            .. _claims.Where(claim => claim.Straight.HasName)
                .OrderBy(claim => StableHash.Combine(StableHash.Of(claim.Straight.Source.Id), (uint)claim.Straight.Birthday.Year))
                .ThenBy(claim => claim.Straight.Source.Id, StringComparer.Ordinal).Take(TrainingSample),
        ];
        Shortlist[] shortlists = Search(sample, new Weigher(new PairScorer(ErrorRates.Prior, rarity), _births.Count));
        (ErrorRates rates, int iterations, bool converged) = ExpectationMaximisation.Run(shortlists, ErrorRates.Prior, rarity, _births.Count, _parallel);
        return new LinkageModel(rates, frequencies, new Training(_claims.Length, _births.Count, sample.Length, iterations, converged));
    }

    /// <summary>One link for each death, in their order.</summary>
    public Link[] Link(LinkageModel model)
    {
        model.Frequencies.Mark(_vocabulary);
        Weigher weigher = new(new PairScorer(model.Rates, new Rarity(model.Frequencies)), model.Training.Births);
        Shortlist[] shortlists = Search(_claims, weigher);
        double[][] probabilities = Competition.Probabilities(shortlists, _births.Count);

        int[] claimants = new int[_births.Count];
        foreach (Shortlist shortlist in shortlists.Where(WouldLinkAlone))
        {
            claimants[shortlist.Hypotheses[0].Index]++;
        }

        Link[] links = new Link[shortlists.Length];
        Parallel.For(0, links.Length, _parallel, () => new Trace(), (d, _, trace) =>
        {
            bool contested = WouldLinkAlone(shortlists[d]) && claimants[shortlists[d].Hypotheses[0].Index] > 1;
            links[d] = Conclude(shortlists[d], probabilities[d], contested, weigher, trace);
            return trace;
        }, _ => { });
        return links;
    }

    private bool WouldLinkAlone(Shortlist shortlist) =>
        shortlist.Hypotheses.Length > 0 && shortlist.Hypotheses[0].Match >= _options.LinkThreshold * shortlist.Total;

    private Shortlist[] Search(Claim[] claims, Weigher weigher)
    {
        Shortlist[] shortlists = new Shortlist[claims.Length];
        Parallel.For(0, claims.Length, _parallel, () => new Inquiry(_births, _finder, weigher), (d, _, inquiry) =>
        {
            shortlists[d] = claims[d].Straight.HasName ? inquiry.Run(claims[d]) : new Shortlist([], 1, 0);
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

        LinkStatus status = probabilities.Max() >= _options.LinkThreshold ? LinkStatus.Linked
            : contested || probabilities.Sum() >= _options.ReviewThreshold ? LinkStatus.Review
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

        return new Link(status, candidates, contested);
    }
}
