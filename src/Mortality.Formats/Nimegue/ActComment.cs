using System.Text.RegularExpressions;
using Mortality.Domain.Dates;
using Mortality.Domain.Documents;
using Mortality.Formats.Values;

namespace Mortality.Formats.Nimegue;

/// <summary>
/// Finds the day of a birth or a death in the comments on its act, as in "née la veille" or "décédé le 7 mars 1895".
/// </summary>
internal static partial class ActComment
{
    private const int LongestWaitForBurial = 31;
    private const RegexOptions Options =
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture;

    /// <summary>The problem is a whole sentence. It does not quote the comment, which may name people.</summary>
    public static DateReading EventDate(RecordKind kind, PartialDate act, params string?[] comments)
    {
        string noun = kind == RecordKind.Births ? "birth" : "death";
        string? problem = null;
        foreach ((int index, string clause) in comments.SelectMany(comment => ClauseEnd().Split(comment ?? "").Index()))
        {
            if ((kind == RecordKind.Births ? Born() : Died()).Match(clause.Trim()) is not { Success: true } match)
            {
                continue;
            }

            // Further on, as in "veuve de Paul, décédé le 3 mars 1880", the date may be someone else's.
            string when = match.Groups["when"].Value;
            int? days = RelativeDate.DaysBeforeAct(when);
            PartialDate date = PartialDate.Unknown;
            if (days is { } back)
            {
                if (act.IsKnown && (index == 0 || kind == RecordKind.Births))
                {
                    date = RelativeDate.CountBack(act, back);
                }
            }
            else if (index == 0 && DateText.Read(when, DateOrder.DayFirst) is { Problem: null } written)
            {
                date = written.Date;
            }

            if (date.IsKnown && Fits(kind, date, act))
            {
                return new DateReading(
                    act.IsKnown && act.Latest < date.Latest ? new PartialDate(date.Earliest, act.Latest) : date
                );
            }

            problem ??=
                date.IsKnown ? $"a comment gives a date of {noun} that does not fit the act's; the comment is ignored"
                : AboutTime().IsMatch(when)
                    ? $"a comment seems to date the {noun}, but not in a way that can be trusted; "
                        + "the comment is ignored"
                : null;
        }

        return new DateReading(PartialDate.Unknown, problem);
    }

    private static bool Fits(RecordKind kind, PartialDate date, PartialDate act) =>
        !act.IsKnown
        || (
            date.Earliest <= act.Latest
            && (kind == RecordKind.Births || act.Earliest.DayNumber - date.Earliest.DayNumber <= LongestWaitForBurial)
        );

    // A full stop after four letters or fewer may end an abbreviated month.
    [GeneratedRegex(@"[,§()]|(?<=\p{L}{5}|[0-9]{4}|hier|jour|hui)\.( |$)| - | et ", Options)]
    private static partial Regex ClauseEnd();

    [GeneratedRegex(@"^((n[ée]e?|n[ée]\.e|natus|nata|geboren|born) (de |d['’]|op )?|° ?)(?<when>.+)$", Options)]
    private static partial Regex Born();

    [GeneratedRegex(
        @"^((d[ée]c[ée]d[ée]e?|morte?|obiit|overleden|died) (de |d['’]|op )?|[+†] ?(?=le |[0-9]{1,2}/))(?<when>.+)$",
        Options
    )]
    private static partial Regex Died();

    [GeneratedRegex(@"[0-9]|\b(veille|hier|jours?|nuit|mois|derni[eè]re?|courant)\b", Options)]
    private static partial Regex AboutTime();
}
