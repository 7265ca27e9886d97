using System.IO.Compression;
using System.Text;
using System.Xml;
using ExcelDataReader;
using Mortality.Formats.Archives;

namespace Mortality.Formats.Xlsx;

/// <summary>An .xlsx file whose parts are whole and within the limits.</summary>
internal sealed class Workbook
{
    private const string MainPart = "xl/workbook.xml";

    // The library streams sheets, and holds the other parts that it reads in memory.
    private const long SheetBytes = 2_000_000_000;
    private const long HeldBytes = 200_000_000;
    private const int BytesBetweenTags = 1_000_000;
    private const int MaxRows = 1_048_576;

    private readonly Stream _stream;

    // The library asks for Windows-1252 even where it has no use for it.
    static Workbook() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    /// <param name="stream">Seekable. It must stay open, while <paramref name="parts"/> need not.</param>
    public Workbook(Stream stream, ZipArchive parts)
    {
        _stream = stream;
        ZipArchiveEntry main = parts.GetEntry(MainPart)
            ?? throw new UnreadableFileException(
                "of office documents, only .xlsx workbooks are supported; save the sheet as .xlsx or CSV"
            );
        foreach (
            ZipArchiveEntry part in parts.Entries.Where(part =>
                Path.GetExtension(part.Name).ToUpperInvariant() is ".XML" or ".RELS"
            )
        )
        {
            HasErrorCells |= Check(part);
        }

        Dates = Guarded(() => DateSystemOf(main) with { DayZeroBefore1900 = WorkbookWriter.DayZeroBefore1900(parts) });
    }

    public DateSystem Dates { get; }

    /// <summary>The library gives them as blanks, and does not say which they are.</summary>
    public bool HasErrorCells { get; }

    public static bool IsOfficeDocument(ZipArchive archive) =>
        archive.GetEntry("[Content_Types].xml") is not null || archive.GetEntry("META-INF/manifest.xml") is not null;

    /// <summary>
    /// The library reports malformed XML with whatever exception arises, and its messages may quote a cell.
    /// </summary>
    public static T Guarded<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception error) when (error is not (UnreadableFileException or IOException or OutOfMemoryException))
        {
            throw new UnreadableFileException("the workbook is damaged; open it in a spreadsheet and save it again");
        }
    }

    /// <summary>Those that hold anything.</summary>
    public List<Sheet> Sheets() =>
        Guarded(() =>
        {
            using IExcelDataReader reader = Open(0);
            List<Sheet> sheets = [];
            for (int index = 0; index < reader.ResultsCount; index++, reader.NextResult())
            {
                string name = Zip.Printable(reader.Name);
                if (reader.RowCount > MaxRows)
                {
                    throw new UnreadableFileException($"sheet '{name}' has more than the limit of {MaxRows:N0} rows");
                }

                if (HasValue(reader))
                {
                    sheets.Add(
                        new Sheet(this, index, name)
                        {
                            IsHidden = reader.VisibleState is not (null or "visible"),
                            MergesRows = reader.MergeCells?.Any(range => range.ToRow > range.FromRow) ?? false,
                        }
                    );
                }
            }

            return sheets.DistinctBy(sheet => sheet.Name).Count() == sheets.Count
                ? sheets
                : throw new UnreadableFileException("two sheets of the workbook have the same name");
        });

    public IExcelDataReader Open(int sheet) =>
        Guarded(() =>
        {
            _stream.Position = 0;
            IExcelDataReader reader = ExcelReaderFactory.CreateOpenXmlReader(
                _stream,
                new ExcelReaderConfiguration { LeaveOpen = true }
            );
            for (int i = 0; i < sheet; i++)
            {
                reader.NextResult();
            }

            return reader;
        });

    private static bool HasValue(IExcelDataReader reader)
    {
        while (reader.Read())
        {
            if (
                Enumerable
                    .Range(0, reader.FieldCount)
                    .Any(column =>
                        reader.GetValue(column) is { } value
                        && !(value is string text && string.IsNullOrWhiteSpace(text))
                    )
            )
            {
                return true;
            }
        }

        return false;
    }

    /// <returns>Whether it has a cell of the error type.</returns>
    private static bool Check(ZipArchiveEntry part)
    {
        long limit = part.FullName.StartsWith("xl/worksheets/", StringComparison.OrdinalIgnoreCase)
            ? SheetBytes
            : HeldBytes;
        if (part.Length > limit)
        {
            throw new UnreadableFileException(
                $"a part of the workbook unpacks to more than the limit of {limit / 1_000_000:N0} MB; "
                    + "save the sheet as CSV"
            );
        }

        using CheckedMemberStream bytes = new(part);
        const int Overlap = 8;
        byte[] buffer = new byte[1 << 16];
        bool hasErrors = false;
        for (
            int read, run = 0;
            (read = bytes.Read(buffer.AsSpan(Overlap))) > 0;
            buffer.AsSpan(read, Overlap).CopyTo(buffer)
        )
        {
            hasErrors |= buffer.AsSpan(0, Overlap + read).IndexOf(" t=\"e\""u8) >= 0;
            int tag = buffer.AsSpan(Overlap, read).LastIndexOf((byte)'<');
            run = tag < 0 ? run + read : read - tag;
            if (run > BytesBetweenTags)
            {
                throw new UnreadableFileException(
                    $"a cell of the workbook is over the limit of {BytesBetweenTags:N0} bytes"
                );
            }
        }

        return hasErrors;
    }

    private static DateSystem DateSystemOf(ZipArchiveEntry main)
    {
        using CheckedMemberStream bytes = new(main);
        using XmlReader xml = XmlReader.Create(bytes);
        string? date1904 = null;
        string? program = null;
        while (xml.Read())
        {
            date1904 ??= xml.LocalName == "workbookPr" ? xml.GetAttribute("date1904") : null;
            program ??= xml.LocalName == "fileVersion" ? xml.GetAttribute("appName") : null;
        }

        return new DateSystem(
            From1904: date1904 is "1" or "true",
            LibrarySees1904: date1904 is "1",
            HasFalseLeapDay: program != "Calc"
        );
    }
}
