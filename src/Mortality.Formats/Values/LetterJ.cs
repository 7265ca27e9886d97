using System.Text.RegularExpressions;
using Mortality.Domain.Names;
using Mortality.Formats.Tables;

namespace Mortality.Formats.Values;

/// <summary>What the unit of <c>25 j</c> or <c>25 jr</c> is: French jours, or Dutch jaar.</summary>
internal enum LetterJ
{
    Unsettled,
    Days,
    Years,
}

/// <summary>Works out <see cref="LetterJ"/> for a whole column.</summary>
internal static partial class LetterJSurvey
{
    private const int DaysInMonth = 31;

    /// <summary>
    /// The column's other units come first, since Belgian tables may be headed in the other language.
    /// </summary>
    public static LetterJ Settle(IEnumerable<string> ages, TableLanguage headers)
    {
        bool hasFrench = false;
        bool hasDutch = false;
        bool exceedsAMonth = false;
        foreach (string age in ages)
        {
            string folded = Folding.Fold(age);
            hasFrench |= FrenchUnit().IsMatch(folded);
            hasDutch |= DutchUnit().IsMatch(folded);
            exceedsAMonth |= NumberText.Whole(Alone().Match(folded).Groups[1].ValueSpan) > DaysInMonth;
        }

        return (hasFrench, hasDutch, headers) switch
        {
            (true, false, _) => LetterJ.Days,
            (false, true, _) or (false, false, TableLanguage.Dutch) => LetterJ.Years,

            // French would mostly write 89 days as months, so the headers alone do not settle such a column.
            (false, false, TableLanguage.French) when !exceedsAMonth => LetterJ.Days,
            _ => LetterJ.Unsettled,
        };
    }

    // A French word, or a j after a larger unit.
    [GeneratedRegex(
        @"[0-9] ?(ANS?|A|ANNEES?|MOIS|SEM|SEMAINES?|JOURS?|JRS|HEURES?)(?![A-Z])|[0-9] ?[MS] ?[0-9]+ ?JR?\b"
    )]
    private static partial Regex FrenchUnit();

    // A Dutch word, a d for dagen, or a j before a smaller unit.
    [GeneratedRegex(
        @"[0-9] ?(JAAR|JAREN|MAAND(EN)?|MND|WEKEN|WKN?|W|DAG(EN)?|DGN?|D|UUR|UREN)(?![A-Z])|[0-9] ?JR? ?[0-9]+ ?M(?![A-Z])"
    )]
    private static partial Regex DutchUnit();

    [GeneratedRegex("^([0-9]{1,3}) ?JR?$")]
    private static partial Regex Alone();
}
