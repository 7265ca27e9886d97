namespace Mortality.Formats;

/// <summary>
/// Files that users are likely to bring and that no reader handles. Some would otherwise pass for a supported format.
/// </summary>
internal static class UnsupportedFormats
{
    public static void RefuseByFirstBytes(ReadOnlySpan<byte> start)
    {
        string? cause = start switch
        {
            [(byte)'P', (byte)'K', 3 or 5, 4 or 6, ..] =>
                "a zip archive or a workbook is read only as an extract; unpack it, or save the sheet as CSV",
            [0xD0, 0xCF, 0x11, 0xE0, ..] =>
                "an .xls workbook, or one with a password, is not supported; save the sheet as .xlsx or CSV",
            [0x1F, 0x8B, ..] => "the file is gzipped twice; unpack it once",
            [(byte)'B', (byte)'Z', (byte)'h', >= (byte)'1' and <= (byte)'9', ..]
            or [0xFD, (byte)'7', (byte)'z', ..]
            or [(byte)'7', (byte)'z', 0xBC, 0xAF, ..]
            or [0x28, 0xB5, 0x2F, 0xFD, ..] => "gzip and zip are the only compressions supported; unpack the file",
            _ when start.StartsWith("%PDF"u8) => "a PDF document is not supported; ask its source for CSV",

            _ => null,
        };
        Refuse(cause);
    }

    public static void RefuseByFirstLine(string line) =>
        Refuse(
            line.Trim() switch
            {
                ['<', '?' or '!', ..] or ['<', 'h' or 'H', 't' or 'T', ..] =>
                    "the file is a web page or XML, as when a download asks for a login; "
                        + "expected CSV or a registry's text file",
                ['{' or '[', '{' or '"', ..] or "{" or "[" => "JSON is not supported; export the table as CSV",
                _ => null,
            }
        );

    private static void Refuse(string? cause)
    {
        if (cause is not null)
        {
            throw new UnreadableFileException(cause);
        }
    }
}
