using System.IO.Compression;
using System.Text;
using Mortality.Formats.Archives;

namespace Mortality.Formats.Xlsx;

/// <summary>
/// Excel has no dates before 1900. Other programs write them as negative numbers, some counted from 30 December 1899
/// and some from the 31st. Most claim to be Excel, so each is told by its habits.
/// </summary>
internal static class WorkbookWriter
{
    /// <returns>
    /// The days after 30 December 1899 from which it counts such dates; null if the writer cannot be told.
    /// </returns>
    public static int? DayZeroBefore1900(ZipArchive parts)
    {
        string application = Start(parts, "docProps/app.xml");
        string workbook = Start(parts, "xl/workbook.xml");
        bool Says(string text, string words) => text.Contains(words, StringComparison.OrdinalIgnoreCase);

        // openpyxl gives its own version as Excel's.
        if (
            Says(application, "LibreOffice")
            || Says(application, "SheetJS")
            || Says(application, "openpyxl")
            || Says(application, "<AppVersion>3.")
            || Says(application, "<AppVersion>2.")
        )
        {
            return 0;
        }

        bool isXlsxWriter = Says(application, "<AppVersion>12.0000<") && Says(workbook, "rupBuild=\"4505\"");
        bool isOpenxlsx =
            !Says(workbook, "<fileVersion")
            && !Says(application, "<AppVersion>")
            && Says(workbook, "date1904=\"false\"")
            && parts.GetEntry("xl/printerSettings/printerSettings1.bin") is not null;
        return isXlsxWriter || isOpenxlsx ? 1 : null;
    }

    private static string Start(ZipArchive parts, string name)
    {
        if (parts.GetEntry(name) is not { } part)
        {
            return "";
        }

        using CheckedMemberStream bytes = new(part);
        byte[] start = new byte[1 << 14];
        return Encoding.UTF8.GetString(start, 0, bytes.ReadAtLeast(start, start.Length, throwOnEndOfStream: false));
    }
}
