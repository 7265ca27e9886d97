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

    /// <summary>The ranks that reviewers' decisions have taken out of the competition; null for none.</summary>
    public int[]? LeftOut { get; init; }

    /// <summary>The rank of its first candidate that is not left out.</summary>
    public int FirstRank { get; init; }

    /// <summary>The birth that it would surely have had, if a reviewer had not accepted it for another death.</summary>
    public int? GivenAwayRank { get; init; }

    /// <summary>The ranks of the candidates that a link shows, in its order.</summary>
    public List<int> RanksShown(double[] probabilities, CandidateEvidence[] evidence)
    {
        // A birth lost to a rival stays in sight, and comes first where nothing is linked: the reviewer must see the
        // conflict.
        int? comesFirst = IsContested && Status == LinkStatus.Review ? FirstRank : null;
        IEnumerable<int> ranks = Enumerable.Range(0, probabilities.Length);
        if (probabilities.Length > 1)
        {
            ranks = ranks.OrderByDescending(rank => rank == comesFirst ? 1 : probabilities[rank]);
        }

        int room = GivenAwayRank is null ? CandidatesShown : CandidatesShown - 1;
        List<int> shown = [];
        foreach (int rank in ranks)
        {
            bool isWorthShowing =
                probabilities[rank] >= LeastProbabilityShown
                || evidence[rank].HasYoungerNamesake
                || (IsContested && rank == FirstRank);
            if (isWorthShowing && shown.Count < room && LeftOut?.Contains(rank) != true)
            {
                shown.Add(rank);
            }
        }

        if (GivenAwayRank is { } givenAway)
        {
            shown.Add(givenAway);
        }

        return shown;
    }

    /// <param name="shown">From <see cref="RanksShown"/>.</param>
    /// <param name="candidateAt">Gives the candidate of a rank.</param>
    public Link ToLink(List<int> shown, Func<int, Candidate> candidateAt)
    {
        List<Candidate> candidates = shown.ConvertAll(rank => candidateAt(rank));
        RecordRef? favourite = HasFavourite ? candidateAt(FirstRank).Birth : null;
        RecordRef? givenAway = GivenAwayRank is { } lost ? candidateAt(lost).Birth : null;
        return new Link(Status, candidates, IsContested) { Favourite = favourite, GivenAway = givenAway };
    }
}
