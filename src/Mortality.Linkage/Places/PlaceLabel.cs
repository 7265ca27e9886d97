using System.Globalization;
using Mortality.Domain.Names;
using Mortality.Linkage.Names;

namespace Mortality.Linkage.Places;

/// <summary>A place label reduced to the words that name the town.</summary>
/// <param name="District">The arrondissement of Paris, Lyon or Marseille; zero for none.</param>
/// <param name="MayBeCut">It fills INSEE's 30 characters, so its end may be lost.</param>
internal readonly record struct PlaceLabel(string[] Words, int District, bool MayBeCut)
{
    private const int InseeLabelWidth = 30;

    private static readonly HashSet<string> Unknown =
    [
        "COMMUNE FICTIVE",
        "COMMUNE INCONNUE",
        "INCONNUE",
        "INCONNU",
        "UNKNOWN",
        "ONBEKEND",
        "NA",
        "N A",
    ];

    // Registers put the article first, last or nowhere; INSEE opens foreign towns with "A".
    private static readonly HashSet<string> Articles = ["LE", "LA", "LES", "L", "A"];

    private static readonly string[] Ordinals =
    [
        "PREMIER",
        "DEUXIEME",
        "TROISIEME",
        "QUATRIEME",
        "CINQUIEME",
        "SIXIEME",
        "SEPTIEME",
        "HUITIEME",
        "NEUVIEME",
        "DIXIEME",
        "ONZIEME",
        "DOUZIEME",
        "TREIZIEME",
        "QUATORZIEME",
        "QUINZIEME",
        "SEIZIEME",
        "DIX SEPTIEME",
        "DIX HUITIEME",
        "DIX NEUVIEME",
        "VINGTIEME",
    ];

    private static readonly string[] Numerals =
    [
        "I",
        "II",
        "III",
        "IV",
        "V",
        "VI",
        "VII",
        "VIII",
        "IX",
        "X",
        "XI",
        "XII",
        "XIII",
        "XIV",
        "XV",
        "XVI",
        "XVII",
        "XVIII",
        "XIX",
        "XX",
    ];

    public static PlaceLabel Parse(string? written)
    {
        // What follows a comma or a bracket is a département, a country or an article.
        int qualifier = written.AsSpan().IndexOfAny(',', '(');
        string folded = Folding.Fold(qualifier > 0 ? written.AsSpan(0, qualifier) : written);
        if (folded.Length == 0 || Unknown.Contains(folded))
        {
            return new PlaceLabel([], 0, false);
        }

        string[] words = [.. folded.Split(' ').Select(word => word == "S" ? "SUR" : Vocabulary.Unabbreviated(word))];
        if (
            words is ["PARIS" or "LYON" or "MARSEILLE", _, ..]
            && DistrictOf(string.Join(' ', words[1..])) is > 0 and int district
        )
        {
            return new PlaceLabel([words[0]], district, false);
        }

        bool mayBeCut = qualifier < 0 && written?.Length is InseeLabelWidth or InseeLabelWidth - 1;
        return new PlaceLabel(words.Length > 1 && Articles.Contains(words[0]) ? words[1..] : words, 0, mayBeCut);
    }

    private static int DistrictOf(string rest)
    {
        int digits = rest.AsSpan().IndexOfAnyExceptInRange('0', '9') is >= 0 and int end ? end : rest.Length;
        if (digits is 1 or 2)
        {
            return int.Parse(rest.AsSpan(0, digits), CultureInfo.InvariantCulture);
        }

        int ordinal = Array.FindIndex(Ordinals, name => rest.StartsWith(name, StringComparison.Ordinal));
        return 1 + (ordinal >= 0 ? ordinal : Array.IndexOf(Numerals, rest.Split(' ')[0].TrimEnd('E', 'M', 'R')));
    }
}
