using System.Numerics;
using Mortality.Linkage.Model;
using Mortality.Linkage.Names;

namespace Mortality.Linkage.Comparison;

/// <summary>Weighs two spellings by how rare they are.</summary>
internal sealed class WordComparer(ErrorRates rates, Rarity rarity)
{
    // Of all the slips possible at one letter, about this many are likely.
    private const double SlipsPerLetter = 20;
    private const double VariantsOfAName = 3;

    public static Level Spelling(Word a, Word b, bool givenNames)
    {
        if (a == b)
        {
            return Level.Same;
        }

        if (givenNames && a.Groups.AsSpan().ContainsAny(b.Groups))
        {
            return Level.Equivalent;
        }

        if (a.Sound == b.Sound)
        {
            return Level.SoundsAlike;
        }

        (Word shorter, Word longer) = a.Length <= b.Length ? (a, b) : (b, a);

        // A slip adds at most one letter and removes at most one.
        if (
            longer.Length - shorter.Length <= 2
            && longer.Length >= 3
            && BitOperations.PopCount(a.Letters ^ b.Letters) <= 4
            && EditDistance.IsWithin(a.Text, b.Text, longer.Length >= 5 ? 2 : 1)
        )
        {
            return EditDistance.IsWithin(a.Text, b.Text, 1) ? Level.OneSlip : Level.TwoSlips;
        }

        bool mayBeShortened = (shorter.Letters & ~longer.Letters) == 0 && (givenNames || shorter.Length >= 4);
        return mayBeShortened && longer.Text.StartsWith(shorter.Text, StringComparison.Ordinal)
            ? Level.Shortened
            : Level.Different;
    }

    public Agreement Compare(Word a, Word b, Factor factor, NameList list)
    {
        Level level = Spelling(a, b, list is not (NameList.Surnames or NameList.Places));
        Agreement different = new(Level.Different, rates[factor, Level.Different]);
        return level switch
        {
            Level.Different => different,
            Level.Same => new Agreement(level, rates[factor, level] / rarity.OfShared(a, list)),
            _ => different.Or(Variant(a, b, factor, level, list)),
        };
    }

    /// <summary>
    /// The commoner word is taken as the true one, which turns into the other with probability t. A stranger shows the
    /// other by bearing it or by that same change: t / (f(rare) + t f(common)). So Martim for Martin counts, and Marin
    /// hardly does.
    /// </summary>
    public Agreement Variant(Word a, Word b, Factor factor, Level level, NameList list)
    {
        int order = a.CountIn(list) != b.CountIn(list) ? a.CountIn(list) - b.CountIn(list) : a.Length - b.Length;
        (Word common, Word rare) = order >= 0 ? (a, b) : (b, a);
        double oneSlip = SlipsPerLetter * common.Length;
        double t =
            rates[factor, level]
            / level switch
            {
                Level.OneSlip => oneSlip,
                Level.TwoSlips => oneSlip * oneSlip / 2,
                _ => VariantsOfAName,
            };
        return new Agreement(level, t / (rarity.OfLone(rare, list) + (t * rarity.OfShared(common, list))));
    }

    public Agreement Compare(Surname a, Surname b, Factor factor)
    {
        Agreement best = Compare(a.Whole, b.Whole, factor, NameList.Surnames);
        if (best.Level == Level.Same || a.Forms.Length + b.Forms.Length == 2)
        {
            return best;
        }

        // Most people with a double name are recorded under one half of it at some time, whatever the share of such
        // people.
        const double ShareOfOneForm = 0.25;
        foreach (Word x in a.Forms)
        {
            foreach (Word y in b.Forms)
            {
                if (Compare(x, y, factor, NameList.Surnames) is { Level: not Level.Different } part)
                {
                    best = best.Or(new Agreement(Level.Part, part.Ratio * ShareOfOneForm));
                }
            }
        }

        return best;
    }
}
