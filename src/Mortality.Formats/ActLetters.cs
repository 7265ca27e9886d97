using Mortality.Formats.Tables;

namespace Mortality.Formats;

/// <summary>
/// The initials of types of act, as sheets and columns give them. D is a death in French and a baptism in Dutch, so a
/// letter is read by the others beside it and by the table's language.
/// </summary>
internal static class ActLetters
{
    private static readonly (TableLanguage Language, Dictionary<string, ActType> Types)[] Alphabets =
    [
        (
            TableLanguage.French,
            new()
            {
                ["N"] = ActType.Births,
                ["B"] = ActType.Baptisms,
                ["M"] = ActType.Marriages,
                ["D"] = ActType.Deaths,
                ["S"] = ActType.Burials,
            }
        ),
        (
            TableLanguage.Dutch,
            new()
            {
                ["G"] = ActType.Births,
                ["D"] = ActType.Baptisms,
                ["H"] = ActType.Marriages,
                ["T"] = ActType.Marriages,
                ["O"] = ActType.Deaths,
                ["B"] = ActType.Burials,
            }
        ),
        (
            TableLanguage.Unknown,
            new()
            {
                ["B"] = ActType.Births,
                ["M"] = ActType.Marriages,
                ["D"] = ActType.Deaths,
            }
        ),
    ];

    public static bool IsOne(string folded) => Alphabets.Any(alphabet => alphabet.Types.ContainsKey(folded));

    /// <summary>Null if no one language has all the letters, or if those that do disagree on its kind.</summary>
    /// <param name="all">Folded, and with <paramref name="letter"/> among them.</param>
    public static ActType? TypeOf(string letter, IEnumerable<string> all, TableLanguage language)
    {
        var fitting = Array.FindAll(Alphabets, alphabet => all.All(alphabet.Types.ContainsKey));
        if (language != TableLanguage.Unknown && fitting.Any(alphabet => alphabet.Language == language))
        {
            fitting = Array.FindAll(fitting, alphabet => alphabet.Language == language);
        }

        // Between a birth and a baptism, the first claims less: its date is only that of an act.
        ActType[] types = [.. fitting.Select(alphabet => alphabet.Types[letter]).Order()];
        return types.DistinctBy(type => type.Kind()).Count() == 1 ? types[0] : null;
    }
}
