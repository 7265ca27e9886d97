using System.Numerics;
using FuzzySharp;
using Mortality.Linkage.Names;

namespace Mortality.Linkage.Comparison;

/// <summary>
/// Compares names of several words as wholes, by FuzzySharp's ratio. It finds what word by word comparison cannot:
/// words run together or cut in another place, with slips besides.
/// </summary>
internal static class SeveralWords
{
    private const int LeastSurnameRatio = 80;
    private const int LeastGivenNamesRatio = 88;

    // FuzzySharp allocates on every call. Names that differ by more letters than this do not reach it.
    private const int MostLettersApart = 3;

    public static bool AreSimilar(Surname a, Surname b) =>
        BitOperations.PopCount(a.Whole.Letters ^ b.Whole.Letters) <= MostLettersApart
        && Fuzz.Ratio(a.Whole.Text, b.Whole.Text) >= LeastSurnameRatio;

    /// <summary>
    /// Only for lists of different lengths, such as Annamaria and Anna Maria. An initial is no part of a name.
    /// </summary>
    public static bool AreSimilar(Word[] a, Word[] b)
    {
        if (a.Length == b.Length || (a.Length > b.Length ? a : b).Any(name => name.Length == 1))
        {
            return false;
        }

        (int lengthOfA, uint lettersOfA) = Measure(a);
        (int lengthOfB, uint lettersOfB) = Measure(b);
        return Math.Abs(lengthOfA - lengthOfB) <= 1
            && BitOperations.PopCount(lettersOfA ^ lettersOfB) <= MostLettersApart
            && Fuzz.Ratio(string.Concat<Word>(a), string.Concat<Word>(b)) >= LeastGivenNamesRatio;
    }

    private static (int Length, uint Letters) Measure(Word[] words)
    {
        int length = 0;
        uint letters = 0;
        foreach (Word word in words)
        {
            length += word.Length;
            letters |= word.Letters;
        }

        return (length, letters);
    }
}
