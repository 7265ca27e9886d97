using Mortality.Linkage.Evaluation;

namespace Mortality.Linkage.Tests;

public class EvaluationTests
{
    [Fact]
    public void Scores_match_a_count_by_hand()
    {
        ProposedLink[] links =
        [
            new("right", "a", 1, LinkStatus.Linked),
            new("elder", "x", 0.96, LinkStatus.Linked),
            new("absent", "y", 0.98, LinkStatus.Linked),
            new("doubt", "c", 0.6, LinkStatus.Review),
            new("missed", null, 0, LinkStatus.Unlinked),
        ];
        var truth = new Dictionary<string, TrueLink>
        {
            ["right"] = new("a", "years"),
            ["elder"] = new("b", "elder_sibling"),
            ["absent"] = new(null, "exact"),
            ["doubt"] = new("c", "decade"),
            ["missed"] = new("d", "exact"),
        };

        var scores = LinkScores.Of(links, truth);

        Assert.Equal(
            [0.3333, 0.25, 0.2857, 0.2, 0.5, 1],
            new[]
            {
                scores.Precision,
                scores.Recall,
                scores.F1,
                scores.Review,
                scores.WrongYearRecall,
                scores.ElderSiblingLinked,
            }
        );
        Assert.Equal(
            [new(0.5, 0.7, 1, 0.6, 1), new(0.95, 0.99, 2, 0.97, 0), new CalibrationBand(0.99, 1, 1, 1, 1)],
            scores.Calibration
        );
    }

    [Fact]
    public void A_sample_spends_its_rows_on_every_stratum_and_its_weights_add_up()
    {
        var sample = ClericalSample.Draw(Links(), 90, seed: 1);

        Assert.Equal([10, 40, 40], sample.CountBy(row => row.Stratum).Select(stratum => stratum.Value).Order());
        Assert.Equal(2110, sample.Sum(row => row.Weight), 1e-9);
        Assert.Equal(sample, ClericalSample.Draw(Links().Reverse(), 90, seed: 1));
        Assert.NotEqual(sample, ClericalSample.Draw(Links(), 90, seed: 2));
    }

    [Fact]
    public void A_checked_sample_weighs_each_stratum_by_its_size()
    {
        // Every sure link is right, no doubtful link is, and every link sent to review would have been.
        var marked = ClericalSample
            .Draw(Links(), 90, seed: 1)
            .Select(row => new CheckedLink(row.Link.Status, row.Stratum, row.Weight, row.Link.Probability != 0.95))
            .ToList();

        var estimate = ClericalSample.Estimate(marked);

        Assert.Equal(
            (Math.Round(2000.0 / 2100, 4), Math.Round(2000.0 / 2010, 4)),
            (estimate.Precision, estimate.RecallAmongCandidates)
        );
        Assert.Null(ClericalSample.Estimate([.. marked.Select(row => row with { IsRight = null })]).Precision);
    }

    private static IEnumerable<ProposedLink> Links() =>
        Enumerable
            .Range(0, 2200)
            .Select(i =>
                i switch
                {
                    < 2000 => new ProposedLink($"{i}", "b", 1, LinkStatus.Linked),
                    < 2100 => new ProposedLink($"{i}", "b", 0.95, LinkStatus.Linked),
                    < 2110 => new ProposedLink($"{i}", "b", 0.6, LinkStatus.Review),
                    _ => new ProposedLink($"{i}", null, 0, LinkStatus.Unlinked),
                }
            );
}
