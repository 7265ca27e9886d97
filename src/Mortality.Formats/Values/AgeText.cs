using System.Globalization;
using System.Text.RegularExpressions;
using Mortality.Domain.Dates;
using Mortality.Domain.Names;

namespace Mortality.Formats.Values;

/// <summary>Ages as transcribers write them: <c>102</c>, <c>8 mois</c>, <c>2 ans et 6 mois</c>.</summary>
internal static partial class AgeText
{
    private const int DaysInYear = 365;

    /// <summary>A problem ends a sentence that starts with the value.</summary>
    public static (StatedAge? Age, string? Problem) Read(ReadOnlySpan<char> text)
    {
        string folded = Folding.Fold(text);
        if (Missing.IsUnknown(text) || folded is "MAJEUR" or "MAJEURE" or "MINEUR" or "MINEURE")
        {
            return (null, null);
        }

        if (folded is "MORT NE" or "MORT NEE" or "MORTE NEE")
        {
            return (new StatedAge(0, 0), null);
        }

        // Folding drops signs, which would turn >100 into 100 and 1,5 mois into a year and five months.
        Match match = Age().Match(folded);
        if (!match.Success || Doubtful().IsMatch(text))
        {
            return (null, "is not a readable age; left unknown");
        }

        int? Part(string name) =>
            match.Groups[name] is { Success: true } part
                ? int.Parse(part.ValueSpan, CultureInfo.InvariantCulture)
                : null;
        int? years = Part("years");
        int? months = Part("months");
        int? weeks = Part("weeks");
        int? days = Part("days");
        int? hours = Part("hours");
        int rest = (31 * (months % 12 ?? 0)) + (7 * (weeks ?? 0)) + (days ?? 0) + ((hours ?? 0) / 24);
        if (
            (years ?? months ?? weeks ?? days ?? hours) is null
            || (rest >= DaysInYear && (months is null || weeks > 0 || days > 30))
        )
        {
            return (null, "is not a readable age; left unknown");
        }

        bool vague = match.Groups["about"].Success || text.ContainsAny('~', '±');
        var age = new StatedAge(
            (years ?? 0) + (months / 12 ?? 0),
            months is null && weeks is null && !vague ? days : null
        );
        return (age, vague ? $"is approximate; taken as {age.Years}" : null);
    }

    [GeneratedRegex(
        @"^(AGEE? (DE |D ))?(?<about>(ENVIRON|ENV|VERS|CIRCA|CA|ONGEVEER|ABOUT|ABT) ?)?"
            + @"((?<years>[0-9]{1,3})( ?(ANS?|A|ANNEES?|JAAR|JAREN|YEARS?|Y)|(?=( ENV[A-Z]*)?$)) ?(ET |EN |AND )?)?"
            + @"((?<months>[0-9]{1,2}) ?(MOIS|M|MAAND(EN)?|MONTHS?) ?(ET |EN |AND )?)?"
            + @"((?<weeks>[0-9]{1,2}) ?(SEMAINES?|SEM|S|WEKEN|WEEKS?) ?(ET |EN |AND )?)?"
            + @"((?<days>[0-9]{1,3}) ?(JOURS?|JRS?|J|DAG(EN)?|DAYS?|D) ?)?"
            + @"((?<hours>[0-9]{1,2}) ?(HEURES?|H|UUR|UREN|HOURS?) ?)?"
            + @"(DEMIE?|(?<![0-9] ?)1 2|REVOLUS)? ?(?<about>(OU )?ENVIRON|ENV)?$",
        RegexOptions.ExplicitCapture
    )]
    private static partial Regex Age();

    // Signs, decimals and fractions; also 102 j, which is days in French and years in Dutch.
    [GeneratedRegex(@"[-<>+≤≥?]|[0-9][.,][0-9]|^(?!.*1/2).*/|^(3[2-9]|[4-9][0-9]|[0-9]{3}) ?[jJ][rR]?\b")]
    private static partial Regex Doubtful();
}
