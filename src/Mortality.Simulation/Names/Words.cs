namespace Mortality.Simulation.Names;

internal static class Words
{
    /// <summary>Splits a list at white space. An underscore stands for a space within an entry.</summary>
    public static string[] Of(string text) =>
        [
            .. text.Split([' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries)
                .Select(word => word.Replace('_', ' ')),
        ];

    public static string Capitalised(string word) => string.Concat([char.ToUpperInvariant(word[0])], word.AsSpan(1));
}
