using System.Globalization;
using System.Text.RegularExpressions;
using Mortality.Domain.Dates;
using Mortality.Domain.Names;

namespace Mortality.Formats.Values;

/// <param name="Problem">Ends a sentence that starts with the value.</param>
internal readonly record struct AgeReading(StatedAge? Age, string? Problem = null)
{
    // Someone said to be 100 or more is hardly ever past 110.
    private const int YearsOfOpenAge = 10;

    public bool IsApproximate { get; init; }

    /// <summary>It cannot be read until its column shows what a j stands for.</summary>
    public bool NeedsLetterJ { get; init; }

    /// <summary>For "100 ans et plus", which gives no <see cref="Age"/>.</summary>
    public int? AtLeast { get; init; }

    /// <summary>The births that such a vague age allows on that date. Unknown for an age that is not vague.</summary>
    public PartialDate VagueBirth(PartialDate on)
    {
        if (AtLeast is { } least)
        {
            PartialDate oldest = new StatedAge(least + YearsOfOpenAge - 1).BirthDates(on);
            return oldest.IsKnown
                ? new PartialDate(oldest.Earliest, new StatedAge(least).BirthDates(on).Latest)
                : default;
        }

        return IsApproximate && Age?.BirthDates(on) is { IsKnown: true } born ? Calendars.About(born) : default;
    }
}

/// <summary>Ages as transcribers write them: <c>102</c>, <c>8 mois</c>, <c>2 ans et 6 mois</c>.</summary>
internal static partial class AgeText
{
    private const int DaysInYear = 365;

    public static AgeReading Read(ReadOnlySpan<char> text, LetterJ letter = LetterJ.Unsettled)
    {
        string written = JBeforeSmallerUnit().Replace(text.ToString(), " jaar ");
        if (LeadingJ().IsMatch(written))
        {
            if (letter == LetterJ.Unsettled)
            {
                return new AgeReading(
                    null,
                    "may be in days (jours) or in years (jaar), and the table does not tell which; left unknown"
                )
                {
                    NeedsLetterJ = true,
                };
            }

            written = LeadingJ().Replace(written, letter == LetterJ.Years ? " jaar" : " jours");
        }

        if (AtLeast().Match(written) is { Success: true } open)
        {
            int least = int.Parse(open.Groups["years"].ValueSpan, CultureInfo.InvariantCulture);
            return new AgeReading(null, $"has no upper end; taken as {least} to {least + 9}") { AtLeast = least };
        }

        // Completed years are all that a fraction can be trusted for. Canadian censuses give an infant's age as 4/12.
        text = Fraction().Replace(written, found => found.Groups["years"].Success ? found.Groups["years"].Value : "0");
        string folded = Folding.Fold(text);
        if (Missing.IsUnknown(text) || folded is "MAJEUR" or "MAJEURE" or "MINEUR" or "MINEURE")
        {
            return default;
        }

        if (folded is "MORT NE" or "MORT NEE" or "MORTE NEE")
        {
            return new AgeReading(new StatedAge(0, 0));
        }

        // Folding drops signs, which would turn >100 into 100 and 1,5 mois into a year and five months.
        Match match = Age().Match(folded);
        if (!match.Success || Doubtful().IsMatch(text))
        {
            return new AgeReading(null, "is not a readable age; left unknown");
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
            return new AgeReading(null, "is not a readable age; left unknown");
        }

        bool vague = match.Groups["about"].Success || text.ContainsAny('~', '±');
        var age = new StatedAge(
            (years ?? 0) + (months / 12 ?? 0),
            months is null && weeks is null && !vague ? days : null
        );
        return new AgeReading(age, vague ? $"is approximate; taken as {age.Years}" : null) { IsApproximate = vague };
    }

    [GeneratedRegex(
        @"^(AGEE? (DE |D ))?(?<about>(ENVIRON|ENV|VERS|CIRCA|CA|ONGEVEER|ABOUT|ABT) ?)?"
            + @"((?<years>[0-9]{1,3})( ?(ANS?|A|ANNEES?|JAAR|JAREN|YEARS?|Y)|(?=( ENV[A-Z]*)?$)) ?(ET |EN |AND )?)?"
            + @"((?<months>[0-9]{1,2}) ?(MOIS|M|MND|MAAND(EN)?|MONTHS?) ?(ET |EN |AND )?)?"
            + @"((?<weeks>[0-9]{1,2}) ?(SEMAINES?|SEM|S|WEKEN|WKN?|W|WEEKS?) ?(ET |EN |AND )?)?"
            + @"((?<days>[0-9]{1,3}) ?(JOURS?|JRS?|J|DAG(EN)?|DGN?|DAYS?|D) ?)?"
            + @"((?<hours>[0-9]{1,2}) ?(HEURES?|H|UUR|UREN|HOURS?) ?)?"
            + @"(DEMIE?|(?<![0-9] ?)1 2|REVOLUS)? ?(?<about>(OU )?ENVIRON|ENV)?$",
        RegexOptions.ExplicitCapture
    )]
    private static partial Regex Age();

    [GeneratedRegex(
        @"^((>=|≥|plus de|au moins|over|at least|minstens) ?(?<years>[0-9]{2,3}) ?(ans|jaar|years)?|(?<years>[0-9]{2,3}) ?(ans|jaar|years)? ?(\+|(et|ou|en|of|and|or) (\+|plus|ouder|meer|over|more)|passés))$",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex AtLeast();

    // Of years only, so that 1,5 mois stays unread. Three decimals may be a thousands mark.
    [GeneratedRegex(
        @"(?<![0-9.,/])((?<years>[0-9]{1,3})([.,]([0-9]{1,2}|[0-9]{4,})| ([0-9]|1[01])/12| [13]/[24]| ?[¼½¾])|([0-9]|1[01])/12)(?= ?(ans?|a|jaar|years?|y)?$)",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Fraction();

    // "25 j 3 m" can only be years.
    [GeneratedRegex(@"(?<=^[^0-9]*[0-9]{1,3}) ?jr?\.?,? ?(?=(en )?[0-9]{1,3} ?[mwd])", RegexOptions.IgnoreCase)]
    private static partial Regex JBeforeSmallerUnit();

    // After another unit, as in "3 m 25 j", it can only be days.
    [GeneratedRegex(@"(?<=^[^0-9]*[0-9]{1,3}([.,][0-9]+| ?½| 1/2)?) ?jr?(?![a-z])\.?", RegexOptions.IgnoreCase)]
    private static partial Regex LeadingJ();

    // Signs, decimals and fractions.
    [GeneratedRegex(@"[-<>+≤≥?]|[0-9][.,][0-9]|^(?!.*1/2).*/")]
    private static partial Regex Doubtful();
}
