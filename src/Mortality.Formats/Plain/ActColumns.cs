using Mortality.Domain.Documents;
using Mortality.Formats.Tables;

namespace Mortality.Formats.Plain;

/// <summary>
/// An index of acts often has a bare "Date" and "Commune". What they stand for follows from the type of act.
/// </summary>
internal static class ActColumns
{
    public static bool HasBareDate(ColumnMap map) => map.HasAny("date", "year");

    /// <returns>What a user should know of it, if anything.</returns>
    public static string? Assign(ColumnMap map, RecordKind kind, ActType? holds)
    {
        if (kind == RecordKind.Evidence)
        {
            Reinterpret(map, "marriage_", "", [.. PlainColumns.PartsOfADate, .. PlainColumns.PartsOfAPlace]);
            return null;
        }

        string own = kind == RecordKind.Births ? "birth_" : "death_";
        string rite = kind == RecordKind.Births ? "baptism_" : "burial_";
        Reinterpret(map, rite, own, PlainColumns.PartsOfAPlace);

        // Among deaths, a table with a bare date could as well be a census that was put in the wrong folder.
        if (kind == RecordKind.Deaths && holds is null)
        {
            return null;
        }

        Reinterpret(map, "", own, PlainColumns.PartsOfAPlace);
        if (!HasBareDate(map))
        {
            return null;
        }

        // Nothing says that a child was born on the day of the act.
        (string stem, string words) = holds switch
        {
            ActType.Baptisms => (rite, "baptism"),
            ActType.Burials => (rite, "burial"),
            ActType.Deaths when !map.HasAny("death_date", "death_year") => (own, "death"),
            ActType.Deaths => ("", ""),
            _ => ("registration_", "act"),
        };
        if (
            stem == ""
            || map.HasAny($"{stem}date", $"{stem}year")
            || (holds is null && map.HasAny("baptism_date", "baptism_year"))
        )
        {
            return null;
        }

        Reinterpret(map, "", stem, PlainColumns.PartsOfADate);
        return $"its date is taken as that of the {words}";
    }

    private static void Reinterpret(ColumnMap map, string from, string to, IEnumerable<string> parts)
    {
        foreach (string part in parts)
        {
            map.Reinterpret(from + part, to + part);
        }
    }
}
