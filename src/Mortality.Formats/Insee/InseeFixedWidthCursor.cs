using System.Text;
using Mortality.Formats.Tables;
using Mortality.Formats.Text;

namespace Mortality.Formats.Insee;

/// <summary>Cuts lines at INSEE's positions, once it is sure that nothing has slid.</summary>
internal sealed class InseeFixedWidthCursor(LineReader lines, int firstLine) : RowCursor(lines)
{
    // Offsets from 0. The act number may be missing, and what follows it means nothing.
    private const int SexAt = 80;
    private const int BirthDateAt = 81;
    private const int DeathDateAt = 154;
    private const int DeathPlaceAt = 162;
    private const int ShortestLine = 167;

    private readonly char[] _text = new char[LineReader.MaxLineBytes];

    /// <summary>A slid date often still reads as a date, so the test is on the characters around it.</summary>
    public static string? FaultOf(ReadOnlySpan<char> line)
    {
        if (line.Length < ShortestLine)
        {
            return $"the line has {line.Length} characters where a record has at least {ShortestLine}";
        }

        if (line.TrimEnd().Length >= 2 * ShortestLine)
        {
            return $"the line has {line.Length} characters, as if two records had run together";
        }

        if (
            char.IsAsciiDigit(line[SexAt - 1])
            || !(char.IsAsciiDigit(line[BirthDateAt]) || line.Slice(BirthDateAt, 8).IsWhiteSpace())
        )
        {
            return $"the fields are out of place: the birth date does not start at character {BirthDateAt + 1}";
        }

        if (char.IsAsciiDigit(line[DeathDateAt - 1]) || !char.IsAsciiDigit(line[DeathDateAt]))
        {
            return $"the fields are out of place: the death date does not start at character {DeathDateAt + 1}";
        }

        ReadOnlySpan<char> place = line[DeathPlaceAt..ShortestLine];
        return place.Contains(' ') && !place.IsWhiteSpace()
            ? $"the fields are out of place: characters {DeathPlaceAt + 1} to {ShortestLine} are not a place code"
            : null;
    }

    public override bool Read()
    {
        while (Lines.Read(out Line line))
        {
            ReadOnlySpan<char> text = _text.AsSpan(0, Encoding.UTF8.GetChars(line.Utf8.Span, _text));
            if (line.Number < firstLine || text.IsWhiteSpace())
            {
                continue;
            }

            StartRow(line);
            if (FaultOf(text) is not null)
            {
                // Pasted text may be indented.
                text = text.TrimStart();
                Fault = FaultOf(text);
            }

            foreach (int width in InseeFields.Widths)
            {
                int length = Math.Min(width, text.Length);
                Fields.Add(text[..length]);
                text = text[length..];
            }

            return true;
        }

        return false;
    }
}
