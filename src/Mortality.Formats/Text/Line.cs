using System.Text;

namespace Mortality.Formats.Text;

/// <summary>A physical line, without its ending.</summary>
/// <param name="Utf8">Valid UTF-8, whatever the file held.</param>
/// <param name="HasDoubtfulLetters">It was read as Windows-1252, but looks like another code page.</param>
internal readonly record struct Line(int Number, ReadOnlyMemory<byte> Utf8, bool HasDoubtfulLetters)
{
    /// <summary>A copy that outlives the reader's next move.</summary>
    public Line Kept() => this with { Utf8 = Utf8.ToArray() };

    public override string ToString() => Encoding.UTF8.GetString(Utf8.Span);
}
