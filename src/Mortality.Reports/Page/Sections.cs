using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Components;

namespace Mortality.Reports.Page;

/// <summary>
/// Each section decides for itself whether it has anything to show, so the contents are read from the page.
/// </summary>
internal static partial class Sections
{
    public static IEnumerable<(string Id, MarkupString Heading)> In(string chapterHtml) =>
        Opening()
            .Matches(chapterHtml)
            .Select(match => (match.Groups["id"].Value, new MarkupString(match.Groups["heading"].Value)));

    [GeneratedRegex("""<section id="(?<id>[^"]+)">\s*<h3>(?<heading>[^<]*)</h3>""")]
    private static partial Regex Opening();
}
