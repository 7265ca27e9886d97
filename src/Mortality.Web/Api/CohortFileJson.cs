using Mortality.Domain;
using Mortality.Pipeline.Releases.Standing;
using Mortality.Web.Desk.Language;

namespace Mortality.Web.Api;

internal sealed record CohortFileJson(
    string State,
    string? Release,
    string? Reason,
    int? Cohort,
    string? CohortReason,
    string? CountedAs,
    bool MayBeOutdated,
    string English,
    string French
)
{
    public static CohortFileJson Of(CohortStanding standing) =>
        new(
            Wording.Of(standing.State),
            standing.Release,
            standing.Reason,
            standing.Cohort,
            standing.CohortReason,
            standing.CountedAs is { } counted ? Wording.Of(counted) : null,
            standing.MayBeOutdated,
            Words.English.Standing(standing),
            (Words.Named("fr") ?? Words.English).Standing(standing)
        );
}
