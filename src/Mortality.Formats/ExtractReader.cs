using Mortality.Domain.Documents;
using Mortality.Formats.Archives;
using Mortality.Formats.Concerns;
using Mortality.Formats.Plain;
using Mortality.Formats.Tables;
using Mortality.Formats.Text;
using Mortality.Formats.Values;
using Mortality.Formats.Xlsx;

namespace Mortality.Formats;

/// <summary>
/// Streams the rows of one extract in any supported format. <see cref="Members"/> finds those of an archive or a
/// workbook. Opening and reading may both throw <see cref="UnreadableFileException"/>; rows already given are then
/// void.
/// </summary>
internal sealed class ExtractReader : IDisposable
{
    private const string LacksHeaders = "its mapping names headers that it lacks";

    private readonly Stream? _owned;
    private readonly Member _member;
    private readonly TextSource _source;
    private readonly Layout _layout;
    private readonly SheetColumns? _sheet;
    private readonly DateOrder? _statedOrder;
    private readonly ColumnAliases _aliases;
    private readonly ColumnSample[] _ignored;
    private readonly bool _isKindInDoubt;
    private IEnumerable<string> _padded = [];

    private ExtractReader(Member member, ReadOptions options, Stream? owned)
    {
        options = member.Adapt(options);
        _aliases = options.Aliases;
        _owned = owned;
        _member = member;
        _source = member.OpenText();
        _layout = Recognition.LayoutOf(_source, options);
        _ignored = _layout.IsPublished ? [] : [.. _layout.IgnoredColumns.Select(column => new ColumnSample(column))];
        _sheet = member.Sheet is null ? null : new SheetColumns(member.Sheet, _layout.Columns, _aliases);
        _statedOrder = _layout.UsualDateOrder ?? options.DateOrder;
        _isKindInDoubt =
            _layout is PlainLayout { ShowsKind: false }
            && (member.IsBesideKnownKinds || options.Sheet?.IsALetter == true);
    }

    public RecordKind Kind => _layout.Kind;

    public string Format =>
        $"{_layout.Format}{(_sheet is null ? "" : ", in an Excel workbook")}{(_source.IsParquet ? ", in Parquet" : "")}{(_source.IsGzipped ? ", gzipped" : "")}{(_member.IsZipped ? ", zipped" : "")}";

    /// <summary>Final only after the last row, since it is decided line by line.</summary>
    public string Encoding => _layout.Encoding ?? _source.Encoding;

    /// <summary>Known after the last row. Null if no date needed an order.</summary>
    public DateOrder? DateOrder { get; private set; }

    public IReadOnlyList<string> IgnoredColumns => [.. _layout.IgnoredColumns.Select(column => column.Name)];

    /// <summary>Final only after the last row.</summary>
    public IReadOnlyList<string> Notes =>
        [
            .. _layout.Notes,
            .. _padded.Select(name => $"numbers in {name} got back their leading zeros"),
            .. _sheet?.Notes ?? [],
            .. MappingNotes,
            .. _member.Notes,
        ];

    /// <summary>What may have been left out that a study needs. Final only after the last row.</summary>
    public IEnumerable<string> Concerns
    {
        get
        {
            string[] wanted =
            [
                .. _ignored
                    .Where(sample =>
                        _aliases.ColumnOf(sample.Column.Name) != ColumnAliases.Ignore && sample.Resembles() is not null
                    )
                    .Select(sample => $"'{sample.Column.Name}' ({sample.Resembles()})"),
            ];
            if (wanted.Length > 0)
            {
                yield return $"columns that may matter were not read: {string.Join(", ", wanted)}. "
                    + $"A mapping can give their meaning, or list them under \"ignore\"";
            }

            if (_isKindInDoubt)
            {
                yield return $"neither its columns nor its name say what this sheet holds, "
                    + $"and it was read as {Kind.Folder()}. "
                    + "Name it Births, Marriages or Deaths, or give its \"kind\" in a mapping";
            }

            string[] nested =
            [
                .. _source.NestedColumns.Where(name =>
                    _aliases.ColumnOf(name) != ColumnAliases.Ignore
                    && (!_layout.IsPublished || !IgnoredColumns.Contains(name))
                ),
            ];
            if (nested.Length > 0)
            {
                yield return $"Parquet columns that hold lists or structures were read as blanks: "
                    + $"{string.Join(", ", nested)}. "
                    + "Export each as plain columns, or list it under \"ignore\" in a mapping";
            }

            foreach (
                string note in Notes.Where(note =>
                    note.EndsWith("has no known header and was not read", StringComparison.Ordinal)
                    || (_member.Name is null && note.StartsWith(LacksHeaders, StringComparison.Ordinal))
                )
            )
            {
                yield return note;
            }
        }
    }

    private IEnumerable<string> MappingNotes =>
        _member.Mapping?.Lacking(_layout.Columns.Select(column => column.Name).Concat(IgnoredColumns)) switch
        {
            null => [],
            [] => ["read with its mapping"],
            var absent => [$"{LacksHeaders}: {string.Join(", ", absent)}"],
        };

    /// <summary>For a text file, which may be gzipped.</summary>
    public static ExtractReader Open(string path, ReadOptions options)
    {
        FileStream file = OpenFile(path);
        try
        {
            Member whole = new(null, () => new StreamView(file));
            return new ExtractReader(
                whole,
                options with
                {
                    FileName = options.FileName ?? Path.GetFileName(path),
                },
                file
            );
        }
        catch
        {
            file.Dispose();
            throw;
        }
    }

    public static ExtractReader Open(Member member, ReadOptions options) => new(member, options, owned: null);

    public static FileStream OpenFile(string path)
    {
        FileStream file = File.OpenRead(path);
        if (file.CanSeek)
        {
            return file;
        }

        file.Dispose();
        throw new UnreadableFileException(
            "a pipe cannot be read twice, as recognising its format needs; save it as a file"
        );
    }

    /// <summary>One for each data row that is not blank. Each enumeration starts again from the top.</summary>
    public IEnumerable<Row> Rows()
    {
        using RowCursor cursor = OpenCursor(isSurvey: false);
        var cells = new Cells(
            cursor,
            ValuesOf,
            column => ValuesIn([column]).Select(value => value.Text),
            _statedOrder,
            _layout.Language
        );

        // Only the tables that people transcribe have ditto marks.
        Column[] transcribed =
            _layout.IsPublished || Kind is RecordKind.Counts or RecordKind.Rates
                ? []
                : [.. _layout.Columns.DistinctBy(column => column.Index)];
        while (cursor.Read())
        {
            for (int i = 0; i < _ignored.Length && cursor.Fault is null; i++)
            {
                _ignored[i].Add(cursor.Fields);
            }

            Row row = (cursor.Fault ?? Overlong(cursor.Fields)) is { } fault
                ? Row.Rejected(cursor.Line, fault)
                : Read(cells, transcribed);
            yield return _sheet?.WithDoubts(row) ?? row;
        }

        DateOrder = cells.DetectedOrder;
        _padded = [.. cells.Padded, .. _sheet?.Padded ?? Enumerable.Empty<string>()];
    }

    public void Dispose() => _owned?.Dispose();

    private Row Read(Cells cells, Column[] transcribed)
    {
        if (transcribed.Length == 0)
        {
            return _layout.Read(cells);
        }

        IReadOnlyList<string> dittos = Dittos.Remove(cells.Cursor.Fields, transcribed);
        Row row = _layout.Read(cells);
        return dittos.Count == 0 || row.Records.Count == 0 ? row : row with { Warnings = [.. dittos, .. row.Warnings] };
    }

    private RowCursor OpenCursor(bool isSurvey) => _layout.Open(_sheet is null ? _source : SheetText(_sheet, isSurvey));

    private static TextSource SheetText(SheetColumns sheet, bool isSurvey) =>
        TextSource.OfUtf8(() => sheet.OpenCsv(keepDoubts: !isSurvey));

    private string? Overlong(Fields fields) =>
        fields.Characters > Limits.FieldCharacters ? FirstOverlong(fields) : null;

    private string? FirstOverlong(Fields fields) =>
        _layout
            .Columns.Where(column =>
                column.IsPresent && column.Index < fields.Count && fields[column.Index].Length > Limits.FieldCharacters
            )
            .Select(column => $"{column.Name} is over the limit of {Limits.FieldCharacters:N0} characters")
            .FirstOrDefault();

    // A second pass, which only a file with an ambiguous date or number pays for.
    private IEnumerable<(int Line, string Text)> ValuesOf(ColumnRole role) =>
        ValuesIn([.. _layout.Values.Where(column => column.Role == role)]);

    private IEnumerable<(int Line, string Text)> ValuesIn(Column[] columns)
    {
        using RowCursor cursor = OpenCursor(isSurvey: true);
        while (cursor.Read())
        {
            if (cursor.Fault is null)
            {
                foreach (Column column in columns.Where(column => column.Index < cursor.Fields.Count))
                {
                    yield return (cursor.Line, column.TextIn(cursor.Fields).ToString());
                }
            }
        }
    }
}
