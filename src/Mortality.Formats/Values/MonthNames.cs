using System.Collections.Frozen;

namespace Mortality.Formats.Values;

/// <summary>
/// Month names and their usual abbreviations in English, French, Dutch and Latin, whose months decline.
/// </summary>
internal static class MonthNames
{
    // Parish registers count from March: 7bre is September.
    private static readonly FrozenDictionary<string, int> Numbers = new[]
    {
        "JANUARY JANVIER JANUARI JAN JANV LOUWMAAND JANUARIUS JANUARII JANUARIJ JANUARIO IANUARIUS IANUARII",
        "FEBRUARY FEVRIER FEBRUARI FEB FEBR FEV FEVR SPROKKELMAAND FEBRUARIUS FEBRUARII FEBRUARIJ FEBRUARIO",
        "MARCH MARS MAART MAR MRT MAERT LENTEMAAND MARTIUS MARTII MARTIJ MARTIO",
        "APRIL AVRIL APR AVR GRASMAAND APRILIS APRILI",
        "MAY MAI MEI MEY BLOEIMAAND MAIUS MAJUS MAII MAIJ MAJI MAIO",
        "JUNE JUIN JUNI JUN ZOMERMAAND JUNIUS JUNII JUNIJ JUNIO IUNIUS IUNII",
        "JULY JUILLET JULI JUL JUIL JUILL HOOIMAAND JULIUS JULII JULIJ JULIO IULIUS IULII",
        "AUGUST AOUT AUGUSTUS AUG AOU AOUST OOGSTMAAND AUGUSTI AUGUSTO",
        "SEPTEMBER SEPTEMBRE SEP SEPT 7BRE 7BER 7BRIS VIIBRE HERFSTMAAND SEPTEMBRIS SEPTEMBRI",
        "OCTOBER OCTOBRE OKTOBER OCT OKT 8BRE 8BER 8BRIS VIIIBRE WIJNMAAND OCTOBRIS OCTOBRI",
        "NOVEMBER NOVEMBRE NOV 9BRE 9BER 9BRIS IXBRE SLACHTMAAND NOVEMBRIS NOVEMBRI",
        "DECEMBER DECEMBRE DEC 10BRE 10BER 10BRIS XBRE XBER XBRIS WINTERMAAND DECEMBRIS DECEMBRI",
    }
        .SelectMany((names, index) => names.Split(' ').Select(name => KeyValuePair.Create(name, index + 1)))
        .ToFrozenDictionary();

    private static readonly string[] Numerals = "I II III IV V VI VII VIII IX X XI XII".Split(' ');

    /// <summary>In capitals only, since a small x is an unknown part.</summary>
    public static int? Roman(string text) =>
        Array.IndexOf(Numerals, text.TrimEnd('.')) is >= 0 and int index ? index + 1 : null;

    public static int? Number(string folded) => Numbers.TryGetValue(folded, out int month) ? month : null;
}
