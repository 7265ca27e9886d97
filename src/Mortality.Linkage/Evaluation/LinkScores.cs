namespace Mortality.Linkage.Evaluation;

/// <summary>A row of a links file.</summary>
/// <param name="CandidateId">The likeliest birth, whatever the status; null if there is none.</param>
internal sealed record ProposedLink(string DeathId, string? CandidateId, double Probability, LinkStatus Status);

/// <param name="BirthId">Null when the birth is not in the register.</param>
/// <param name="DateError">How the claimed date is wrong, in the truth file's own words.</param>
internal sealed record TrueLink(string? BirthId, string? DateError);

/// <summary>The deaths with one kind of date error whose birth is in the register.</summary>
internal sealed record ErrorRecall(string DateError, int Deaths, double? Recall, double? WronglyLinked);

/// <summary>
/// The likeliest candidates with a probability from <paramref name="From"/> up to <paramref name="To"/>, and the share
/// that are right.
/// </summary>
internal sealed record CalibrationBand(double From, double To, int Candidates, double MeanProbability, double Right);

/// <summary>
/// Links against the truth. Only the status <c>linked</c> counts as a link; a share of nothing is null.
/// </summary>
internal sealed record LinkScores(
    int Deaths,
    double? Precision,
    double? Recall,
    double? F1,
    double? Review,
    double? WrongYearRecall,
    double? ElderSiblingLinked,
    IReadOnlyList<ErrorRecall> ByDateError,
    IReadOnlyList<CalibrationBand> Calibration
)
{
    private static readonly double[] BandEdges = [0, 0.1, 0.3, 0.5, 0.7, 0.85, 0.95, 0.99, 1];

    /// <param name="truth">A death that it does not list has no birth in the register.</param>
    public static LinkScores Of(IReadOnlyList<ProposedLink> links, IReadOnlyDictionary<string, TrueLink> truth)
    {
        bool IsRight(ProposedLink link) =>
            link.CandidateId is not null && truth.GetValueOrDefault(link.DeathId)?.BirthId == link.CandidateId;

        Dictionary<string, bool> linked = links
            .Where(link => link.Status == LinkStatus.Linked)
            .DistinctBy(link => link.DeathId)
            .ToDictionary(link => link.DeathId, IsRight);
        ILookup<string, string> findable = truth
            .Where(pair => pair.Value.BirthId is not null)
            .ToLookup(pair => pair.Value.DateError ?? "", pair => pair.Key);
        double? ShareLinked(IEnumerable<string> deaths, bool rightly) =>
            Share(deaths.Count(death => linked.TryGetValue(death, out bool right) && right == rightly), deaths.Count());

        int found = linked.Values.Count(right => right);
        int toFind = findable.Sum(deaths => deaths.Count());
        return new LinkScores(
            links.Count,
            Share(found, linked.Count),
            Share(found, toFind),
            Share(2 * found, linked.Count + toFind),
            Share(links.Count(link => link.Status == LinkStatus.Review), links.Count),
            ShareLinked([.. findable["years"], .. findable["decade"]], rightly: true),
            ShareLinked(findable["elder_sibling"], rightly: false),
            [
                .. findable
                    .Where(kind => kind.Key.Length > 0)
                    .OrderBy(kind => kind.Key, StringComparer.Ordinal)
                    .Select(kind => new ErrorRecall(
                        kind.Key,
                        kind.Count(),
                        ShareLinked(kind, rightly: true),
                        ShareLinked(kind, rightly: false)
                    )),
            ],
            [
                .. links
                    .Where(link => link.CandidateId is not null)
                    .GroupBy(link =>
                        Math.Min(BandEdges.Length - 2, Array.FindLastIndex(BandEdges, edge => edge <= link.Probability))
                    )
                    .OrderBy(band => band.Key)
                    .Select(band => new CalibrationBand(
                        BandEdges[band.Key],
                        BandEdges[band.Key + 1],
                        band.Count(),
                        Math.Round(band.Average(link => link.Probability), 4),
                        Math.Round(band.Average(link => IsRight(link) ? 1.0 : 0), 4)
                    )),
            ]
        );
    }

    private static double? Share(int part, int whole) => whole == 0 ? null : Math.Round((double)part / whole, 4);
}
