using System.Numerics;
using Mortality.Linkage.Model;
using Mortality.Linkage.Names;

namespace Mortality.Linkage.Comparison;

/// <summary>
/// Weighs two lists of given names. A death record often keeps only some of the baptismal names: the first in France,
/// the last in Quebec, after Marie or Joseph. Which it is here is learned.
/// </summary>
internal sealed class GivenNameComparer(ErrorRates rates, Rarity rarity, WordComparer words)
{
    // Below this, two look-alikes are better read as two names.
    private const double LeastRatioOfOneName = 0.05;

    // About one list in this many can be run together or cut, and the learned rate is over all of them.
    private const double SplitAnotherWay = 20;

    // Names that go together, as Jean and Baptiste do, are commoner than the product of their shares.
    private const double RarestList = 1e-3;

    public Agreement Compare(Word[] claimed, Word[] born, NameList list, Trace? trace)
    {
        Span<int> partner = stackalloc int[Vocabulary.MaxGivenNames];
        partner = partner[..claimed.Length];
        (double ratio, int used) = Pair(claimed, born, list, partner, trace);

        Factor factor = born.Length == 1 ? Factor.SingleGivenName : Factor.SeveralGivenNames;
        Level level = LevelOf(partner, used, born.Length);

        // A list of n names has a chance of about 2^-n among strangers; the level spreads its rate over the lists that
        // it allows.
        double lengthShare = 1.0 / (1 << claimed.Length);
        double spread = level switch
        {
            Level.Same => 1,
            Level.Reordered or Level.FirstNames or Level.LastNames => 1.0 / (born.Length - 1),
            Level.SomeNames => 1.0 / born.Length,
            Level.MoreNames => (partner[0] == 0 ? 0.7 : 0.2) / (1 << (claimed.Length - born.Length)),
            Level.Overlap => lengthShare / Math.Max(claimed.Length, born.Length),
            _ => lengthShare,
        };
        Agreement agreement = new(level, rates[factor, level] * ratio * spread / lengthShare);
        if (level != Level.Same && SeveralWords.AreSimilar(claimed, born))
        {
            // Strangers would have to bear every one of the words of the longer list.
            double share = (claimed.Length > born.Length ? claimed : born).Aggregate(1.0, (all, name) =>
                all * rarity.OfShared(name, list)
            );
            double asWholes = Math.Min(1, SplitAnotherWay * rates[factor, Level.Similar]) / Math.Max(share, RarestList);
            agreement = new Agreement(Level.Similar, Math.Max(agreement.Ratio, asWholes));
        }

        trace?.Add(Field.GivenNames, factor, agreement);
        return agreement;
    }

    private static Level LevelOf(ReadOnlySpan<int> partner, int used, int bornCount)
    {
        int paired = BitOperations.PopCount((uint)used);
        if (paired == 0)
        {
            return Level.Different;
        }

        if (paired < partner.Length)
        {
            return paired == bornCount ? Level.MoreNames : Level.Overlap;
        }

        bool inOrder = true;
        for (int i = 1; i < partner.Length; i++)
        {
            inOrder &= partner[i] > partner[i - 1];
        }

        if (paired == bornCount)
        {
            return inOrder ? Level.Same : Level.Reordered;
        }

        if (!inOrder)
        {
            return Level.SomeNames;
        }

        if (partner[^1] == paired - 1)
        {
            return Level.FirstNames;
        }

        if (partner[^1] == bornCount - 1)
        {
            return Level.LastNames;
        }

        return Level.SomeNames;
    }

    // Equal names pair off first, so that a look-alike cannot take their place. Returns the product of the ratios, and
    // a bit for each birth name used.
    private (double Ratio, int Used) Pair(Word[] claimed, Word[] born, NameList list, Span<int> partner, Trace? trace)
    {
        partner.Fill(-1);
        double ratio = 1;
        int used = 0;
        for (int pass = 0; pass < 2; pass++)
        {
            for (int i = 0; i < claimed.Length; i++)
            {
                if (partner[i] >= 0)
                {
                    continue;
                }

                Agreement best = new(Level.Different, LeastRatioOfOneName);
                for (int j = 0; j < born.Length; j++)
                {
                    bool isFree = (used & (1 << j)) == 0;
                    if (!isFree || (pass != 1 && claimed[i] != born[j]))
                    {
                        continue;
                    }

                    Agreement next = words.Compare(claimed[i], born[j], Factor.GivenNameSpelling, list);
                    if (next.Ratio > best.Ratio)
                    {
                        best = next;
                        partner[i] = j;
                    }
                }

                if (partner[i] >= 0)
                {
                    used |= 1 << partner[i];
                    ratio *= best.Ratio;
                    trace?.Count(Factor.GivenNameSpelling, best.Level);
                }
            }
        }

        return (ratio, used);
    }
}
