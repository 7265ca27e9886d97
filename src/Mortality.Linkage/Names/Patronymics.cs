namespace Mortality.Linkage.Names;

/// <summary>
/// Names made from the father's: Jans, Jansz, Jansdr, Jansson, Juhonpoika. All his children bear one, so it shows the
/// family and never which child.
/// </summary>
internal static class Patronymics
{
    private const int ShortestStem = 2;

    // No given name ends in one of these.
    private static readonly string[] SureEndings =
    [
        "SDOCHTER",
        "SDOTTER",
        "SDATTER",
        "SDTR",
        "SDR",
        "SZOON",
        "SZN",
        "SSON",
        "NPOIKA",
        "NTYTAR",
    ];

    // Tomasz and Thomas end in these too, so they count only after the father's name.
    private static readonly string[] OtherEndings =
    [
        "S",
        "Z",
        "SZ",
        "DR",
        "SEN",
        "SSEN",
        "SE",
        "SON",
        "ZOON",
        "DOCHTER",
        "DOTTER",
    ];

    /// <summary>The father's name in a word that can only be a patronymic; otherwise null.</summary>
    public static string? WithoutEnding(string word)
    {
        foreach (string ending in SureEndings)
        {
            if (word.Length >= ending.Length + ShortestStem && word.EndsWith(ending, StringComparison.Ordinal))
            {
                return word[..^ending.Length];
            }
        }

        return null;
    }

    public static bool IsMadeFrom(Word name, Parent father)
    {
        if (father.GivenNames is not [var first, ..] || name.Length <= first.Length || name.Text[0] != first.Text[0])
        {
            return false;
        }

        if (!name.Text.StartsWith(first.Text, StringComparison.Ordinal))
        {
            return name.FathersName is { } stem && first.Text.StartsWith(stem, StringComparison.Ordinal);
        }

        return name.FathersName is not null || OtherEndings.Contains(name.Text[first.Length..]);
    }
}
