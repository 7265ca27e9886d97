using Mortality.Domain;

namespace Mortality.Linkage.Evaluation;

/// <param name="Weight">How many deaths of its stratum it stands for.</param>
internal sealed record SampledLink(ProposedLink Link, string Stratum, double Weight);

/// <summary>A sampled link after someone has looked at it.</summary>
/// <param name="IsRight">Null if it was left unchecked.</param>
internal sealed record CheckedLink(LinkStatus Status, string Stratum, double Weight, bool? IsRight);

/// <param name="Low">With <paramref name="High"/>, a 95% interval.</param>
internal sealed record StratumEstimate(
    string Stratum,
    double Deaths,
    int Checked,
    double? Right,
    double Low,
    double High
);

/// <param name="RecallAmongCandidates">
/// A birth that the search never found is in no stratum, so the true recall may be lower.
/// </param>
internal sealed record SampleEstimate(
    double? Precision,
    double? RecallAmongCandidates,
    IReadOnlyList<StratumEstimate> Strata
);

/// <summary>
/// Where no truth is known: a sample for people to check, with equal effort on sure and on doubtful links.
/// </summary>
internal static class ClericalSample
{
    /// <summary>
    /// The same seed draws the same deaths, in whatever order they come. Deaths without a candidate have nothing to
    /// check.
    /// </summary>
    public static List<SampledLink> Draw(IEnumerable<ProposedLink> links, int size, int seed)
    {
        IGrouping<string, ProposedLink>[] strata =
        [
            .. links
                .Where(link => link.CandidateId is not null)
                .GroupBy(StratumOf)
                .OrderBy(stratum => stratum.Count())
                .ThenBy(stratum => stratum.Key, StringComparer.Ordinal),
        ];

        // Smallest first, so that the places which a small stratum cannot fill go to the larger ones.
        List<SampledLink> sample = [];
        foreach ((int index, IGrouping<string, ProposedLink> stratum) in strata.Index())
        {
            int drawn = Math.Clamp((size - sample.Count) / (strata.Length - index), 1, stratum.Count());
            double weight = (double)stratum.Count() / drawn;
            sample.AddRange(
                stratum
                    .OrderBy(Lot, StringComparer.Ordinal)
                    .Take(drawn)
                    .Select(link => new SampledLink(link, stratum.Key, weight))
            );
        }

        // Shuffled, so that a checker who stops half way has still seen every stratum.
        return [.. sample.OrderBy(row => ContentHash.Of(Lot(row.Link)), StringComparer.Ordinal)];

        string Lot(ProposedLink link) => ContentHash.Of($"{seed}", link.DeathId);
    }

    /// <summary>A figure is null while a stratum that it needs has no checked row.</summary>
    public static SampleEstimate Estimate(IReadOnlyList<CheckedLink> sample)
    {
        (bool Linked, StratumEstimate Estimate)[] strata =
        [
            .. sample
                .GroupBy(row => row.Stratum)
                .OrderBy(stratum => stratum.Key, StringComparer.Ordinal)
                .Select(stratum => (stratum.First().Status == LinkStatus.Linked, Estimate(stratum))),
        ];
        static double? RightIn(IEnumerable<StratumEstimate> some) =>
            some.Aggregate((double?)0, (sum, stratum) => sum + (stratum.Deaths * stratum.Right));
        static double? Ratio(double? part, double? whole) =>
            part / whole is { } ratio && double.IsFinite(ratio) ? Math.Round(ratio, 4) : null;

        StratumEstimate[] all = [.. strata.Select(stratum => stratum.Estimate)];
        StratumEstimate[] linked = [.. strata.Where(stratum => stratum.Linked).Select(stratum => stratum.Estimate)];
        return new SampleEstimate(
            Ratio(RightIn(linked), linked.Sum(stratum => stratum.Deaths)),
            Ratio(RightIn(linked), RightIn(all)),
            all
        );
    }

    private static StratumEstimate Estimate(IGrouping<string, CheckedLink> stratum)
    {
        int seen = stratum.Count(row => row.IsRight is not null);
        int right = stratum.Count(row => row.IsRight == true);
        (double low, double high) = Proportion.Interval(right, seen);
        return new StratumEstimate(
            stratum.Key,
            Math.Round(stratum.Sum(row => row.Weight)),
            seen,
            seen == 0 ? null : Math.Round((double)right / seen, 4),
            Math.Round(low, 4),
            Math.Round(high, 4)
        );
    }

    private static string StratumOf(ProposedLink link) =>
        link.Status switch
        {
            LinkStatus.Linked => link.Probability >= 0.999 ? "linked, 0.999 or more"
            : link.Probability >= 0.99 ? "linked, 0.99 to 0.999"
            : "linked, below 0.99",
            LinkStatus.Review => "review",
            _ => link.Probability >= 0.05 ? "unlinked, 0.05 or more" : "unlinked, below 0.05",
        };
}
