using Mortality.Domain.Documents;
using Mortality.Linkage;
using Mortality.Linkage.Inference;
using Mortality.Linkage.Model;
using Mortality.Pipeline.Linking;
using Mortality.Pipeline.Merging;
using Mortality.Pipeline.Validating;
using Mortality.Reports.Links;

namespace Mortality.Pipeline.Selecting;

/// <summary>
/// Counts what linkage made of the deaths at every age, from what is in memory and from counts that are kept for each
/// extract.
/// </summary>
internal sealed class LinkTally
{
    private const int Years = 10_000;

    private static readonly double[] UsualBounds = [0, 0.01, 0.1, 0.5, 0.7, 0.9, 0.99];

    private readonly CaseSet _cases;
    private readonly FieldCounts _births;
    private readonly double[] _bounds;
    private readonly int[] _byBand;
    private readonly int[] _byResult = new int[Enum.GetValues<LinkResult>().Length];

    // By claimed year of birth, with zero for none.
    private readonly int[] _deathsByYear = new int[Years];
    private readonly int[] _linkedByYear = new int[Years];

    private LinkTally(CaseSet cases, FieldCounts births, LinkageOptions options)
    {
        _cases = cases;
        _births = births;
        _bounds =
        [
            .. UsualBounds.Union([options.ReviewThreshold, options.LinkThreshold]).Where(bound => bound < 1).Order(),
        ];
        _byBand = new int[_bounds.Length];
        for (int index = 0; index < cases.Deaths.Count; index++)
        {
            Add(new DeathPosition(index));
        }
    }

    /// <summary>Null unless there are both deaths and births.</summary>
    public static LinkageSummary? Summarise(PopulationContext context, CaseSet cases)
    {
        if (cases.Deaths.Count == 0 || cases.Links.Births.Count == 0)
        {
            return null;
        }

        using StageTimer timer = context.Time("linkage summary");
        LinkageOptions options = context.Run.LinkageOptions;
        FieldCounts births = FieldsOf(context, RecordKind.Births);
        LinkTally tally = new(cases, births, options);
        return new LinkageSummary(
            FieldsOf(context, RecordKind.Deaths),
            births,
            Enum.GetValues<LinkResult>().ToDictionary(result => result, result => tally._byResult[(int)result]),
            [.. tally.Bands()],
            [.. tally.Decades()],
            options.LinkThreshold,
            options.ReviewThreshold
        );
    }

    private static FieldCounts FieldsOf(PopulationContext context, RecordKind kind)
    {
        RunContext run = context.Run;
        return FieldCounts.Sum([
            .. context
                .Inputs.Extracts.Where(current => current.Extract.Kind == kind)
                .Select(current =>
                    run.Cache.Records.FieldsOf(
                        current,
                        run.LinkageOptions.Placeholders,
                        run.Config.Hash,
                        context.Cancellation
                    )
                ),
        ]);
    }

    private void Add(DeathPosition death)
    {
        DeathLinks links = _cases.LinksOf(death);
        double best = 0;
        foreach (double probability in links.ProbabilitiesOf(death))
        {
            best = Math.Max(best, probability);
        }

        int found = _bounds.AsSpan().BinarySearch(best);
        _byBand[found >= 0 ? found : ~found - 1]++;

        LinkResult result = ResultOf(death, links, best);
        _byResult[(int)result]++;

        int year = _cases.Deaths[death].ClaimedBirthYear;
        _deathsByYear[year]++;
        _linkedByYear[year] += result is LinkResult.Linked or LinkResult.AcceptedByReviewer ? 1 : 0;
    }

    private LinkResult ResultOf(DeathPosition death, DeathLinks links, double best)
    {
        if (_cases.HasAcceptedBirth(death))
        {
            return LinkResult.AcceptedByReviewer;
        }

        Outcome outcome = links.OutcomeOf(death);
        if (outcome.Status == LinkStatus.Linked)
        {
            return LinkResult.Linked;
        }

        ref readonly MergedDeath merged = ref _cases.Deaths[death];
        if (!merged.Has(DeathTraits.HasName))
        {
            return LinkResult.NoName;
        }

        // Alone, a favourite is more likely than not. Only a rival can bring it below that.
        bool lostFavourite = outcome.HasFavourite && links.ProbabilitiesOf(death)[outcome.FirstRank] < 0.5;
        if (outcome.IsContested || outcome.GivenAwayRank is not null || lostFavourite)
        {
            return LinkResult.BirthTaken;
        }

        if (outcome.Status == LinkStatus.Review)
        {
            return LinkResult.ForReview;
        }

        if (
            outcome.LeftOut is not null
            && _cases.Decisions.StandingOn(death).Any(decision => decision.Subject?.RejectedBirths is not null)
        )
        {
            return LinkResult.RejectedByReviewer;
        }

        if (merged.ClaimedBirthYear != 0 && !_births.BirthYears.ContainsKey(merged.ClaimedBirthYear))
        {
            return LinkResult.YearNotInRegister;
        }

        return best < Outcome.LeastProbabilityShown ? LinkResult.NoCandidate : LinkResult.WeakCandidates;
    }

    private IEnumerable<ProbabilityBand> Bands() =>
        _bounds.Select(
            (from, band) => new ProbabilityBand(from, band + 1 < _bounds.Length ? _bounds[band + 1] : 1, _byBand[band])
        );

    private IEnumerable<BirthDecade> Decades() =>
        Enumerable
            .Range(1, Years - 1)
            .GroupBy(Coverage.DecadeOf)
            .Select(years => new BirthDecade(
                years.Key,
                years.Sum(_births.BirthYears.GetValueOrDefault),
                years.Sum(year => _deathsByYear[year]),
                years.Sum(year => _linkedByYear[year])
            ))
            .Where(decade => decade.Deaths > 0);
}
