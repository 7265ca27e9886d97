using Mortality.Cohorts;
using Mortality.Domain;
using Mortality.Estimation.Laws;
using Mortality.Estimation.Observed;

namespace Mortality.Reports.Quality;

/// <summary>What the cohorts kept would have shown for one sex with no validation: every age as claimed.</summary>
internal sealed record ClaimedFit(IReadOnlyList<AgeRate> Rates, Finding Finding)
{
    public static ClaimedFit Of(CohortStudy study, SexFits validated)
    {
        var claims = Observations.Of(study.Quality.Claims.Lives(validated.Sex), study.Population.MinAge);
        if (claims.Rates.SequenceEqual(validated.Laws.Rates))
        {
            return new ClaimedFit(claims.Rates, validated.Laws.Finding);
        }

        LawComparison laws = LawStudy.FiveLaws(claims, new LawOptions { OffCentred = validated.Study.IsOffCentred });

        // A defect that bars a finding, such as missing deaths, was in the claims too.
        laws = laws with { Warnings = [.. laws.Warnings, .. validated.Laws.Warnings] };
        return new ClaimedFit(claims.Rates, laws.Finding);
    }
}
