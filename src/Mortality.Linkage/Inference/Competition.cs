using System.Collections;
using System.Runtime.InteropServices;
using Mortality.Domain.Documents;

namespace Mortality.Linkage.Inference;

/// <summary>A <see cref="Link"/> in brief, with births by their numbers.</summary>
/// <param name="Linked">The birth, if the status is linked.</param>
internal readonly record struct Outcome(LinkStatus Status, bool IsContested, int? Linked, int? Favourite);

/// <summary>What each death is left with, once all of them have competed for the births.</summary>
internal sealed class Competition
{
    public const double LeastProbabilityShown = 0.001;

    private const int CandidatesShown = 4;

    private readonly Suits _suits;
    private readonly LinkageOptions _options;
    private readonly double[] _probabilities;

    // By birth: several deaths would be linked to it if each were alone.
    private readonly BitArray _contested;

    public Competition(Suits suits, int registerSize, double birthsLeft, LinkageOptions options)
    {
        (_suits, _options) = (suits, options);
        _probabilities = BeliefPropagation.Probabilities(suits, registerSize, birthsLeft);
        _contested = new BitArray(registerSize);
        BitArray claimed = new(registerSize);
        for (int death = 0; death < suits.Deaths; death++)
        {
            if (ShareAlone(death) >= options.LinkThreshold)
            {
                int birth = Births(death)[0];
                _contested[birth] = claimed[birth];
                claimed[birth] = true;
            }
        }
    }

    /// <summary>Of a death's leads, in their order.</summary>
    public ReadOnlySpan<int> Births(int death) => CollectionsMarshal.AsSpan(_suits.Births)[Leads(death)];

    /// <summary>Of a death's leads, in their order.</summary>
    public ReadOnlySpan<double> Probabilities(int death) => _probabilities.AsSpan(Leads(death));

    public Outcome Outcome(int death)
    {
        ReadOnlySpan<double> probabilities = Probabilities(death);
        if (probabilities.IsEmpty)
        {
            return default;
        }

        (int best, double sum) = (0, 0);
        for (int rank = 0; rank < probabilities.Length; sum += probabilities[rank++])
        {
            best = probabilities[rank] > probabilities[best] ? rank : best;
        }

        ReadOnlySpan<int> births = Births(death);
        double alone = ShareAlone(death);
        bool contested = alone >= _options.LinkThreshold && _contested[births[0]];
        LinkStatus status =
            probabilities[best] >= _options.LinkThreshold ? LinkStatus.Linked
            : contested || sum >= _options.ReviewThreshold ? LinkStatus.Review
            : LinkStatus.Unlinked;
        return new Outcome(
            status,
            contested,
            status == LinkStatus.Linked ? births[best] : null,
            alone > 0.5 ? births[0] : null
        );
    }

    /// <param name="findings">The death's own, with their evidence.</param>
    /// <param name="source">Names a birth from its number.</param>
    public Link Link(int death, Findings findings, Func<int, RecordRef> source)
    {
        if (findings.Leads.Length == 0)
        {
            return Linkage.Link.None;
        }

        Outcome outcome = Outcome(death);
        double[] probabilities = [.. Probabilities(death)];

        // A birth lost to a rival stays in sight, and leads where nothing better is linked: the reviewer must see the conflict.
        bool lostLeads = outcome is { IsContested: true, Status: LinkStatus.Review };
        IEnumerable<int> ranks =
            probabilities.Length == 1
                ? [0]
                : Enumerable
                    .Range(0, probabilities.Length)
                    .OrderByDescending(k => lostLeads && k == 0 ? 1 : probabilities[k]);
        List<Candidate> candidates = [];
        foreach (int k in ranks)
        {
            Lead lead = findings.Leads[k];
            if (
                candidates.Count < CandidatesShown
                && (
                    probabilities[k] >= LeastProbabilityShown
                    || lead.HasYoungerNamesake
                    || (outcome.IsContested && k == 0)
                )
            )
            {
                candidates.Add(new Candidate(source(lead.Birth), probabilities[k], lead.Evidence));
            }
        }

        return new Link(outcome.Status, candidates, outcome.IsContested)
        {
            Favourite = outcome.Favourite is { } favourite ? source(favourite) : null,
        };
    }

    private Range Leads(int death)
    {
        (int first, int end) = _suits.LeadsOf(death);
        return first..end;
    }

    // The probability of a death's best lead if no other death wanted any.
    private double ShareAlone(int death)
    {
        (int first, int end) = _suits.LeadsOf(death);
        double total = _suits.Absent[death];
        for (int lead = first; lead < end; lead++)
        {
            total += _suits.Matches[lead];
        }

        return first == end ? 0 : _suits.Matches[first] / total;
    }
}
