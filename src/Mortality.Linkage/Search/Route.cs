using Mortality.Linkage.Names;

namespace Mortality.Linkage.Search;

/// <summary>
/// A way to a birth: the fields that must sound alike. The date only narrows a large block, and several routes do
/// without the surname.
/// </summary>
[Flags]
internal enum Route
{
    /// <summary>Every birth, to be narrowed by date.</summary>
    Anyone = 0,
    Surname = 1,
    GivenName = 2,
    Place = 4,
    Father = 8,
    Mother = 16,
    MothersGivenName = 32,
}

internal static class Routes
{
    public const int MaxKeys = 48;

    /// <summary>Every route's number is below this.</summary>
    public const int Limit = 2 * (int)Route.MothersGivenName;

    /// <summary>A slip in any one of surname, place, father and mother leaves one of these open.</summary>
    public static readonly Route[] ToFamily =
    [
        Route.Surname | Route.Mother,
        Route.Surname | Route.Place | Route.Father,
        Route.Place | Route.Father | Route.Mother,
    ];

    /// <summary>
    /// The children of a couple, which also gives the surname of a wife who is known only by her given name.
    /// </summary>
    public const Route ToCouple = Route.Surname | Route.Father | Route.MothersGivenName;

    public static readonly Route[] ByOneField = [Route.Surname, Route.Place, Route.GivenName];

    public static readonly Route[] All =
    [
        Route.Surname | Route.GivenName,
        Route.Place | Route.GivenName,
        Route.Surname | Route.Place,
        .. ByOneField,
        .. ToFamily,
        ToCouple,
        Route.Anyone,
    ];

    /// <summary>
    /// Writes a key for each combination of the person's names on that route, and returns how many. None if a field is
    /// missing.
    /// </summary>
    public static int Keys(this Route route, Sounds person, Span<uint> keys)
    {
        // A birth that is left out of the register has no sounds, and is on no route at all.
        if (person.Packed.Length == 1)
        {
            return 0;
        }

        keys[0] = (uint)route;
        int count = 1;
        for (int rest = (int)route; rest != 0 && count > 0; rest &= rest - 1)
        {
            ReadOnlySpan<uint> values = person.Of((Route)(rest & -rest));
            if (count == 1 && values.Length == 1)
            {
                keys[0] = StableHash.Combine(keys[0], values[0]);
                continue;
            }

            int found = Math.Min(values.Length, MaxKeys / count);
            for (int v = found - 1; v >= 0; v--)
            {
                for (int k = 0; k < count; k++)
                {
                    keys[(v * count) + k] = StableHash.Combine(keys[k], values[v]);
                }
            }

            count *= found;
        }

        return count;
    }
}
