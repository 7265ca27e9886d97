using FuzzySharp;

namespace Mortality.Pipeline.Settings;

internal static class Spelling
{
    /// <summary>A sentence that offers the nearest known word, or lists them all when none is near.</summary>
    public static string Advice(string typed, IReadOnlyCollection<string> known)
    {
        int Likeness(string word) => Fuzz.Ratio(typed.ToUpperInvariant(), word.ToUpperInvariant());

        return known.MaxBy(Likeness) is { } nearest && Likeness(nearest) >= 70
            ? $"Did you mean {nearest}?"
            : $"The choices are {string.Join(", ", known)}.";
    }
}
