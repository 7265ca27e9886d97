namespace Mortality.Linkage.Names;

/// <summary>
/// Letters that clerks write for one another, such as b and v, beyond those of <see cref="SoundKey"/>.
/// </summary>
internal sealed class Spellings
{
    private readonly List<(string Written, string Usual)> _changes = [];

    public static Spellings None { get; } = new();

    /// <summary>One group a line, its spellings split by commas. <c>#</c> starts a comment.</summary>
    public static Spellings Parse(string text)
    {
        Spellings spellings = new();
        foreach (string[] group in NameGroups.In(text))
        {
            spellings._changes.AddRange(group.Skip(1).Select(written => (written, group[0])));
        }

        return spellings;
    }

    /// <param name="word">Folded, without spaces.</param>
    public string SoundOf(string word)
    {
        foreach ((string written, string usual) in _changes)
        {
            word = word.Replace(written, usual, StringComparison.Ordinal);
        }

        return SoundKey.Of(word);
    }
}
