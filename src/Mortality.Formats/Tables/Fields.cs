using System.Text;

namespace Mortality.Formats.Tables;

/// <summary>
/// The fields of one row, trimmed and with one plain space between words. The buffer is reused from row to row.
/// </summary>
internal sealed class Fields
{
    private readonly List<int> _ends = [0];
    private char[] _text = new char[256];

    public int Count => _ends.Count - 1;

    public int Characters => _ends[^1];

    /// <summary>All the fields, end to end.</summary>
    public ReadOnlySpan<char> Text => _text.AsSpan(0, Characters);

    public bool AreBlank => _ends[^1] == 0;

    public ReadOnlySpan<char> this[int index] => _text.AsSpan(_ends[index], _ends[index + 1] - _ends[index]);

    public void Clear() => _ends.RemoveRange(1, Count);

    public void Add(ReadOnlySpan<byte> utf8)
    {
        Span<char> room = Room(utf8.Length);
        if (CopyIfTidy(utf8, room))
        {
            _ends.Add(_ends[^1] + utf8.Length);
        }
        else
        {
            Close(room[..Encoding.UTF8.GetChars(utf8, room)]);
        }
    }

    public void Add(ReadOnlySpan<char> text)
    {
        text = text.TrimEnd(' ');
        Span<char> room = Room(text.Length);
        text.CopyTo(room);
        Close(room);
    }

    public void Replace(int index, string text)
    {
        string[] all = ToArray();
        all[index] = text;
        Clear();
        foreach (string field in all)
        {
            Add(field);
        }
    }

    public string[] ToArray() => [.. Enumerable.Range(0, Count).Select(index => this[index].ToString())];

    // Most fields are short, in ASCII and spaced as they should be. One pass over them beats decoding and then tidying.
    private static bool CopyIfTidy(ReadOnlySpan<byte> utf8, Span<char> room)
    {
        byte previous = (byte)' ';
        for (int i = 0; i < utf8.Length; i++)
        {
            byte next = utf8[i];
            if (next is <= (byte)' ' or >= 0x7F && (next != ' ' || previous == ' '))
            {
                return false;
            }

            room[i] = (char)next;
            previous = next;
        }

        return utf8.IsEmpty || previous != ' ';
    }

    private Span<char> Room(int length)
    {
        int used = _ends[^1];
        if (used + length > _text.Length)
        {
            Array.Resize(ref _text, 2 * (used + length));
        }

        return _text.AsSpan(used, length);
    }

    private void Close(Span<char> field)
    {
        // Most of a fixed-width line is padding.
        field = field[..(field.LastIndexOfAnyExcept(' ') + 1)];
        int length = 0;
        foreach (char c in field)
        {
            if (c is > ' ' and < '\u007F' || !(char.IsWhiteSpace(c) || char.IsControl(c) || c is '\u200B' or '\uFEFF'))
            {
                field[length++] = c;
            }
            else if (char.IsWhiteSpace(c) && length > 0 && field[length - 1] != ' ')
            {
                field[length++] = ' ';
            }
        }

        _ends.Add(_ends[^1] + (length > 0 && field[length - 1] == ' ' ? length - 1 : length));
    }
}
