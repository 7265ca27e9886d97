using Mortality.Domain.Documents;

namespace Mortality.Linkage.Inference;

/// <summary>
/// What the competition for births leaves one death with. A rank is a place among that death's candidates.
/// </summary>
/// <param name="IsContested">Another death, taken alone, would be given its first candidate too.</param>
/// <param name="LinkedRank">Null unless the status is linked.</param>
/// <param name="HasFavourite">
/// Its first candidate would more likely than not be its birth, if no other death wanted it.
/// </param>
internal readonly record struct Outcome(LinkStatus Status, bool IsContested, int? LinkedRank, bool HasFavourite)
{
    public const double LeastProbabilityShown = 0.001;

    private const int CandidatesShown = 4;

    /// <summary>The ranks of the candidates that a link shows, in its order.</summary>
    public List<int> RanksShown(double[] probabilities, CandidateEvidence[] evidence)
    {
        // A birth lost to a rival stays in sight, and comes first where nothing is linked: the reviewer must see the
        // conflict.
        bool lostComesFirst = IsContested && Status == LinkStatus.Review;
        IEnumerable<int> ranks = Enumerable.Range(0, probabilities.Length);
        if (probabilities.Length > 1)
        {
            ranks = ranks.OrderByDescending(rank => lostComesFirst && rank == 0 ? 1 : probabilities[rank]);
        }

        List<int> shown = [];
        foreach (int rank in ranks)
        {
            bool isWorthShowing =
                probabilities[rank] >= LeastProbabilityShown
                || evidence[rank].HasYoungerNamesake
                || (IsContested && rank == 0);
            if (isWorthShowing && shown.Count < CandidatesShown)
            {
                shown.Add(rank);
            }
        }

        return shown;
    }

    /// <param name="shown">From <see cref="RanksShown"/>.</param>
    /// <param name="candidateAt">Gives the candidate of a rank.</param>
    public Link ToLink(List<int> shown, Func<int, Candidate> candidateAt)
    {
        List<Candidate> candidates = shown.ConvertAll(rank => candidateAt(rank));
        RecordRef? favourite = HasFavourite ? candidateAt(0).Birth : null;
        return new Link(Status, candidates, IsContested) { Favourite = favourite };
    }
}
