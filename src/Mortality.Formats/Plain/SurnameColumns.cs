using System.Collections.Frozen;
using Mortality.Domain.Names;
using Mortality.Formats.Tables;

namespace Mortality.Formats.Plain;

/// <summary>Makes the surname at birth of a prefix, a surname and a maiden name.</summary>
internal static class SurnameColumns
{
    private static readonly FrozenSet<string> Particles = (
        "VAN VANDE VANDEN VANDER VER V VD DE DEN DER D HET T S TE TEN TER OP IN AAN BIJ UIT OVER ONDER VOOR TOT TOE "
        + "DU DES LA LE LES L SAINT ST VON VOM ZU ZUM ZUR DEM DI DA DAS DOS DEL DELLA LOS EL AL BEN AP MAC MC O"
    )
        .Split(' ')
        .ToFrozenSet();

    /// <summary>The prefix goes with <paramref name="surname"/>, and is nothing without it.</summary>
    public static Column Take(ColumnMap map, string stem, Column surname)
    {
        Column maiden = map.Take($"{stem}maiden_name");
        if (!surname.IsPresent)
        {
            return Prefixed(map, stem, maiden);
        }

        return Parts.Either(maiden, Prefixed(map, stem, surname));
    }

    private static Column Prefixed(ColumnMap map, string stem, Column surname)
    {
        if (!surname.IsPresent || !map.HasAny($"{stem}prefix") || map.IsMappedInParts($"{stem}surname"))
        {
            return surname;
        }

        Column prefix = map.Take($"{stem}prefix");
        Column joined = Parts.Joined(MayHoldTitles(prefix) ? OnlyParticles(prefix) : prefix, surname);
        return joined with
        {
            Compose = fields => Parts.Text(surname, fields).Length > 0 ? Parts.Text(joined, fields) : "",
        };
    }

    // In English, a name's prefix is Mrs or Rev. as often as it is van.
    private static bool MayHoldTitles(Column prefix)
    {
        string key = Header.Key(prefix.Name);
        return key.Contains("PREFIX", StringComparison.Ordinal) && !key.Contains("SURNAME", StringComparison.Ordinal);
    }

    private static Column OnlyParticles(Column prefix) =>
        prefix with
        {
            Compose = fields =>
                string.Join(
                    ' ',
                    Parts
                        .Text(prefix, fields)
                        .Split(' ')
                        .Where(word => Folding.Fold(word).Split(' ').All(Particles.Contains))
                ),
        };
}
