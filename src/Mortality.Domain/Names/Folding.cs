using System.Globalization;

namespace Mortality.Domain.Names;

/// <summary>
/// Brings a name or a label to the form in which it is compared: capitals without accents, and one space between words.
/// It works from a table because Unicode decomposition leaves Œ, Ø and Ł alone, and needs ICU for the rest.
/// </summary>
internal static class Folding
{
    // U+00C0 to U+017F. A star marks a letter that becomes two.
    private const string LatinLetters =
        "AAAAAA*CEEEEIIIIDNOOOOO OUUUUY**AAAAAA*CEEEEIIIIDNOOOOO OUUUUY*Y"
        + "AAAAAACCCCCCCCDDDDEEEEEEEEEEGGGGGGGGHHHHIIIIIIIIII**JJKKKLLLLLLL"
        + "LLLNNNNNNNNNOOOOOO**RRRRRRSSSSSSSSTTTTTTUUUUUUUUUUUUWWYYYZZZZZZS";

    public static string Fold(ReadOnlySpan<char> text)
    {
        Span<char> folded = text.Length <= 128 ? stackalloc char[256] : new char[text.Length * 2];
        int length = 0;
        foreach (char c in text)
        {
            char letter = Letter(c);
            if (letter == '*')
            {
                Ligature(c).CopyTo(folded[length..]);
                length += 2;
            }
            else if (letter != '\0' && (letter != ' ' || (length > 0 && folded[length - 1] != ' ')))
            {
                folded[length++] = letter;
            }
        }

        return new string(folded[..length].TrimEnd(' '));
    }

    /// <summary>Folds and leaves out the spaces, so that "Le Kervan" and "Lekervan" are one.</summary>
    public static string Compact(ReadOnlySpan<char> text) => Fold(text).Replace(" ", "", StringComparison.Ordinal);

    /// <summary>As <see cref="Compact(ReadOnlySpan{char})"/>, without allocating.</summary>
    /// <returns>The length written; -1 if it does not fit.</returns>
    public static int Compact(ReadOnlySpan<char> text, Span<char> compact)
    {
        int length = 0;
        foreach (char c in text)
        {
            char letter = Letter(c);
            if (length + 2 > compact.Length)
            {
                return -1;
            }

            if (letter == '*')
            {
                Ligature(c).CopyTo(compact[length..]);
                length += 2;
            }
            else if (letter is not ('\0' or ' '))
            {
                compact[length++] = letter;
            }
        }

        return length;
    }

    // A space for anything that separates words, and NUL for an accent typed apart from its letter.
    private static char Letter(char c) =>
        c switch
        {
            >= 'a' and <= 'z' => (char)(c - 32),
            (>= 'A' and <= 'Z') or (>= '0' and <= '9') => c,
            < '\u00C0' or '\u02BC' => ' ',
            <= '\u017F' => LatinLetters[c - 0xC0],
            'Ș' or 'ș' => 'S',
            'Ț' or 'ț' => 'T',
            _ when char.IsLetter(c) => char.ToUpperInvariant(c),
            _ => char.GetUnicodeCategory(c) == UnicodeCategory.NonSpacingMark ? '\0' : ' ',
        };

    private static string Ligature(char c) =>
        c switch
        {
            'Æ' or 'æ' => "AE",
            'Œ' or 'œ' => "OE",
            'Ĳ' or 'ĳ' => "IJ",
            'ß' => "SS",
            _ => "TH",
        };
}
