using Mortality.Domain.Documents;
using Mortality.Linkage;
using Mortality.Linkage.Inference;
using Mortality.Pipeline.Cache;

namespace Mortality.Pipeline.Linking;

/// <summary>A death's link, with the births that it shows.</summary>
/// <param name="Records">In the order of the link's candidates.</param>
/// <param name="Cached">The same births, as the register holds them.</param>
internal sealed record LinkedBirths(Link Link, BirthRecord[] Records, CachedRecord<BirthRecord>[] Cached);

/// <summary>All that one death's link is made from, not yet read. The arrays go by rank.</summary>
internal readonly record struct LinkSources(
    Outcome Outcome,
    CachedRecord<BirthRecord>[] Candidates,
    double[] Probabilities,
    CachedEvidence Evidence
)
{
    public LinkedBirths Read()
    {
        if (Candidates.Length == 0)
        {
            return new LinkedBirths(Link.None, [], []);
        }

        // Copied, since a local function cannot use the members of a struct.
        CachedRecord<BirthRecord>[] candidates = Candidates;
        double[] probabilities = Probabilities;
        CandidateEvidence[] evidence = Evidence.Read();

        // Each birth is read once, and only if the link needs it.
        var read = new (BirthRecord Record, Candidate Candidate)?[candidates.Length];
        (BirthRecord Record, Candidate Candidate) At(int rank)
        {
            if (read[rank] is not { } known)
            {
                BirthRecord record = candidates[rank].Read();
                known = (record, new Candidate(RecordRef.To(record), probabilities[rank], evidence[rank].Fields));
                read[rank] = known;
            }

            return known;
        }

        List<int> shown = Outcome.RanksShown(probabilities, evidence);
        Link link = Outcome.ToLink(shown, rank => At(rank).Candidate);
        return new LinkedBirths(
            link,
            [.. shown.Select(rank => At(rank).Record)],
            [.. shown.Select(rank => candidates[rank])]
        );
    }
}
