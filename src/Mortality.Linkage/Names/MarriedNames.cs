using Mortality.Domain.Names;

namespace Mortality.Linkage.Names;

/// <summary>A dead woman's names, with what they say of her husband taken out.</summary>
/// <param name="Surname">Her own; null where she is named only after him.</param>
/// <param name="HusbandsGivenNames">Null where only his surname is written.</param>
internal readonly record struct WomansNames(
    string? Surname,
    string? GivenNames,
    string? HusbandsGivenNames,
    string? HusbandsSurname
);

/// <summary>Reads "Roy veuve Martin", "Martin née Roy", "wed. van Harmen Smit" and their like.</summary>
internal static class MarriedNames
{
    private static readonly HashSet<string> BeforeHusband =
    [
        .. "VEUVE VVE EPOUSE FEMME WED WEDUWE HUISVROUW ECHTGENOTE WIDOW WIFE VIDUA UXOR".Split(' '),
    ];
    private static readonly HashSet<string> BeforeOwn = ["NEE", "GEB", "GEBOREN", "BORN"];
    private static readonly HashSet<string> Prepositions = ["DE", "D", "VAN", "OF"];

    /// <summary>Null where neither field has such a word.</summary>
    public static WomansNames? Read(string? surname, string? givenNames)
    {
        if (Split(surname) is var (before, isHusbands, after))
        {
            if (!isHusbands)
            {
                return after.Length == 0 ? null : new WomansNames(Joined(after), givenNames, null, Joined(before));
            }

            // "Le Pors (veuve)" may well be his name, and so is not taken for hers.
            return after.Length == 0
                ? new WomansNames(null, givenNames, null, Joined(before))
                : WithHusband(Joined(before), givenNames, after);
        }

        return Split(givenNames) switch
        {
            (var names, true, []) => new WomansNames(null, Joined(names), null, surname),
            (var names, true, var husband) => WithHusband(surname, Joined(names), husband),
            (var names, false, [_, ..] own) => new WomansNames(Joined(own), Joined(names), null, surname),
            _ => null,
        };
    }

    private static (string[] Before, bool IsHusbands, string[] After)? Split(string? text)
    {
        // Nee and Born are surnames too.
        if (text is null || !text.Contains(' ', StringComparison.Ordinal))
        {
            return null;
        }

        string[] words = Folding.Fold(text).Split(' ');
        int mark = Array.FindIndex(words, 1, words.Length - 1, word => BeforeOwn.Contains(word));
        if (mark < 0 || mark == words.Length - 1)
        {
            mark = Array.FindIndex(words, BeforeHusband.Contains);
        }

        if (mark < 0)
        {
            return null;
        }

        // Of two husbands, the first is kept.
        string[] after = [.. words[(mark + 1)..].TakeWhile(word => !BeforeHusband.Contains(word))];
        return (
            [.. words[..mark].Where(word => !BeforeHusband.Contains(word))],
            BeforeHusband.Contains(words[mark]),
            after
        );
    }

    // In "veuve de Yves Le Stang" the de is a preposition, and in "wed. van den Akker" the van belongs to the name.
    private static WomansNames WithHusband(string? own, string? givenNames, string[] husband)
    {
        if (husband is [var first, var second, _, ..] && Prepositions.Contains(first) && !Vocabulary.IsParticle(second))
        {
            husband = husband[1..];
        }

        int given = husband.Length > 1 ? husband[..^1].TakeWhile(word => !Vocabulary.IsParticle(word)).Count() : 0;
        return new WomansNames(own, givenNames, Joined(husband[..given]), Joined(husband[given..]));
    }

    private static string? Joined(string[] words) => words.Length == 0 ? null : string.Join(' ', words);
}
