using System.Collections.Concurrent;
using FuzzySharp;
using Mortality.Linkage.Model;
using Mortality.Linkage.Names;
using Mortality.Linkage.Places;

namespace Mortality.Linkage.Comparison;

internal sealed class PlaceComparer(ErrorRates rates, Rarity rarity, WordComparer words)
{
    // FuzzySharp's token-set ratio is 100 when one label's words are all in the other.
    private const int LeastTokenSetRatio = 95;

    private readonly ConcurrentDictionary<(Locality, Locality), bool> _nested = new();

    /// <summary>Null when one gives only a code and the other only a name.</summary>
    public Agreement? Compare(Locality a, Locality b)
    {
        if (a.Code is { } code && code == b.Code)
        {
            return SameTown(a, b, a.Name is { } name && name == b.Name ? name : code, Level.Same);
        }

        bool bothCoded = a.Code is not null && b.Code is not null;
        bool related = a.Groups.AsSpan().ContainsAny(b.Groups);
        if (a.Name is not { } x || b.Name is not { } y)
        {
            if (related)
            {
                return Weigh(Level.FormerCommune, Commoner(a, b));
            }

            if (bothCoded)
            {
                return new Agreement(Level.Different, rates[Factor.BirthPlace, Level.Different]);
            }

            return null;
        }

        if (x == y || IsCutFrom(a, y) || IsCutFrom(b, x))
        {
            // Two codes for one name: a commune renumbered, or two communes that share the name.
            return SameTown(a, b, Commoner(a, b), bothCoded && !related ? Level.OtherCode : Level.Same);
        }

        Agreement best = words.Compare(x, y, Factor.BirthPlace, NameList.Places);
        if (related)
        {
            return best.Or(Weigh(Level.FormerCommune, Commoner(a, b)));
        }

        return best.Level == Level.Different && (a.WordBits & b.WordBits) != 0 && _nested.GetOrAdd((a, b), AreNested)
            ? best.Or(words.Variant(x, y, Factor.BirthPlace, Level.Part, NameList.Places))
            : best;
    }

    /// <summary>Many die where they were born, and how many is learned.</summary>
    public Agreement? CompareDeathPlace(Locality died, Locality born)
    {
        if (Compare(died, born) is not { } found)
        {
            return null;
        }

        bool isSame = found.Level is not (Level.Different or Level.TwoSlips or Level.Shortened or Level.OtherCode);
        return isSame
            ? new Agreement(
                Level.Same,
                rates[Factor.DeathPlace, Level.Same] / rarity.OfShared(Commoner(died, born), NameList.Places)
            )
            : new Agreement(
                Level.Different,
                rates[Factor.DeathPlace, Level.Different] / (1 - rarity.OfShared(died.MainWord, NameList.Places))
            );
    }

    private static bool IsCutFrom(Locality cut, Word whole) =>
        cut is { Label.MayBeCut: true, Name: { } name } && whole.Text.StartsWith(name.Text, StringComparison.Ordinal);

    private static bool AreNested((Locality A, Locality B) pair) =>
        Fuzz.TokenSetRatio(string.Join(' ', pair.A.Label.Words), string.Join(' ', pair.B.Label.Words))
        >= LeastTokenSetRatio;

    private static Word Commoner(Locality a, Locality b) =>
        a.MainWord.CountIn(NameList.Places) >= b.MainWord.CountIn(NameList.Places) ? a.MainWord : b.MainWord;

    private Agreement SameTown(Locality a, Locality b, Word town, Level level)
    {
        int x = a.Label.District;
        int y = b.Label.District;
        if (x == 0 || y == 0)
        {
            return Weigh(level, town);
        }

        // The three cities have 9 to 20 arrondissements.
        const double Districts = 10;
        Agreement city = Weigh(x == y ? level : Level.OtherDistrict, town);
        return x == y ? city with { Ratio = city.Ratio * Districts } : city;
    }

    private Agreement Weigh(Level level, Word town) =>
        new(level, rates[Factor.BirthPlace, level] / rarity.OfShared(town, NameList.Places));
}
