using System.Collections.Frozen;

namespace Mortality.Formats.Values;

/// <summary>Month names and their usual abbreviations in English, French and Dutch.</summary>
internal static class MonthNames
{
    // Parish registers count from March: 7bre is September.
    private static readonly FrozenDictionary<string, int> Numbers = new[]
    {
        "JANUARY JANVIER JANUARI JAN JANV",
        "FEBRUARY FEVRIER FEBRUARI FEB FEBR FEV FEVR",
        "MARCH MARS MAART MAR MRT",
        "APRIL AVRIL APR AVR",
        "MAY MAI MEI",
        "JUNE JUIN JUNI JUN",
        "JULY JUILLET JULI JUL JUIL JUILL",
        "AUGUST AOUT AUGUSTUS AUG AOU",
        "SEPTEMBER SEPTEMBRE SEP SEPT 7BRE",
        "OCTOBER OCTOBRE OKTOBER OCT OKT 8BRE",
        "NOVEMBER NOVEMBRE NOV 9BRE",
        "DECEMBER DECEMBRE DEC 10BRE XBRE",
    }.SelectMany((names, index) => names.Split(' ').Select(name => KeyValuePair.Create(name, index + 1))).ToFrozenDictionary();

    public static int? Number(string folded) => Numbers.TryGetValue(folded, out int month) ? month : null;
}
