using Mortality.Linkage.Names;

namespace Mortality.Linkage.Places;

/// <summary>Places that have several names, such as Antwerpen and Anvers.</summary>
internal sealed class PlaceNames
{
    private readonly Dictionary<string, string[]> _firstNames = [];

    public static PlaceNames None { get; } = new();

    /// <summary>One place a line, its names split by commas. <c>#</c> starts a comment.</summary>
    public static PlaceNames Parse(string text)
    {
        PlaceNames places = new();
        foreach (string[] names in NameGroups.AsWritten(text))
        {
            string[] first = PlaceLabel.Parse(names[0].Trim()).Words;
            foreach (string name in names.Skip(1))
            {
                places._firstNames.TryAdd(string.Concat(PlaceLabel.Parse(name.Trim()).Words), first);
            }
        }

        return places;
    }

    /// <summary>The label under the first of its place's names.</summary>
    public PlaceLabel Usual(PlaceLabel label) =>
        _firstNames.TryGetValue(string.Concat(label.Words), out string[]? first) ? label with { Words = first } : label;
}
