namespace Mortality.Linkage.Names;

/// <summary>Given names that are one name in several languages, or a name and its pet forms.</summary>
internal sealed class NameEquivalents
{
    private readonly Dictionary<string, uint[]> _groups = [];

    public static NameEquivalents None { get; } = new();

    /// <summary>
    /// One group a line, its names split by commas. A name may be in several groups. <c>#</c> starts a comment.
    /// </summary>
    public static NameEquivalents Parse(string text)
    {
        NameEquivalents equivalents = new();
        foreach (string[] names in NameGroups.In(text))
        {
            foreach (string name in names)
            {
                equivalents._groups[name] = [.. equivalents.GroupsOf(name), StableHash.Of(SoundKey.Of(names[0]))];
            }
        }

        return equivalents;
    }

    /// <summary>Each group is known by the sound of its first name.</summary>
    public uint[] GroupsOf(string folded) => _groups.GetValueOrDefault(folded, []);
}
