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

        // One slip beside a change of spelling: Ccoillo and Coylo.
        if (
            a.SoundText.Length >= 4
            && BitOperations.PopCount(a.SoundLetters ^ b.SoundLetters) <= 2
            && EditDistance.IsWithin(a.SoundText, b.SoundText, 1)
        )
        {
            return Level.TwoSlips;
        }

        // Buenaventura is called Ventura.
        if (
            givenNames
            && shorter.Length >= 5
            && (shorter.SoundLetters & ~longer.SoundLetters) == 0
            && longer.SoundText.EndsWith(shorter.SoundText, StringComparison.Ordinal)
        )
        {
            return Level.Shortened;
        }

        bool mayBeShortened = (shorter.Letters & ~longer.Letters) == 0 && (givenNames || shorter.Length >= 4);

        // A short form may keep the name's last vowel: Petrona for Petronila.
        bool keepsStem =
            givenNames
            && shorter.Length >= 6
            && shorter.Text.AsSpan().CommonPrefixLength(longer.Text) >= shorter.Length - 1;
        return keepsStem || (mayBeShortened && longer.Text.StartsWith(shorter.Text, StringComparison.Ordinal))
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
        double ratio = t / (rarity.OfLone(rare, list) + (t * rarity.OfShared(common, list)));

        // Where both spellings are frequent, a clerk who changes one writes the other far more often than chance would
        // have it. The two then count as one name.
        double changed =
            rates[factor, level]
            * level switch
            {
                Level.SoundsAlike or Level.Equivalent => 4,
                Level.OneSlip or Level.Shortened => 0.3,
                _ => 0.1,
            };
        double asOneName = Math.Min(1, changed) / (rarity.OfLone(rare, list) + rarity.OfShared(common, list));
        return new Agreement(level, Math.Max(ratio, asOneName));
    }

    /// <summary>Two names of a father, of which one or both are known only from a child's patronymic.</summary>
    public Agreement ComparePatronymic(Word a, Word b)
    {
        if (!AreOneFather(a, b))
        {
            // It may be made from another form of the name, as Juhonpoika is for a Johan.
            bool mayBeOneName = a.Text[0] == b.Text[0];
            return new Agreement(
                mayBeOneName ? Level.Part : Level.Different,
                mayBeOneName ? 1 : rates[Factor.ParentName, Level.Different]
            );
        }

        double share = Math.Max(rarity.OfShared(a, NameList.MensNames), rarity.OfShared(b, NameList.MensNames));
        return new Agreement(Level.Same, rates[Factor.ParentName, Level.Same] / share);
    }

    public Agreement Compare(Surname a, Surname b, Factor factor)
    {
        // Matintytär and Antintytär are two letters apart, and the daughters of two men.
        if (
            a.Whole is { IsPatronymic: true, FathersName: not null } first
            && b.Whole is { IsPatronymic: true, FathersName: not null } second
            && first != second
        )
        {
            return AreOneFather(first, second)
                ? Variant(first, second, factor, Level.SoundsAlike, NameList.Surnames)
                : new Agreement(Level.Different, rates[factor, Level.Different]);
        }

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

        return best.Level == Level.Different && SeveralWords.AreSimilar(a, b)
            ? best.Or(Variant(a.Whole, b.Whole, factor, Level.Similar, NameList.Surnames))
            : best;
    }

    // An ending takes or changes the name's last letter: Anders gives Andersson, and Tuomas gives Tuomaanpoika.
    private static bool AreOneFather(Word a, Word b)
    {
        string x = a.FathersName ?? a.Text;
        string y = b.FathersName ?? b.Text;
        return a.GivenNameKey == b.GivenNameKey
            || (Math.Min(x.Length, y.Length) >= 3 && x[0] == y[0] && EditDistance.IsWithin(x, y, 1));
    }
}
