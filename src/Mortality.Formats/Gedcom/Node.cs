namespace Mortality.Formats.Gedcom;

/// <summary>A GEDCOM line with its continuations joined, and the lines below it that are read.</summary>
internal sealed class Node(int line, string tag)
{
    public int Line => line;

    public string Tag => tag;

    /// <summary>A record's identifier, without its at signs.</summary>
    public string? Id { get; init; }

    /// <summary>Trimmed, with one space between words. Empty for the tags whose value is not read.</summary>
    public string Value { get; set; } = "";

    public List<Node> Children { get; } = [];

    /// <summary>Why the lines of this record cannot be trusted to be under the right tags.</summary>
    public string? Fault { get; set; }

    /// <summary>The first line of this record whose accents may be wrong.</summary>
    public int? DoubtfulLine { get; set; }

    /// <summary>The record that the value points to. Version 7 points to VOID for nobody.</summary>
    public string? Pointer => Value is ['@', _, .., '@'] and not "@VOID@" ? Value[1..^1] : null;

    /// <summary>
    /// Also a record of another type that holds a person's lines, as when the line that starts a person is damaged.
    /// </summary>
    public bool IsRow => Tag == "INDI" || Children.Exists(child => child.Tag is "SEX" or "BIRT" or "DEAT");

    public Node? this[string childTag] => Children.Find(child => child.Tag == childTag);

    public List<Node> All(params string[] tags) => Children.FindAll(child => tags.Contains(child.Tag));

    public string? Text(string childTag) => this[childTag]?.Value is { Length: > 0 } text ? text : null;
}
