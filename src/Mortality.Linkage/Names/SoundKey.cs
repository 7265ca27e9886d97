namespace Mortality.Linkage.Names;

/// <summary>
/// A key shared by French and Flemish spellings of one sound: Thibault and Tibeau, Hendrickx and Hendriks.
/// It keeps the vowels, so it joins far fewer names than Soundex.
/// </summary>
internal static class SoundKey
{
    // Longest first within each initial. # stands for the sound of CH.
    private static readonly ILookup<char, (string Letters, string Sound)> Spellings = new (
        string Letters,
        string Sound
    )[]
    {
        ("EAU", "O"),
        ("AU", "O"),
        ("AE", "A"),
        ("AI", "E"),
        ("AY", "E"),
        ("EI", "E"),
        ("EY", "E"),
        ("OEU", "EU"),
        ("OE", "OU"),
        ("IJ", "I"),
        ("Y", "I"),
        ("SCH", "#"),
        ("SH", "#"),
        ("CHR", "KR"),
        ("CHL", "KL"),
        ("CH", "#"),
        ("PH", "F"),
        ("H", ""),
        ("CKX", "KS"),
        ("CX", "KS"),
        ("CE", "SE"),
        ("CI", "SI"),
        ("CY", "SI"),
        ("C", "K"),
        ("QU", "K"),
        ("Q", "K"),
        ("GUE", "GE"),
        ("GUI", "GI"),
        ("GUY", "GI"),
        ("GEO", "JO"),
        ("GE", "JE"),
        ("GI", "JI"),
        ("GY", "JI"),
        ("DT", "T"),
        ("Z", "S"),
        ("W", "V"),
    }.ToLookup(rule => rule.Letters[0]);

    private static readonly string[] SilentEndings = ["OLT", "OLD", "OX", "OT", "OD", "OS", "ER", "ET", "ES"];

    /// <param name="word">Folded, without spaces.</param>
    public static string Of(string word)
    {
        Span<char> key = word.Length <= 64 ? stackalloc char[64] : new char[word.Length];
        int length = 0;
        for (int i = 0; i < word.Length; )
        {
            (int used, string? sound) = Match(word.AsSpan(i));
            foreach (char c in sound is null ? word.AsSpan(i, 1) : sound)
            {
                if (length == 0 || key[length - 1] != c)
                {
                    key[length++] = c;
                }
            }

            i += used;
        }

        MergeNasals(key[..length]);
        return length == 0 ? word : new string(WithoutSilentEnding(key[..length]));
    }

    private static (int Used, string? Sound) Match(ReadOnlySpan<char> rest)
    {
        foreach ((string letters, string sound) in Spellings[rest[0]])
        {
            if (rest.StartsWith(letters))
            {
                // A vowel that only softened a consonant may still open a spelling of its own, as in CEAU.
                return letters is "CE" or "GE" or "GUE" ? (letters.Length - 1, sound[..1]) : (letters.Length, sound);
            }
        }

        return (1, null);
    }

    // EN, EM and AM before a consonant all sound as AN.
    private static void MergeNasals(Span<char> key)
    {
        for (int i = 0; i + 2 < key.Length; i++)
        {
            if (
                key[i] is 'A' or 'E'
                && key[i + 1] is 'N' or 'M'
                && !"AEIOU".Contains(key[i + 2], StringComparison.Ordinal)
            )
            {
                key[i] = 'A';
                key[i + 1] = 'N';
            }
        }
    }

    private static ReadOnlySpan<char> WithoutSilentEnding(ReadOnlySpan<char> key)
    {
        foreach (string ending in SilentEndings)
        {
            if (key.Length > ending.Length + 1 && key.EndsWith(ending))
            {
                return key[..^(ending[0] == 'E' ? ending.Length : ending.Length - 1)];
            }
        }

        return key.Length > 3 && key[^1] is 'E' or 'S' or 'T' or 'D' or 'X' ? key[..^1] : key;
    }
}
