using System.Text;
using System.Text.RegularExpressions;

namespace Mortality.Formats.Gedcom;

/// <summary>
/// The parts of one physical line. The value stays as bytes, since a continuation may cut a character in two.
/// </summary>
internal readonly partial record struct GedcomLine(int Level, string? Id, string Tag, ReadOnlyMemory<byte> Value)
{
    /// <summary>Null if it does not start with a level and a tag.</summary>
    public static GedcomLine? Parse(ReadOnlyMemory<byte> bytes)
    {
        ReadOnlySpan<byte> level = Word(ref bytes);
        ReadOnlySpan<byte> tag = Word(ref bytes);
        string? id = null;
        if (tag is [(byte)'@', _, .., (byte)'@'])
        {
            id = Encoding.Latin1.GetString(tag[1..^1]);
            tag = Word(ref bytes);
        }

        if (
            level.Length > 2
            || level.ContainsAnyExceptInRange((byte)'0', (byte)'9')
            || !int.TryParse(level, out int depth)
        )
        {
            return null;
        }

        string name = Encoding.Latin1.GetString(tag).ToUpperInvariant();

        // Only some records go without an identifier: "0 children" is a note's text that lost its CONT.
        bool sound = TagName().IsMatch(name) && (depth > 0 || id is not null || RecordName().IsMatch(name));
        return sound ? new GedcomLine(depth, id, name, bytes) : null;
    }

    // Takes one space after the word and no more, since a continuation may start with a space of its own.
    private static ReadOnlySpan<byte> Word(ref ReadOnlyMemory<byte> bytes)
    {
        bytes = bytes.TrimStart(" \t"u8);
        int end = bytes.Span.IndexOfAny((byte)' ', (byte)'\t');
        ReadOnlySpan<byte> word = end < 0 ? bytes.Span : bytes.Span[..end];
        bytes = end < 0 ? default : bytes[(end + 1)..];
        return word;
    }

    [GeneratedRegex("^[A-Z_][A-Z0-9_-]*$")]
    private static partial Regex TagName();

    [GeneratedRegex("^(HEAD|TRLR|INDI|FAM|NOTE|OBJE|REPO|SOUR|SUBM|SUBN|_.+)$")]
    private static partial Regex RecordName();
}
