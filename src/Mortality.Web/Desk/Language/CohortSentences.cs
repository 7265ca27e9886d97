using System.Text.RegularExpressions;
using Mortality.Pipeline.Releases.Standing;

namespace Mortality.Web.Desk.Language;

/// <summary>Whether a person is in the cohort file, and why not, in plain words.</summary>
internal static class CohortSentences
{
    // A release gives a cohort's reason only as an English phrase, which is recognised here to be said in full.
    private static readonly (string Pattern, string English)[] CohortReasons =
    [
        (@"^not among the cohorts wanted \((.+)\)$", "the study asks for $1"),
        (
            @"^not extinct: younger than omega \((\d+)\) at the end of (\d+)$",
            "at the end of $2 it had not passed $1, the age by which a cohort is taken to have died out"
        ),
        (@"^not extinct: someone was still alive on (.+)$", "one of its members was still alive on $1"),
        (
            @"^incomplete: no individual deaths were given for the ages from (\d+)$",
            "no individual deaths were given for the ages from $1"
        ),
        (
            @"^incomplete: reached (\d+) before the death records begin on (.+)$",
            "it reached $1 before the death records begin on $2"
        ),
        (
            @"^incomplete: reached (\d+) in the years after (.+) that the death records lack$",
            "it reached $1 in the years after $2 that the death records lack"
        ),
        (
            @"^incomplete: the counts lack a year in which it was aged (\d+) or over$",
            "the counts lack a year in which it was aged $1 or over"
        ),
        (
            @"^incomplete: the counts lack a year in which it was aged (\d+) to (\d+)$",
            "the counts lack a year in which it was aged $1 to $2"
        ),
        (
            @"^incomplete: the counts imply survivors at (\d+), but the death records hold none$",
            "the counts imply survivors at $1, but the death records hold none"
        ),
    ];

    public static string Standing(this Words say, CohortStanding standing)
    {
        string?[] sentences =
        [
            State(say, standing.State),
            standing.Reason is null ? null : Reason(say, standing) + CohortReason(say, standing.CohortReason) + ".",
            Counted(say, standing.CountedAs),
            standing.MayBeOutdated ? say["The case has changed since, and the next release may say otherwise."] : null,
        ];
        return string.Join(' ', sentences.OfType<string>());
    }

    private static string State(Words say, CohortFileState state) =>
        state switch
        {
            CohortFileState.Included => say["In the cohort file (people.csv) of the latest release."],
            CohortFileState.Excluded => say["Not in the cohort file (people.csv) of the latest release."],
            CohortFileState.NoRelease => say["There is no cohort file yet, as nothing has been published."],
            CohortFileState.NotInRelease => say[
                "The latest release does not have this case. "
                    + "The next will say whether the person is in the cohort file."
            ],
            _ => say[
                "Whether the person is in the cohort file is not known: "
                    + "files of the latest release are missing or altered."
            ],
        };

    private static string Reason(Words say, CohortStanding standing)
    {
        string cohort = standing.Cohort is { } year ? say["The cohort of {0}", year] : say["The person’s cohort"];
        return standing.Reason switch
        {
            "refuted" => say["The age was refuted"],
            "impossible_dates" => say["The dates give no possible age"],
            "born_outside_territory" => say["The birth was outside the territory studied"],
            "died_outside_territory" => say["The death was outside the territory studied"],
            "below_min_age" => say["The death came before the first age studied"],
            "held_in_counts" => say["At this age, deaths are taken from the counts and not one by one"],
            "sex_unknown" => say["The sex is not known"],
            "died_after_window" => say["The death came after the period that the records cover"],
            "pending_review" => say["The age is in doubt, and has not been settled"],
            "unverified" => say["This age needs a document, and none bears it out"],
            "cohort_not_wanted" => cohort + say[" is not among those studied"],
            "cohort_incomplete" => cohort + say[" is incomplete"],
            "cohort_not_extinct" => cohort + say[" is not known to be extinct"],
            _ => say["Reason: "] + standing.Reason,
        };
    }

    private static string CohortReason(Words say, string? reason)
    {
        if (reason is null)
        {
            return "";
        }

        foreach ((string pattern, string english) in CohortReasons)
        {
            if (Regex.Match(reason, pattern) is { Success: true } match)
            {
                return say[": "] + match.Result(say[english]);
            }
        }

        return $" ({reason})";
    }

    private static string? Counted(Words say, CountedAs? counted) =>
        counted switch
        {
            CountedAs.Censored => say[
                "The fits count the person as censored: alive up to the age that needs a document (censored.csv)."
            ],
            CountedAs.DeathAtLowerAge => say[
                "For now the fits count a death at the lower age that the records give (censored.csv)."
            ],
            _ => null,
        };
}
