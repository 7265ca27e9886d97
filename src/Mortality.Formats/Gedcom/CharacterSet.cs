using System.Text;
using System.Text.Unicode;
using Mortality.Domain.Names;
using Mortality.Formats.Text;

namespace Mortality.Formats.Gedcom;

/// <summary>
/// Decodes a GEDCOM file's values: by its byte-order mark, else by its CHAR line, unless the bytes belie it.
/// </summary>
internal sealed class CharacterSet
{
    private const int LinesSampled = 2000;

    private readonly LineDecoder _usual = new();
    private readonly Func<ReadOnlyMemory<byte>, (string, bool)>? _legacy;
    private readonly string? _name;
    private bool _sawLegacy;
    private bool _sawUtf8;

    /// <summary>UTF-8, and Windows-1252 where it is not.</summary>
    public CharacterSet() { }

    private CharacterSet(string name, Func<ReadOnlyMemory<byte>, (string, bool)> legacy)
    {
        _name = name;
        _legacy = legacy;
    }

    /// <summary>Of the values read so far.</summary>
    public string Name =>
        _name is null || (_sawUtf8 && !_sawLegacy) ? _usual.Encoding
        : _sawUtf8 ? $"UTF-8 and {_name}"
        : _name;

    /// <summary>Null if the file is not in 8-bit text.</summary>
    public static string? WideName(TextSource source) =>
        source.Encoding is "UTF-16" or "UTF-32" ? source.Encoding : null;

    public static CharacterSet Of(TextSource source, string? declared) =>
        WideName(source) is not null || HasMark(source)
            ? new CharacterSet()
            : Folding.Fold(declared).Replace(" ", "", StringComparison.Ordinal) switch
            {
                "ANSEL" => HoldsAnsel(source)
                    ? new CharacterSet("ANSEL", bytes => Ansel.Decode(bytes.Span))
                    : new CharacterSet(),

                // Code page 850 has every Western letter of 437 in the same place, and more capitals.
                "IBMPC" or "MSDOS" or "IBMDOS" or "DOS" or "CP437" or "CP850" => CodePage("DOS code page 850", 850),
                "MACINTOSH" or "MACROMAN" => CodePage("Mac Roman", 10000),
                ""
                or "UTF8"
                or "UNICODE"
                or "UTF16"
                or "ASCII"
                or "ANSI"
                or "IBMWINDOWS"
                or "WINDOWS"
                or "WINDOWS1252"
                or "CP1252"
                or "ISO88591"
                or "ISO8859"
                or "LATIN1" => new CharacterSet(),
                var other => throw new UnreadableFileException(
                    $"the GEDCOM character set '{other[..Math.Min(other.Length, 20)]}' is not supported; "
                        + "export the tree as UTF-8"
                ),
            };

    public (string Text, bool IsDoubtful) Decode(ReadOnlyMemory<byte> bytes)
    {
        if (_legacy is not null && !Ascii.IsValid(bytes.Span))
        {
            if (!IsLatinUtf8(bytes.Span))
            {
                _sawLegacy = true;
                return _legacy(bytes);
            }

            _sawUtf8 = true;
        }

        Line line = _usual.Decode(0, bytes);
        return (line.ToString(), line.HasDoubtfulLetters);
    }

    private static CharacterSet CodePage(string name, int number)
    {
        Encoding encoding = CodePagesEncodingProvider.Instance.GetEncoding(number)!;
        return new CharacterSet(name, bytes => (encoding.GetString(bytes.Span), false));
    }

    // Other valid sequences arise by chance, as with an apostrophe before é on a Mac.
    private static bool IsLatinUtf8(ReadOnlySpan<byte> bytes) =>
        Utf8.IsValid(bytes) && !bytes.ContainsAnyInRange((byte)0xC9, (byte)0xE1);

    private static bool HasMark(TextSource source)
    {
        using LineReader lines = source.OpenLines();
        return lines.ReadUndecoded(out _, out ReadOnlyMemory<byte> first) && first.Span.StartsWith("\uFEFF"u8);
    }

    // Decided for the whole file: "Bérard" in Windows-1252 is also good ANSEL, for "Břard".
    private static bool HoldsAnsel(TextSource source)
    {
        using LineReader lines = source.OpenLines();
        int sampled = 0;
        int doubtful = 0;
        bool endedInAccent = false;
        while (sampled < LinesSampled && lines.ReadUndecoded(out _, out ReadOnlyMemory<byte> bytes))
        {
            // An accent that ends a line may have its letter on the next.
            if (endedInAccent && !bytes.IsEmpty)
            {
                doubtful -= GedcomLine.Parse(bytes)?.Tag == "CONC" ? 1 : 0;
                endedInAccent = false;
            }

            if (!IsLatinUtf8(bytes.Span))
            {
                bool doubt = Ansel.Decode(bytes.Span).IsDoubtful;
                endedInAccent = doubt && !Ansel.Decode(bytes.Span[..^1]).IsDoubtful;
                sampled++;
                if (doubt)
                {
                    doubtful++;
                }
            }
        }

        return 2 * doubtful < sampled || sampled == 0;
    }
}
