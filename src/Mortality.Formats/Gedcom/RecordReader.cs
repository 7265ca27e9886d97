using System.Buffers;
using System.Collections.Frozen;
using Mortality.Formats.Tables;
using Mortality.Formats.Text;

namespace Mortality.Formats.Gedcom;

/// <summary>
/// Gives a GEDCOM file's records one at a time. Notes, sources and pictures are passed over, and take no memory.
/// </summary>
internal sealed class RecordReader(LineReader lines, CharacterSet characters)
{
    private const int MaxDepth = 64;
    private const int MaxValueBytes = 65_536;
    private const int MaxRecordBytes = 1_048_576;

    private static readonly FrozenSet<string> Valued = Set(
        "NAME GIVN SURN NPFX NICK TYPE SEX DATE PHRASE PLAC FORM AGE FAMC FAMS PEDI STAT HUSB WIFE "
            + "CHIL _FREL _MREL CHAR VERS"
    );
    private static readonly FrozenSet<string> Events = Set("BIRT CHR BAPM DEAT BURI CREM CENS RESI MARR ADOP GEDC");
    private static readonly FrozenSet<string> Prose = Set("NOTE TEXT PAGE TITL ADDR PUBL AUTH COPR");

    // The open line of each level; its node is null where it is passed over.
    private readonly List<(Node? Node, string Tag)> _path = [];
    private readonly ArrayBufferWriter<byte> _value = new();
    private readonly Fields _tidied = new();
    private Node? _record;
    private Node? _unfinished;
    private int _recordBytes;

    /// <summary>The header comes first. The trailer is checked, and not given.</summary>
    public IEnumerable<Node> Records()
    {
        while (lines.ReadUndecoded(out int number, out ReadOnlyMemory<byte> bytes))
        {
            GedcomLine? parsed = GedcomLine.Parse(bytes.Span.StartsWith("\uFEFF"u8) ? bytes[3..] : bytes);
            if (parsed is { Level: 0 } start)
            {
                FinishValue();
                if (_record is { } whole)
                {
                    RefuseSecondTree(whole, start, number);
                    yield return whole;
                }

                _record = new Node(number, start.Tag) { Id = start.Id };
                _recordBytes = 0;
                _path.Clear();
                _path.Add((_record, start.Tag));
            }
            else if (_record is not null && bytes.Span.ContainsAnyExcept(" \t"u8))
            {
                Add(_record, number, parsed, bytes.Span);
            }
        }

        if (_record?.Tag != "TRLR")
        {
            throw new UnreadableFileException(
                "the GEDCOM file is truncated: it does not end with '0 TRLR'; export or copy it again"
            );
        }
    }

    private static FrozenSet<string> Set(string tags) => tags.Split(' ').ToFrozenSet();

    private static void RefuseSecondTree(Node last, GedcomLine next, int number)
    {
        if (next.Tag == "HEAD" || (last.Tag == "TRLR" && next.Tag != "TRLR"))
        {
            throw new UnreadableFileException(
                $"line {number} starts a second GEDCOM file, whose identifiers may clash with the first's; "
                    + "keep each tree in its own file"
            );
        }
    }

    private void Add(Node record, int number, GedcomLine? parsed, ReadOnlySpan<byte> bytes)
    {
        if (lines.HasMetNul && bytes.Contains((byte)0) && !_path.Exists(open => Prose.Contains(open.Tag)))
        {
            record.Fault ??= $"line {number} holds a zero byte, so it is damaged";
        }

        if (parsed is not { } line || line.Level > _path.Count)
        {
            // Some programs write a note's line breaks without CONT.
            if (
                !_path.Exists(open => Prose.Contains(open.Tag))
                || bytes.IndexOf("@ INDI"u8) >= 0
                || bytes.IndexOf("@ FAM"u8) >= 0
            )
            {
                record.Fault ??= parsed is null
                    ? $"line {number} does not start with a level and a tag"
                    : $"line {number} skips a level";
            }

            return;
        }

        if (line.Level > MaxDepth)
        {
            throw new UnreadableFileException(
                $"line {number} is nested over {MaxDepth} levels deep, which no real GEDCOM file is"
            );
        }

        _path.RemoveRange(line.Level, _path.Count - line.Level);
        Node? parent = _path[^1].Node;
        Node? node = null;
        if (line.Tag is "CONC" or "CONT")
        {
            Continue(parent, line, number);
        }
        else if (parent is not null && (Valued.Contains(line.Tag) || Events.Contains(line.Tag)))
        {
            FinishValue();
            Count(bytes.Length, number);
            node = new Node(number, line.Tag);
            parent.Children.Add(node);
            if (Valued.Contains(line.Tag))
            {
                _unfinished = node;
                _value.Write(line.Value.Span);
            }
        }

        _path.Add((node, line.Tag));
    }

    private void Continue(Node? continued, GedcomLine line, int number)
    {
        if (continued is null || !Valued.Contains(continued.Tag))
        {
            return;
        }

        if (continued != _unfinished)
        {
            _record!.Fault ??= $"{line.Tag} on line {number} does not follow the value that it continues";
            return;
        }

        Count(line.Value.Length, number);
        if (line.Tag == "CONT")
        {
            _value.Write(" "u8);
        }

        _value.Write(line.Value.Span);
        if (_value.WrittenCount > MaxValueBytes)
        {
            throw new UnreadableFileException(
                $"{continued.Tag} on line {continued.Line} is continued to over {MaxValueBytes:N0} bytes, "
                    + "which no name, date or place needs"
            );
        }
    }

    private void Count(int bytes, int number)
    {
        _recordBytes += bytes;
        if (_recordBytes > MaxRecordBytes)
        {
            throw new UnreadableFileException(
                $"by line {number}, one GEDCOM record holds over {MaxRecordBytes:N0} bytes of names, dates and places"
            );
        }
    }

    private void FinishValue()
    {
        if (_unfinished is null)
        {
            return;
        }

        // An identifier is opaque: it must match its record's byte for byte.
        (string text, bool doubtful) = _unfinished.Tag is "FAMC" or "FAMS" or "HUSB" or "WIFE" or "CHIL"
            ? (System.Text.Encoding.Latin1.GetString(_value.WrittenSpan), false)
            : characters.Decode(_value.WrittenMemory);
        _tidied.Clear();
        _tidied.Add(text.Replace("@@", "@", StringComparison.Ordinal));
        _unfinished.Value = _tidied[0].ToString();
        _record!.DoubtfulLine ??= doubtful ? _unfinished.Line : null;
        _unfinished = null;
        _value.ResetWrittenCount();
    }
}
