using System.Security;

namespace Mortality.Formats.Tests.Xlsx;

/// <summary>Writes SpreadsheetML by hand, so that the library is not tested against itself.</summary>
internal static class Book
{
    private const string Main = "xmlns='http://schemas.openxmlformats.org/spreadsheetml/2006/main'";
    private const string Relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    public static string Number(object value) => $"<c><v>{value}</v></c>";

    public static string Date(int serial) => $"<c s='1'><v>{serial}</v></c>";

    public static string Month(int serial) => $"<c s='2'><v>{serial}</v></c>";

    public static string FiveDigits(int code) => $"<c s='3'><v>{code}</v></c>";

    /// <param name="cells">Text, or what the methods above give.</param>
    public static string Row(int number, params string[] cells) =>
        $"<row r='{number}'>{string.Concat(cells.Select(cell => cell.StartsWith("<c", StringComparison.Ordinal) ? cell : $"<c t='inlineStr'><is><t>{SecurityElement.Escape(cell)}</t></is></c>"))}</row>";

    public static string Rows(string csv) =>
        string.Concat(csv.Trim().Split('\n').Select((line, i) => Row(i + 1, line.Split(','))));

    public static byte[] Of(string rows, string settings = "") => Zipped.Texts(Parts(settings, ("One", rows)));

    /// <param name="sheets">One named Hidden is hidden.</param>
    public static (string Name, string Text)[] Parts(string settings, params (string Name, string Rows)[] sheets) =>
        [
            ("[Content_Types].xml", "<Types xmlns='http://schemas.openxmlformats.org/package/2006/content-types'/>"),
            (
                "_rels/.rels",
                Related($"<Relationship Id='w' Type='{Relations}/officeDocument' Target='xl/workbook.xml'/>")
            ),
            (
                "xl/workbook.xml",
                $"<workbook {Main} xmlns:r='{Relations}'>{settings}<sheets>"
                    + string.Concat(
                        sheets.Select(
                            (sheet, i) =>
                                $"<sheet name='{sheet.Name}' sheetId='{i + 1}' r:id='s{i}' "
                                + $"state='{(sheet.Name == "Hidden" ? "hidden" : "visible")}'/>"
                        )
                    )
                    + "</sheets></workbook>"
            ),
            (
                "xl/_rels/workbook.xml.rels",
                Related(
                    $"<Relationship Id='y' Type='{Relations}/styles' Target='styles.xml'/>"
                        + string.Concat(
                            sheets.Select(
                                (_, i) =>
                                    $"<Relationship Id='s{i}' Type='{Relations}/worksheet' "
                                    + $"Target='worksheets/{i}.xml'/>"
                            )
                        )
                )
            ),
            (
                "xl/styles.xml",
                $"<styleSheet {Main}><numFmts><numFmt numFmtId='164' formatCode='00000'/></numFmts><cellStyleXfs><xf "
                    + "numFmtId='0'/></cellStyleXfs><cellXfs>"
                    + "<xf numFmtId='0'/><xf numFmtId='14' xfId='0'/><xf numFmtId='17' xfId='0' "
                    + "applyNumberFormat='true'/><xf numFmtId='164' applyNumberFormat='1'/></cellXfs></styleSheet>"
            ),
            .. sheets.Select(
                (sheet, i) =>
                    ($"xl/worksheets/{i}.xml", $"<worksheet {Main}><sheetData>{sheet.Rows}</sheetData></worksheet>")
            ),
        ];

    private static string Related(string list) =>
        $"<Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'>{list}</Relationships>";
}
