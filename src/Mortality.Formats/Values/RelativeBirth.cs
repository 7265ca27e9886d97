using System.Text.RegularExpressions;
using Mortality.Domain.Names;

namespace Mortality.Formats.Values;

/// <summary>The words by which a baptism, in French, Latin, Dutch or English, dates the birth.</summary>
internal static partial class RelativeBirth
{
    public static int? DaysBeforeAct(ReadOnlySpan<char> text) => text.IsEmpty || char.IsAsciiDigit(text[0])
        ? null
        : Born().Replace(Folding.Fold(text), "") switch
        {
            "AUJOURD HUI" or "CE JOUR" or "CE JOURD HUI" or "CE MATIN" or "LE MEME JOUR" or "LE JOUR MEME" or "DU JOUR"
                or "HODIE" or "EADEM DIE" or "HEDEN" or "TODAY" or "SAME DAY" or "THE SAME DAY" => 0,
            "LA VEILLE" or "VEILLE" or "HIER" or "LE JOUR PRECEDENT" or "HERI" or "PRIDIE" or "GISTEREN" or "YESTERDAY" or "THE DAY BEFORE" => 1,
            "L AVANT VEILLE" or "AVANT VEILLE" or "AVANT HIER" or "NUDIUS TERTIUS" or "EERGISTEREN" => 2,
            _ => null,
        };

    [GeneratedRegex("^(NEE?( E)?|NAT(US|A)|GEBOREN|BORN) (DE |D )?")]
    private static partial Regex Born();
}
