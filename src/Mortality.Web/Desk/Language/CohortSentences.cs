using System.Text.RegularExpressions;
using Mortality.Pipeline.Releases.Standing;

namespace Mortality.Web.Desk.Language;

/// <summary>Whether a person is in the cohort file, and why not, in plain words.</summary>
internal static class CohortSentences
{
    // A release gives a cohort's reason only as an English phrase, which is recognised here to be said in full.
    private static readonly (string Pattern, string English, string French)[] CohortReasons =
    [
        (@"^not among the cohorts wanted \((.+)\)$", "the study asks for $1", "l’étude porte sur $1"),
        (
            @"^not extinct: younger than omega \((\d+)\) at the end of (\d+)$",
            "at the end of $2 it had not passed $1, the age by which a cohort is taken to have died out",
            "fin $2, elle n’avait pas dépassé $1 ans, l’âge auquel une cohorte est tenue pour éteinte"
        ),
        (
            @"^not extinct: someone was still alive on (.+)$",
            "one of its members was still alive on $1",
            "un de ses membres vivait encore le $1"
        ),
        (
            @"^incomplete: no individual deaths were given for the ages from (\d+)$",
            "no individual deaths were given for the ages from $1",
            "aucun décès individuel n’a été fourni à partir de $1 ans"
        ),
        (
            @"^incomplete: reached (\d+) before the death records begin on (.+)$",
            "it reached $1 before the death records begin on $2",
            "elle a atteint $1 ans avant le début des actes de décès, le $2"
        ),
        (
            @"^incomplete: reached (\d+) in the years after (.+) that the death records lack$",
            "it reached $1 in the years after $2 that the death records lack",
            "elle a atteint $1 ans dans les années qui manquent aux actes de décès après le $2"
        ),
        (
            @"^incomplete: the counts lack a year in which it was aged (\d+) or over$",
            "the counts lack a year in which it was aged $1 or over",
            "il manque aux effectifs une année où elle avait $1 ans ou plus"
        ),
        (
            @"^incomplete: the counts lack a year in which it was aged (\d+) to (\d+)$",
            "the counts lack a year in which it was aged $1 to $2",
            "il manque aux effectifs une année où elle avait de $1 à $2 ans"
        ),
        (
            @"^incomplete: the counts imply survivors at (\d+), but the death records hold none$",
            "the counts imply survivors at $1, but the death records hold none",
            "les effectifs supposent des survivants à $1 ans, mais les actes de décès n’en comptent aucun"
        ),
    ];

    public static string Standing(this Words say, CohortStanding standing)
    {
        string?[] sentences =
        [
            State(say, standing.State),
            standing.Reason is null ? null : Reason(say, standing) + CohortReason(say, standing.CohortReason) + ".",
            Counted(say, standing.CountedAs),
            standing.MayBeOutdated
                ? say[
                    "The case has changed since, and the next release may say otherwise.",
                    "Le cas a changé depuis, et la prochaine publication pourra en décider autrement."
                ]
                : null,
        ];
        return string.Join(' ', sentences.OfType<string>());
    }

    private static string State(Words say, CohortFileState state) =>
        state switch
        {
            CohortFileState.Included => say[
                "In the cohort file (people.csv) of the latest release.",
                "Figure dans le fichier des cohortes (people.csv) de la dernière publication."
            ],
            CohortFileState.Excluded => say[
                "Not in the cohort file (people.csv) of the latest release.",
                "Ne figure pas dans le fichier des cohortes (people.csv) de la dernière publication."
            ],
            CohortFileState.NoRelease => say[
                "There is no cohort file yet, as nothing has been published.",
                "Il n’y a pas encore de fichier des cohortes : rien n’a été publié."
            ],
            CohortFileState.NotInRelease => say[
                "The latest release does not have this case. "
                    + "The next will say whether the person is in the cohort file.",
                "Ce cas est absent de la dernière publication. "
                    + "La prochaine dira si la personne figure dans le fichier des cohortes."
            ],
            _ => say[
                "Whether the person is in the cohort file is not known: "
                    + "files of the latest release are missing or altered.",
                "On ne sait pas si la personne figure dans le fichier des cohortes : "
                    + "des fichiers de la dernière publication manquent ou ont été modifiés."
            ],
        };

    private static string Reason(Words say, CohortStanding standing)
    {
        string cohort = standing.Cohort is { } year
            ? say[$"The cohort of {year}", $"La cohorte de {year}"]
            : say["The person’s cohort", "Sa cohorte"];
        return standing.Reason switch
        {
            "refuted" => say["The age was refuted", "L’âge a été réfuté"],
            "impossible_dates" => say["The dates give no possible age", "Les dates ne donnent aucun âge possible"],
            "born_outside_territory" => say[
                "The birth was outside the territory studied",
                "La naissance a eu lieu hors du territoire étudié"
            ],
            "died_outside_territory" => say[
                "The death was outside the territory studied",
                "Le décès a eu lieu hors du territoire étudié"
            ],
            "below_min_age" => say[
                "The death came before the first age studied",
                "Le décès précède le premier âge étudié"
            ],
            "held_in_counts" => say[
                "At this age, deaths are taken from the counts and not one by one",
                "À cet âge, les décès sont tirés des effectifs et non des actes"
            ],
            "sex_unknown" => say["The sex is not known", "Le sexe est inconnu"],
            "died_after_window" => say[
                "The death came after the period that the records cover",
                "Le décès est postérieur à la période couverte par les actes"
            ],
            "pending_review" => say[
                "The age is in doubt, and has not been settled",
                "L’âge est douteux et n’a pas été tranché"
            ],
            "unverified" => say[
                "This age needs a document, and none bears it out",
                "Cet âge exige un acte, et aucun ne le confirme"
            ],
            "cohort_not_wanted" => cohort
                + say[" is not among those studied", " n’est pas de celles qui sont étudiées"],
            "cohort_incomplete" => cohort + say[" is incomplete", " est incomplète"],
            "cohort_not_extinct" => cohort + say[" is not known to be extinct", " n’est pas tenue pour éteinte"],
            _ => say["Reason: ", "Motif : "] + standing.Reason,
        };
    }

    private static string CohortReason(Words say, string? reason)
    {
        if (reason is null)
        {
            return "";
        }

        foreach ((string pattern, string english, string french) in CohortReasons)
        {
            if (Regex.Match(reason, pattern) is { Success: true } match)
            {
                return say[": ", " : "] + match.Result(say[english, french]);
            }
        }

        return $" ({reason})";
    }

    private static string? Counted(Words say, CountedAs? counted) =>
        counted switch
        {
            CountedAs.Censored => say[
                "The fits count the person as censored: alive up to the age that needs a document (censored.csv).",
                "Les ajustements comptent la personne comme censurée : "
                    + "en vie jusqu’à l’âge qui exige un acte (censored.csv)."
            ],
            CountedAs.DeathAtLowerAge => say[
                "For now the fits count a death at the lower age that the records give (censored.csv).",
                "Les ajustements comptent pour l’instant un décès à l’âge plus bas que donnent "
                    + "les actes (censored.csv)."
            ],
            _ => null,
        };
}
