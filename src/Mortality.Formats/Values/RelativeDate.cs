using System.Globalization;
using System.Text.RegularExpressions;
using Mortality.Domain.Dates;
using Mortality.Domain.Names;

namespace Mortality.Formats.Values;

/// <summary>The words by which an act, in French, Latin, Dutch or English, dates the event that it records.</summary>
internal static partial class RelativeDate
{
    public static int? DaysBeforeAct(ReadOnlySpan<char> text) =>
        text.IsEmpty || char.IsAsciiDigit(text[0])
            ? null
            : Days(Hour().Replace(Born().Replace(Folding.Fold(text), ""), ""));

    public static PartialDate CountBack(PartialDate act, int days) =>
        new(act.Earliest.AddDays(-days), act.Latest.AddDays(-days));

    private static int? Days(string words) =>
        words switch
        {
            "AUJOURD HUI"
            or "CE JOUR"
            or "CE JOURD HUI"
            or "CE JOURDHUI"
            or "CEJOURD HUI"
            or "CE MATIN"
            or "LE MEME JOUR"
            or "CE MEME JOUR"
            or "MEME JOUR"
            or "LE JOUR MEME"
            or "DU JOUR"
            or "DU MEME JOUR"
            or "HODIE"
            or "EADEM DIE"
            or "EODEM DIE"
            or "HEDEN"
            or "VANDAAG"
            or "DEZELFDE DAG"
            or "TODAY"
            or "SAME DAY"
            or "THE SAME DAY" => 0,
            "LA VEILLE"
            or "VEILLE"
            or "HIER"
            or "LE JOUR PRECEDENT"
            or "DU JOUR PRECEDENT"
            or "LE JOUR D HIER"
            or "DU JOUR D HIER"
            or "HERI"
            or "PRIDIE"
            or "GISTEREN"
            or "DAAGS TEVOREN"
            or "YESTERDAY"
            or "THE DAY BEFORE" => 1,
            "L AVANT VEILLE"
            or "AVANT VEILLE"
            or "AVANT HIER"
            or "NUDIUS TERTIUS"
            or "NUDIUSTERTIUS"
            or "EERGISTEREN" => 2,
            _ => DaysAgo().Match(words) is { Success: true } ago
                ? int.Parse(ago.Groups[1].ValueSpan, CultureInfo.InvariantCulture)
                : null,
        };

    [GeneratedRegex("^(NEE?( E)?|NAT(US|A)( EST)?|GEBOREN|BORN) (DE |D )?")]
    private static partial Regex Born();

    [GeneratedRegex("( (A|VERS) [0-9]{1,2} ?(H|HEURES?)( ?[0-9]{2})?)?((?<!CE) (AU |DU )?(SOIR|MATIN))?$")]
    private static partial Regex Hour();

    [GeneratedRegex("^IL Y A ([0-9]{1,2}) JOURS?$")]
    private static partial Regex DaysAgo();
}
