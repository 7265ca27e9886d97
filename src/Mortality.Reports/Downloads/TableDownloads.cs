using System.Net;
using System.Text.RegularExpressions;
using static Mortality.Reports.Language.ReportLanguage;

namespace Mortality.Reports.Downloads;

/// <summary>
/// Puts under each table of a finished page a link that holds it as CSV. The page is the report's own: its tables do
/// not nest, and all text in it is encoded, so that each <c>&lt;</c> opens a tag.
/// </summary>
internal static partial class TableDownloads
{
    public static string AddTo(string page)
    {
        TableCsv csv = new();
        string label = WebUtility.HtmlEncode(Say["Download the table (CSV)"]);
        string section = "report";
        int tables = 0;
        return SectionOrTable()
            .Replace(page, match =>
            {
                if (match.Groups["section"] is { Success: true } id)
                {
                    section = id.Value;
                    return match.Value;
                }

                string file = $"{section}-table-{++tables}.csv";
                string data = Uri.EscapeDataString(csv.Of([.. Row().Matches(match.Value).Select(CellsOf)]));
                return $"""{match.Value}<a class="download" download="{file}" href="data:text/csv;charset=utf-8,{data}">{label}</a>""";
            });
    }

    private static List<TableCell> CellsOf(Match row)
    {
        List<TableCell> cells = [];
        foreach (Match cell in Cell().Matches(row.Value))
        {
            string attributes = cell.Groups["attributes"].Value;
            string html = Origin().Replace(cell.Groups["html"].Value, " ($1)");
            string text = Spaces().Replace(WebUtility.HtmlDecode(Tag().Replace(html, "")), " ").Trim();
            int width = Span().Match(attributes) is { Success: true } span
                ? int.Parse(span.Groups[1].Value, Say.NumberFormat)
                : 1;
            bool isHeading = attributes.Contains("scope=\"col\"", StringComparison.Ordinal);
            bool isWords = Words().IsMatch(attributes);
            for (int i = 0; i < width; i++)
            {
                cells.Add(
                    isHeading && width > 1
                        ? new TableCell($"{text} {i + 1}", isWords)
                        : new TableCell(i == 0 ? text : "", isWords)
                );
            }
        }

        return cells;
    }

    [GeneratedRegex("""<section[^>]* id="(?<section>[^"]+)"|<table.*?</table>""", RegexOptions.Singleline)]
    private static partial Regex SectionOrTable();

    [GeneratedRegex("<tr[ >].*?</tr>", RegexOptions.Singleline)]
    private static partial Regex Row();

    [GeneratedRegex("<t[hd](?<attributes>[^>]*)>(?<html>.*?)</t[hd]>", RegexOptions.Singleline)]
    private static partial Regex Cell();

    // A second line of a cell.
    [GeneratedRegex("""<span class="aside origin">([^<]*)</span>""")]
    private static partial Regex Origin();

    // With what is only there for the eye.
    [GeneratedRegex("""<span aria-hidden="true">[^<]*</span>|<[^>]*>""")]
    private static partial Regex Tag();

    [GeneratedRegex(@"[ \t\r\n]+")]
    private static partial Regex Spaces();

    [GeneratedRegex(@"colspan=""(\d+)")]
    private static partial Regex Span();

    [GeneratedRegex(@"\bwords\b")]
    private static partial Regex Words();
}
