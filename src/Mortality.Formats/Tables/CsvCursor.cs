using System.Buffers;
using CsvHelper;
using Mortality.Formats.Text;

namespace Mortality.Formats.Tables;

/// <summary>
/// The rows under a CSV header. CsvHelper gets them in batches of decoded lines, one line for each row.
/// </summary>
internal sealed class CsvCursor : RowCursor
{
    private const int BatchBytes = 64 * 1024;
    private const int MaxLinesInRow = 20;

    private readonly Header _header;
    private readonly CsvReaderOptions _options;
    private readonly ArrayBufferWriter<byte> _batch = new(2 * BatchBytes);
    private readonly Queue<Line> _batchLines = new();
    private CsvReader? _csv;
    private bool _badQuote;

    public CsvCursor(LineReader lines, Header header)
        : base(lines)
    {
        _header = header;
        _options = CsvDialect.Options(header.Separator, () => _badQuote = true);
    }

    public override bool Read()
    {
        while (_batchLines.Count > 0 || NextBatch())
        {
            StartRow(_batchLines.Dequeue());
            _badQuote = false;
            CsvReader csv =
                _csv is not null && _csv.Read()
                    ? _csv
                    : throw new InvalidOperationException($"Line {Line} gave no CSV record.");
            CsvDialect.Copy(csv, Fields);
            if (_badQuote && !HasOnlyQuotedWords(csv))
            {
                Fault = "a quote (\") is unclosed or out of place, so the fields cannot be told apart";
                return true;
            }

            if (!Fields.AreBlank)
            {
                Fault = _header.FaultOf(Fields);
                return true;
            }
        }

        return false;
    }

    public override void Dispose()
    {
        _csv?.Dispose();
        base.Dispose();
    }

    // Programs that never quote fields write a nickname as Jean "Ti-Jean". That moves no field.
    private static bool HasOnlyQuotedWords(CsvReader csv)
    {
        for (int i = 0; i < csv.FieldCount; i++)
        {
            ReadOnlySpan<byte> raw = csv.GetRawSpan(i).Trim((byte)' ');
            if (HasOddQuotes(raw) || raw is [(byte)'"', .., not (byte)'"'])
            {
                return false;
            }
        }

        return true;
    }

    private static bool HasOddQuotes(ReadOnlySpan<byte> text) => text.Count((byte)'"') % 2 == 1;

    private bool NextBatch()
    {
        _csv?.Dispose();
        _batch.ResetWrittenCount();
        while (_batch.WrittenCount < BatchBytes && Lines.Read(out Line line))
        {
            if (line.Number > _header.Line)
            {
                if (HasOddQuotes(line.Utf8.Span))
                {
                    line = WithContinuation(line.Kept());
                }

                _batch.Write(line.Utf8.Span);
                _batch.Write("\n"u8);
                _batchLines.Enqueue(Lines.HasMetNul ? line.Kept() : line with { Utf8 = default });
            }
        }

        _csv = CsvReader.Create(_batch.WrittenMemory, _options);
        return _batchLines.Count > 0;
    }

    // An open quote is a cell with a line break only if the lines up to its closing make exactly one row,
    // and no two of them could be rows by themselves. Otherwise it is a slip, which costs this line alone.
    private Line WithContinuation(Line first)
    {
        int wholeRows = CouldBeRow(first) ? 1 : 0;
        byte[] joined = first.Utf8.ToArray();
        for (int count = 1; count < MaxLinesInRow && Lines.Peek(count - 1) is { } next; count++)
        {
            if (CouldBeRow(next) && ++wholeRows > 1)
            {
                break;
            }

            joined = [.. joined, (byte)' ', .. next.Utf8.Span];
            Line row = first with { Utf8 = joined };
            if (
                !HasOddQuotes(joined)
                && CsvDialect.Split(row.ToString(), _header.Separator)?.Length == _header.Names.Count
            )
            {
                for (int i = 0; i < count; i++)
                {
                    Lines.Read(out _);
                }

                return row;
            }
        }

        return first;
    }

    private bool CouldBeRow(Line line) => line.Utf8.Span.Count((byte)_header.Separator) >= _header.Names.Count - 1;
}
