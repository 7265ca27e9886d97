using System.Text;
using Mortality.Reports.Language;

namespace Mortality.Pipeline.Releases;

/// <summary>The text in a release's archive that explains its files, in each language of the report.</summary>
internal static class ArchiveGuide
{
    public const string FileName = "README.txt";

    private static readonly Dictionary<string, string> Meanings = new()
    {
        ["report.html"] = "The whole release on one page. Start here.",
        ["translated report"] = "The report in another language.",
        ["manifest.json"] = "The settings, the inputs, and the SHA-256 of every other file of the release.",
        ["changes.json"] = "What changed since the release before.",
        ["hazards.json"] = "The hazard models that compare the populations.",
        ["dictionary.csv"] = "The meaning of each column of the cohort files.",
        ["rejected.csv"] = "The rows that were not used, and why.",
        ["warnings.csv"] = "The rows kept with a value dropped or cut back.",
        ["people.csv"] = "The cohort file: a row for each person of the extinct cohorts.",
        ["censored.csv"] = "Those of the cohorts whose age awaits proof. Fit it together with people.csv.",
        ["people.parquet"] = "The people of people.csv, for R or Python.",
        ["people_idl.txt"] = "The people of people.csv, laid out as in the IDL.",
        ["lexis"] = "Deaths of one sex by Lexis triangle, in the Kannisto-Thatcher layout.",
        ["cases.csv"] = "Every case, with its verdict, and why it is not in people.csv if it is not.",
        ["review.csv"] = "The open cases, most important first.",
        ["links.csv"] = "The birth found for each death, and the evidence.",
        ["cohorts.csv"] = "Whether each cohort is complete, extinct and included.",
        ["rates.csv"] = "Deaths, person-years and death rates by sex and age.",
        ["fits.json"] = "The fitted laws and the findings.",
        ["linkage-model.json"] = "The error rates and name frequencies used to link deaths to births.",
    };

    public static string For(string release, IReadOnlyList<string> paths) =>
        string.Join("\n\n", ReportLanguage.All.Select(language => In(language, release, paths)));

    private static string In(Translation say, string release, IReadOnlyList<string> paths)
    {
        StringBuilder text = new();
        text.Append(say["Mortality, release {0}", release]).Append("\n\n");
        text.Append(say["Each population has a folder. CSV files are UTF-8, with commas and ISO dates."]).Append('\n');
        text.Append(say["No file has a column of names, but exact dates can identify the very old: share with care."])
            .Append("\n\n");
        foreach (string path in paths)
        {
            text.Append(path).Append('\n');
            string kind = path.Split('/') switch
            {
                [_, "lexis", _] => "lexis",
                [var name] when name.Split('.') is ["report", _, "html"] => "translated report",
                _ => Path.GetFileName(path),
            };
            if (Meanings.TryGetValue(kind, out string? meaning))
            {
                text.Append("    ").Append(say[meaning]).Append('\n');
            }
        }

        return text.ToString();
    }
}
