using System.Text.RegularExpressions;
using Mortality.Domain.Dates;
using Mortality.Domain.Names;

namespace Mortality.Formats.Values;

/// <summary>
/// Dates with one open end, such as "avant 1950". They are too vague to date anything, but can contradict another date.
/// </summary>
internal static partial class OpenDates
{
    // The years that a written date may have.
    public static readonly DateOnly FirstDay = new(1000, 1, 1);
    public static readonly DateOnly LastDay = new(2999, 12, 31);

    // GEDCOM's CHILD is under 8. Other words for a child's death are taken as widely as they can be meant.
    private const int YearsOfChildhood = 20;

    /// <returns>Unknown unless the text is a date after a word for "before" or "after".</returns>
    public static PartialDate Read(string text, DateOrder? order)
    {
        Match match = Bounded().Match(text);
        PartialDate bound = match.Success ? DateText.Read(match.Groups["date"].Value, order).Date : default;
        if (!bound.IsKnown || bound.Earliest < FirstDay || bound.Latest > LastDay)
        {
            return PartialDate.Unknown;
        }

        return match.Groups["before"].Success
            ? new PartialDate(FirstDay, bound.Latest)
            : new PartialDate(bound.Earliest, LastDay);
    }

    public static bool HasOpenEnd(PartialDate date) =>
        date.IsKnown && (date.Earliest == FirstDay || date.Latest == LastDay);

    /// <returns>Unknown unless the text says that someone born then died as a child.</returns>
    public static PartialDate InChildhood(string text, PartialDate born) =>
        Childhood().IsMatch(Folding.Fold(text)) ? AtAges(born, 0, YearsOfChildhood) : PartialDate.Unknown;

    /// <summary>The days on which someone born then has one of those completed ages.</summary>
    public static PartialDate AtAges(PartialDate born, int youngest, int oldest) =>
        born.IsKnown ? new PartialDate(born.Earliest.AddYears(youngest), born.Latest.AddYears(oldest + 1)) : default;

    [GeneratedRegex(
        @"^(?:(?<before><|avant|av\.|before|bef\.?|v[oó]{2}r|ante)|>|apr[eè]s|ap\.|after|aft\.?|na|post)\s*(?:le\s+)?(?<date>.*[0-9].*)$",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Bounded();

    [GeneratedRegex(
        @"\b(BAS AGE|JEUNE|ENFANT|ENFANCE|MORT NEE?|SANS VIE|STILLBORN|INFANT|INFANCY|CHILD|CHILDHOOD|YOUNG|JONG|KIND|LEVENLOOS|DOODGEBOREN|INFANS)\b"
    )]
    private static partial Regex Childhood();
}
