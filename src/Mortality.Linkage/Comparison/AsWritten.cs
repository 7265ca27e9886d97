using FuzzySharp;
using Mortality.Domain;
using Mortality.Domain.Dates;
using Mortality.Domain.Names;
using Mortality.Domain.Places;
using Mortality.Linkage.Names;
using Mortality.Linkage.Places;

namespace Mortality.Linkage.Comparison;

/// <summary>
/// Plain comparisons of two records as written, for where there is no register to weigh them by. A blank agrees with
/// nothing, and differs from nothing.
/// </summary>
internal static class AsWritten
{
    private const int LeastRatio = 80;

    /// <summary>The same but for spaces, sound or a slip, or the words of one are among those of the other.</summary>
    public static bool NamesAgree(string? a, string? b)
    {
        string x = Folding.Compact(a);
        string y = Folding.Compact(b);
        if (x.Length == 0 || y.Length == 0)
        {
            return false;
        }

        return x == y
            || SoundKey.Of(x) == SoundKey.Of(y)
            || Fuzz.TokenSetRatio(Folding.Fold(a), Folding.Fold(b)) >= LeastRatio;
    }

    public static bool NamesDiffer(string? a, string? b) => a is not null && b is not null && !NamesAgree(a, b);

    /// <summary>By code or by name, since a commune keeps one when it changes the other.</summary>
    public static bool PlacesAgree(Place a, Place b) =>
        (a.Code is not null && CodeOf(a) == CodeOf(b))
        || (a.Label is not null && b.Label is not null && NamesAgree(a.Label, b.Label));

    public static bool PlacesDiffer(Place a, Place b)
    {
        bool canCompare = (a.Code is not null && b.Code is not null) || (a.Label is not null && b.Label is not null);
        return canCompare && !PlacesAgree(a, b);
    }

    public static bool SexesDiffer(Sex a, Sex b) => a != Sex.Unknown && b != Sex.Unknown && a != b;

    /// <summary>
    /// They overlap, lie within a month, or are full dates that differ in one part or by day and month swapped.
    /// </summary>
    public static bool DatesAreClose(PartialDate a, PartialDate b)
    {
        const int Month = 31;
        if (!a.IsKnown || !b.IsKnown)
        {
            return false;
        }

        if (!a.IsBefore(b, Month) && !b.IsBefore(a, Month))
        {
            return true;
        }

        DateOnly x = a.Earliest;
        DateOnly y = b.Earliest;
        bool yearDiffers = x.Month == y.Month && x.Day == y.Day;
        bool monthDiffers = x.Year == y.Year && x.Day == y.Day;
        bool areSwapped = x.Year == y.Year && x.Month == y.Day && x.Day == y.Month;
        return a.IsExact && b.IsExact && (yearDiffers || monthDiffers || areSwapped);
    }

    private static string? CodeOf(Place place) => CommuneCode.Compared(place.Code?.ToUpperInvariant());
}
