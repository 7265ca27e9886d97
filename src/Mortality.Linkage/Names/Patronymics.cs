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

    /// <param name="men">How many men bear each given name.</param>
    public static bool IsOne(Word word, Dictionary<string, int> men)
    {
        const int LeastMen = 3;

        if (word.FathersName is { } name)
        {
            return !word.Text.EndsWith("SSON", StringComparison.Ordinal)
                || men.ContainsKey(name)
                || men.ContainsKey(name + "S");
        }

        int ending = word.Text.EndsWith("SZ", StringComparison.Ordinal) ? 2 : 1;
        return word.Length > ShortestStem + ending
            && word.Text[^1] is 'S' or 'Z'
            && men.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(word.Text.AsSpan(..^ending), out int fathers)
            && fathers >= Math.Max(LeastMen, men.GetValueOrDefault(word.Text));
    }

    /// <summary>
    /// The person with a last given name read as the father's name, where another record's father shows it to be a
    /// patronymic, or it is one in this register and the other record lacks it.
    /// </summary>
    public static Identity ReadAgainst(Identity person, Identity other)
    {
        if (person is not { GivenNames: [_, .., var last], Father.GivenNames: [] })
        {
            return person;
        }

        Word[]? father = other.Father.GivenNames switch
        {
            [var his, ..] when IsMadeFrom(last, other.Father) => his.Alone,
            [] => null,
            _ when !last.IsPatronymic || other.GivenNames.Contains(last) => null,

            // Jans may be the son of a Johannes.
            [var his, ..] when his.Text[0] == last.Text[0] => [],
            _ => last.Alone,
        };
        return father is null
            ? person
            : person with
            {
                GivenNames = person.GivenNames[..^1],
                Father = person.Father with { GivenNames = father },
            };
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
