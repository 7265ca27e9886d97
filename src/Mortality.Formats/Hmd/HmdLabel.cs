using System.Text.RegularExpressions;
using Mortality.Domain;

namespace Mortality.Formats.Hmd;

internal enum HmdMeasure
{
    Deaths,
    Rates,
    Exposures,
    Population,
}

/// <summary>
/// What a table's title, or failing that its file's name, says that it holds. The columns do not tell. Null is unsaid.
/// </summary>
/// <param name="Sex">Unknown for both sexes together.</param>
internal sealed partial record HmdLabel(HmdMeasure? Measure, bool? IsCohort, Sex? Sex)
{
    public static HmdLabel Of(string title, string? fileName)
    {
        HmdLabel titled = OfTitle(title.ToUpperInvariant());
        HmdLabel named = OfName(fileName ?? "");
        return new HmdLabel(
            titled.Measure ?? named.Measure,
            titled.IsCohort ?? named.IsCohort,
            titled.Sex ?? named.Sex
        );
    }

    // Most titles start with "Total Population", which names the people covered and not the table.
    private static HmdLabel OfTitle(string title)
    {
        bool Says(string words) => title.Contains(words, StringComparison.Ordinal);
        return new HmdLabel(
            Says("EXPOSURE") ? HmdMeasure.Exposures
                : Says("DEATH RATE") ? HmdMeasure.Rates
                : Says("POPULATION SIZE") ? HmdMeasure.Population
                : Says("DEATHS") ? HmdMeasure.Deaths
                : null,
            Says("(COHORT") ? true
                : Says("(PERIOD") ? false
                : null,
            Says("FEMALES") ? Domain.Sex.Female
                : Says("MALES") ? Domain.Sex.Male
                : Says("), TOTAL") ? Domain.Sex.Unknown
                : null
        );
    }

    private static HmdLabel OfName(string name)
    {
        if (LifeTableName().Match(name) is { Success: true } life)
        {
            Sex sex = life.Groups["sex"].Value switch
            {
                "f" or "F" => Domain.Sex.Female,
                "m" or "M" => Domain.Sex.Male,
                _ => Domain.Sex.Unknown,
            };
            return new HmdLabel(null, life.Groups["cohort"].Success, sex);
        }

        if (TableName().Match(name) is not { Success: true } table)
        {
            return new HmdLabel(null, null, null);
        }

        HmdMeasure measure = Enum.TryParse(table.Groups["what"].Value, ignoreCase: true, out HmdMeasure named)
            ? named
            : HmdMeasure.Rates;
        return new HmdLabel(measure, table.Groups["cohort"].Success, null);
    }

    [GeneratedRegex(
        "(?<![a-z])(?<sex>[fmb])lt(per|(?<cohort>coh))",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex LifeTableName();

    [GeneratedRegex(
        @"(?<![a-z])((?<cohort>c)?(?<what>Deaths|Exposures|Mx)_([0-9]+x[0-9]|lexis)|(?<what>Population)5?\.)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex TableName();
}
