using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using Mortality.Cli.Terminal;
using Mortality.Domain.Names;
using Mortality.Formats;
using Mortality.Formats.Archives;
using Mortality.Formats.Concerns;
using Mortality.Pipeline.Settings;

namespace Mortality.Cli.Commands;

/// <summary>The mapping goes to standard output, and the reason for each guess to standard error.</summary>
internal static class SuggestedMapping
{
    private static readonly JsonSerializerOptions Json = new()
    {
        WriteIndented = true,
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    public static void Print(string path, ReadOptions options, ConfigFolder config)
    {
        HashSet<string> givenNames =
        [
            .. config
                .Required("given-names.txt")
                .Text.Split('\n')
                .SelectMany(line => Folding.Fold(line.Split('#')[0]).Split(' ')),
        ];
        JsonObject sheets = [];
        JsonObject? whole = null;
        try
        {
            using FileStream file = ExtractReader.OpenFile(path);
            foreach (
                Member table in Members
                    .Of(file, options.Aliases)
                    .SelectMany(EverySheet)
                    .DistinctBy(member => member.Sheet?.Name)
            )
            {
                if (Suggest(table, options, givenNames) is not { } suggestion)
                {
                    continue;
                }

                foreach (string remark in suggestion.Remarks)
                {
                    StandardError.Say(table.Sheet is null ? remark : $"{table.Sheet.Name}: {remark}");
                }

                if (table.Sheet is { IsOneOfSeveral: true } sheet)
                {
                    sheets[sheet.Name] = suggestion.Mapping;
                }
                else
                {
                    whole = suggestion.Mapping;
                }
            }
        }
        catch (UnreadableFileException error)
        {
            throw new IOException($"{path} was refused: {error.Message}", error);
        }

        Console.Out.WriteLine((whole ?? new JsonObject { ["sheets"] = sheets }).ToJsonString(Json));
        StandardError.Say(
            $"These are guesses. Correct them, save them as {path}{ColumnMapping.Ending}, and check with: "
                + $"mortality read {path}"
        );
    }

    // Those whose headers are unknown are the very ones that need a mapping.
    private static IEnumerable<Member> EverySheet(Member member) =>
        member.Sheet?.Workbook.Sheets().FindAll(sheet => !sheet.IsHidden) is { Count: > 1 } sheets
            ? sheets.Select(sheet => member with { Sheet = sheet with { IsOneOfSeveral = true } })
            : [member];

    private static MappingSuggestion? Suggest(Member table, ReadOptions options, HashSet<string> givenNames)
    {
        try
        {
            return new MappingSuggestion(table, options, givenNames.Contains);
        }
        catch (UnreadableFileException error) when (table.Sheet is { IsOneOfSeveral: true } sheet)
        {
            StandardError.Say($"{sheet.Name}: {error.Message}");
            return null;
        }
    }
}
