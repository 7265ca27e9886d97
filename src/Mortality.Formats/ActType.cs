using Mortality.Domain.Documents;
using Mortality.Domain.Names;

namespace Mortality.Formats;

/// <summary>
/// What a table is said to hold, by its mapping or by the name of its sheet. It tells what a bare "Date" is the date
/// of.
/// </summary>
internal enum ActType
{
    Births,
    Baptisms,
    Deaths,
    Burials,
    Marriages,
    Censuses,
    Evidence,
    Counts,
    Rates,
}

internal static class ActTypes
{
    private static readonly (ActType Type, string[] Stems)[] Words =
    [
        (ActType.Births, ["NAISSANCE", "GEBOORTE", "BIRTH"]),
        (ActType.Baptisms, ["BAPTEME", "DOOP", "DOPEN", "BAPTISM", "CHRISTENING"]),
        (ActType.Deaths, ["DECES", "OVERLIJDEN", "DEATH"]),
        (ActType.Burials, ["SEPULTURE", "INHUMATION", "BEGRA", "BURIAL"]),
        (ActType.Marriages, ["MARIAGE", "HUWELIJK", "TROUW", "MARRIAGE"]),
        (ActType.Censuses, ["RECENSEMENT", "VOLKSTELLING", "CENSUS"]),
    ];

    /// <summary>As a mapping spells them.</summary>
    public static string Listed => string.Join(", ", Enum.GetValues<ActType>().Select(Domain.Wording.Of));

    public static RecordKind Kind(this ActType type) =>
        type switch
        {
            ActType.Births or ActType.Baptisms => RecordKind.Births,
            ActType.Deaths or ActType.Burials => RecordKind.Deaths,
            ActType.Counts => RecordKind.Counts,
            ActType.Rates => RecordKind.Rates,
            _ => RecordKind.Evidence,
        };

    /// <summary>Null unless its words all name one kind.</summary>
    public static ActType? NamedIn(string? text)
    {
        string[] words = Folding.Fold(text).Split(' ');
        ActType[] named =
        [
            .. Words
                .Where(entry =>
                    entry.Stems.Any(stem => words.Any(word => word.StartsWith(stem, StringComparison.Ordinal)))
                )
                .Select(entry => entry.Type),
        ];
        return named.DistinctBy(Kind).Count() == 1 ? named[^1] : null;
    }
}
