using System.Text.Json.Nodes;
using Mortality.Reports.Language;

namespace Mortality.Pipeline.Tests;

/// <summary>The English messages that a release holds, and that its report repeats.</summary>
internal static class ReleaseMessages
{
    private static readonly string[] Properties =
    [
        "conclusion",
        "message",
        "notices",
        "notes",
        "concerns",
        "format",
        "encoding",
        "reason",
    ];

    private static readonly string[] Tables = ["cohorts.csv", "rejected.csv", "warnings.csv"];

    public static void AssertTranslated(string release)
    {
        string[] messages = In(release);
        Assert.NotEmpty(messages);
        Assert.All(ReportLanguage.All.Where(language => language != Translation.English), language =>
            Assert.Equal("", string.Join('\n', messages.Where(english => language.MessageOrNull(english) is null)))
        );
    }

    private static string[] In(string release)
    {
        string[] files = Directory.GetFiles(release, "*", SearchOption.AllDirectories);
        IEnumerable<string> inJson = files
            .Where(path => Path.GetFileName(path) is "manifest.json" or "fits.json")
            .SelectMany(path => Within(JsonNode.Parse(File.ReadAllText(path)), isMessage: false));
        IEnumerable<string> inTables = files
            .Where(path => Tables.Contains(Path.GetFileName(path)))
            .SelectMany(path => Csv.Read(path))
            .Select(row => row["reason"]);
        return [.. inJson.Concat(inTables).Where(message => message != "").Distinct()];
    }

    private static IEnumerable<string> Within(JsonNode node, bool isMessage) =>
        node switch
        {
            JsonObject members => members.SelectMany(member => Within(member.Value, Properties.Contains(member.Key))),
            JsonArray items => items.SelectMany(item => Within(item, isMessage)),
            JsonValue value when isMessage && value.TryGetValue(out string text) => [text],
            _ => [],
        };
}
