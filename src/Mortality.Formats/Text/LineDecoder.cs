using System.Buffers;
using System.Text;
using System.Text.Unicode;

namespace Mortality.Formats.Text;

/// <summary>Decodes each line by itself, since registries join files of different encodings into one.</summary>
internal sealed class LineDecoder
{
    private static readonly string Windows1252 = CodePagesEncodingProvider
        .Instance.GetEncoding(1252)!
        .GetString([.. Enumerable.Range(0, 256).Select(b => (byte)b)]);

    // Accented letters in the DOS and Mac code pages; unassigned, or out of place in a register, in Windows-1252.
    private static readonly SearchValues<byte> Doubtful = SearchValues.Create([
        0x81,
        0x82,
        0x83,
        0x87,
        0x88,
        0x89,
        0x8B,
        0x8D,
        0x8E,
        0x8F,
        0x90,
        0x9D,
    ]);

    private bool _sawUtf8;
    private bool _sawWindows1252;

    public string Encoding => _sawWindows1252 ? (_sawUtf8 ? "UTF-8 and Windows-1252" : "Windows-1252") : "UTF-8";

    public Line Decode(int number, ReadOnlyMemory<byte> bytes)
    {
        if (Ascii.IsValid(bytes.Span))
        {
            return new Line(number, bytes, HasDoubtfulLetters: false);
        }

        // Joined files leave a byte-order mark in the middle.
        while (bytes.Span.StartsWith("\uFEFF"u8))
        {
            bytes = bytes[3..];
        }

        if (Utf8.IsValid(bytes.Span))
        {
            _sawUtf8 = true;
            return new Line(number, bytes, HasDoubtfulLetters: false);
        }

        _sawWindows1252 = true;
        return Repair(number, bytes.Span);
    }

    // Only the UTF-8 of Latin letters and punctuation: other sequences arise by chance in Windows-1252, as in É before
    // ’.
    private static int LatinUtf8Length(ReadOnlySpan<byte> bytes) =>
        bytes switch
        {
            [>= 0xC2 and <= 0xC5, >= 0x80 and <= 0xBF, ..] => 2,
            [0xE2, 0x80, >= 0x80 and <= 0xBF, ..] => 3,
            _ => 0,
        };

    private Line Repair(int number, ReadOnlySpan<byte> bytes)
    {
        byte[] utf8 = new byte[bytes.Length * 3];
        int length = 0;
        bool doubtful = false;
        while (!bytes.IsEmpty)
        {
            int kept = LatinUtf8Length(bytes);
            if (kept > 0)
            {
                _sawUtf8 = true;
                bytes[..kept].CopyTo(utf8.AsSpan(length));
                length += kept;
            }
            else
            {
                doubtful |= Doubtful.Contains(bytes[0]);
                length += new Rune(Windows1252[bytes[0]]).EncodeToUtf8(utf8.AsSpan(length));
            }

            bytes = bytes[Math.Max(kept, 1)..];
        }

        return new Line(number, utf8.AsMemory(0, length), doubtful);
    }
}
