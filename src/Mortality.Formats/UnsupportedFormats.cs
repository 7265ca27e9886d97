using Mortality.Formats.Tables;

namespace Mortality.Formats;

/// <summary>Files that users are likely to bring and that no reader handles. Some would otherwise pass for a supported format.</summary>
internal static class UnsupportedFormats
{
    private const string UseLexis = "counts come from HMD's Deaths_lexis or from plain CSV";

    public static void RefuseByFirstBytes(ReadOnlySpan<byte> start)
    {
        string? cause = start switch
        {
            [(byte)'P', (byte)'K', 3 or 5, 4 or 6, ..] => "a zip archive or an .xlsx or .ods workbook is not supported; unpack it, or save the sheet as CSV",
            [0xD0, 0xCF, 0x11, 0xE0, ..] => "an .xls workbook is not supported; save the sheet as CSV",
            [0x1F, 0x8B, ..] => "the file is gzipped twice; unpack it once",
            [(byte)'B', (byte)'Z', (byte)'h', >= (byte)'1' and <= (byte)'9', ..] or [0xFD, (byte)'7', (byte)'z', ..]
                or [(byte)'7', (byte)'z', 0xBC, 0xAF, ..] or [0x28, 0xB5, 0x2F, 0xFD, ..] => "gzip is the only compression supported; unpack the file",
            _ when start.StartsWith("%PDF"u8) => "a PDF document is not supported; ask its source for CSV",
            _ when start.StartsWith("PAR1"u8) => "Parquet is not supported; export the table as CSV",
            _ => null,
        };
        Refuse(cause);
    }

    public static void RefuseByFirstLine(string line) => Refuse(line.Trim() switch
    {
        "0 HEAD" => "GEDCOM is not supported; export the people as CSV",
        var text when text.StartsWith("NIMEGUE", StringComparison.Ordinal) && text.Contains(';') => "Nimègue exports are not supported; export the acts as CSV with a header",
        ['<', '?' or '!', ..] or ['<', 'h' or 'H', 't' or 'T', ..] => "the file is a web page or XML, as when a download asks for a login; expected CSV or a registry's text file",
        ['{' or '[', '{' or '"', ..] or "{" or "[" => "JSON is not supported; export the table as CSV",
        _ => null,
    });

    /// <summary>Why a table with this header is refused; null if it is none of these.</summary>
    public static string? Describe(Header header) => header switch
    {
        _ when header.Has("Year", "Age", "Female", "Male") && !header.Has("Cohort") =>
            $"an HMD table by year and age (1x1) has no birth cohorts; {UseLexis}",
        _ when header.Has("Year", "Age", "mx", "qx") => $"an HMD life table holds no observed deaths; {UseLexis}",
        _ when header.Has("PopName", "Lexis") => $"HMD's Input Database is not supported; {UseLexis}",
        _ when header.Has("Year", "Age", "Triangle", "Cohort") => $"Kannisto-Thatcher files are not supported; {UseLexis}",
        _ when header.Has("age", "rate", "exposure") => "a table of rates holds no deaths by birth year, and is not supported",
        _ when header.Has("IDNUMBER", "BDATE", "DDATE") => "IDL layout A is not supported; download the country's own file (layout B)",

        // Read as plain CSV, its rows would become deaths.
        _ when header.Names.Count(name => name.Length > 0) == 3 && header.Has("Date de décès", "Code du lieu de décès", "Numéro d'acte de décès") =>
            "INSEE's opposition file is not supported: the people it lists are not hidden in any output",
        _ => null,
    };

    private static void Refuse(string? cause)
    {
        if (cause is not null)
        {
            throw new UnreadableFileException(cause);
        }
    }
}
