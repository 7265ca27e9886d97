using System.Text.RegularExpressions;
using Mortality.Domain.Names;

namespace Mortality.Formats.Tables;

/// <summary>
/// Tells what a one-letter code stands for. English is not listed: its headers are put over data in any language.
/// </summary>
internal enum TableLanguage
{
    Unknown,
    French,
    Dutch,
}

internal static partial class TableLanguages
{
    /// <summary>Unknown where the headers show both languages.</summary>
    public static TableLanguage Of(Header header)
    {
        string words = Folding.Fold(string.Join(' ', header.Names));
        return (French().IsMatch(words), Dutch().IsMatch(words)) switch
        {
            (true, false) => TableLanguage.French,
            (false, true) => TableLanguage.Dutch,
            _ => TableLanguage.Unknown,
        };
    }

    [GeneratedRegex(@"PRENOM|NAISS|DECES|EPOU[XS]|\b(NOMS?|SEXE|PERE|MERE|LIEU|PAROISSE|MARIAGE)\b")]
    private static partial Regex French();

    [GeneratedRegex("NAAM|NAMEN|DATUM|LEEFTIJD|GESLACHT|GEBOORTE|GEBOREN|OVERL(IJ|E)DEN|PLAATS|VADER|MOEDER|BRUID")]
    private static partial Regex Dutch();
}
