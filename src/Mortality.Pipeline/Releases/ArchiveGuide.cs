using System.Text;

namespace Mortality.Pipeline.Releases;

/// <summary>The text in a release's archive that explains its files, in English and in French.</summary>
internal static class ArchiveGuide
{
    public const string FileName = "README.txt";

    private static readonly Dictionary<string, (string English, string French)> Meanings = new()
    {
        ["report.html"] = (
            "The whole release on one page. Start here.",
            "Toute la publication en une page, en anglais."
        ),
        ["report.fr.html"] = ("The report in French.", "Le rapport en français."),
        ["manifest.json"] = (
            "The settings, the inputs, and the SHA-256 of every other file of the release.",
            "Les réglages, les sources et l’empreinte SHA-256 des autres fichiers de la publication."
        ),
        ["changes.json"] = (
            "What changed since the release before.",
            "Ce qui a changé depuis la publication précédente."
        ),
        ["hazards.json"] = (
            "The hazard models that compare the populations.",
            "Les modèles de risque qui comparent les populations."
        ),
        ["dictionary.csv"] = (
            "The meaning of each column of the cohort files.",
            "Le sens de chaque colonne des fichiers de cohortes."
        ),
        ["rejected.csv"] = ("The rows that were not used, and why.", "Les lignes rejetées, avec leur motif."),
        ["warnings.csv"] = (
            "The rows kept with a value dropped or cut back.",
            "Les lignes gardées dont une valeur a été écartée ou tronquée."
        ),
        ["people.csv"] = (
            "The cohort file: a row for each person of the extinct cohorts.",
            "Le fichier des cohortes : une ligne par personne des cohortes éteintes."
        ),
        ["censored.csv"] = (
            "Those of the cohorts whose age awaits proof. Fit it together with people.csv.",
            "Les personnes des cohortes dont l’âge reste à prouver. À ajuster avec people.csv."
        ),
        ["people.parquet"] = (
            "The people of people.csv, for R or Python.",
            "Les personnes de people.csv, pour R ou Python."
        ),
        ["people_idl.txt"] = (
            "The people of people.csv, laid out as in the IDL.",
            "Les personnes de people.csv, au format de l’IDL."
        ),
        ["lexis"] = (
            "Deaths of one sex by Lexis triangle, in the Kannisto-Thatcher layout.",
            "Les décès d’un sexe par triangle de Lexis, au format Kannisto-Thatcher."
        ),
        ["cases.csv"] = (
            "Every case, with its verdict, and why it is not in people.csv if it is not.",
            "Tous les cas, avec leur verdict et, le cas échéant, le motif de leur absence de people.csv."
        ),
        ["review.csv"] = ("The open cases, most important first.", "Les cas ouverts, par ordre d’importance."),
        ["links.csv"] = (
            "The birth found for each death, and the evidence.",
            "La naissance trouvée pour chaque décès, et les indices."
        ),
        ["cohorts.csv"] = (
            "Whether each cohort is complete, extinct and included.",
            "Pour chaque cohorte : si elle est complète, éteinte et retenue."
        ),
        ["rates.csv"] = (
            "Deaths, person-years and death rates by sex and age.",
            "Décès, années vécues et taux de mortalité par sexe et par âge."
        ),
        ["fits.json"] = ("The fitted laws and the findings.", "Les lois ajustées et les conclusions."),
        ["linkage-model.json"] = (
            "The error rates and name frequencies used to link deaths to births.",
            "Les taux d’erreur et les fréquences des noms qui servent à apparier décès et naissances."
        ),
    };

    public static string For(string release, IReadOnlyList<string> paths)
    {
        StringBuilder text = new();
        text.Append("Mortality, release ").Append(release).Append("\n(En français plus bas.)\n\n");
        text.Append("Each population has a folder. CSV files are UTF-8, with commas and ISO dates.\n");
        text.Append("No file has a column of names, but exact dates can identify the very old: share with care.\n\n");
        AppendFiles(text, paths, meaning => meaning.English);

        text.Append("\n\nMortality, publication ").Append(release).Append("\n\n");
        text.Append("Chaque population a son dossier. Les CSV sont en UTF-8, avec virgules et dates ISO.\n");
        text.Append(
            "Aucun fichier n’a de colonne de noms, mais des dates exactes peuvent identifier les plus âgés :\n"
        );
        text.Append("diffusez-les avec prudence.\n\n");
        AppendFiles(text, paths, meaning => meaning.French);
        return text.ToString();
    }

    private static void AppendFiles(
        StringBuilder text,
        IReadOnlyList<string> paths,
        Func<(string English, string French), string> language
    )
    {
        foreach (string path in paths)
        {
            text.Append(path).Append('\n');
            string kind = path.Split('/') is [_, "lexis", _] ? "lexis" : Path.GetFileName(path);
            if (Meanings.TryGetValue(kind, out (string English, string French) meaning))
            {
                text.Append("    ").Append(language(meaning)).Append('\n');
            }
        }
    }
}
