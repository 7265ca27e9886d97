using System.CommandLine;
using System.Text;
using System.Text.Json;
using Mortality.Pipeline.Releases;
using Spectre.Console;
using Table = Spectre.Console.Table;

namespace Mortality.Cli.Terminal;

/// <summary>A command's results: for people, as JSON, or in a file. Users' text is never read as markup.</summary>
internal static class Output
{
    public static Option<bool> JsonOption() => new("--json") { Description = "Print JSON in place of tables" };

    public static void Json<T>(T result) =>
        Console.Out.Write(JsonSerializer.Serialize(result, ReleaseDraft.Json) + "\n");

    public static void Print<T>(T result, bool json, Action<T> forPeople)
    {
        if (json)
        {
            Json(result);
        }
        else
        {
            forPeople(result);
        }
    }

    /// <summary>Not through Spectre, which would fold a long path.</summary>
    public static void Line(string text) => Console.WriteLine(StandardError.Printable(text));

    /// <summary>Columns of numbers are aligned to the right. A table without rows is not printed.</summary>
    /// <param name="keepFirstWhole">For ids, which cannot be copied once folded.</param>
    public static void Table(string[] header, IEnumerable<string[]> rows, bool keepFirstWhole = false)
    {
        string[][] cells = [.. rows];
        if (cells.Length == 0)
        {
            return;
        }

        Table table = new Table().Border(TableBorder.Simple);
        foreach ((int column, string name) in header.Index())
        {
            bool numeric = cells.All(row =>
                row[column].All(c => char.IsAsciiDigit(c) || c is '.' or ',' or '-' or '+' or '%')
            );
            table.AddColumn(
                new TableColumn(new Text(name))
                {
                    Alignment = numeric ? Justify.Right : Justify.Left,
                    NoWrap = keepFirstWhole && column == 0,
                }
            );
        }

        foreach (string[] row in cells)
        {
            table.AddRow(row.Select(cell => new Text(StandardError.Printable(cell))));
        }

        if (Console.IsOutputRedirected)
        {
            AnsiConsole.Profile.Width = 200;
        }

        AnsiConsole.Write(table);
    }

    /// <param name="forSpreadsheet">Adds the byte-order mark without which Excel garbles accents.</param>
    public static void WriteFile(string path, Action<TextWriter> write, bool forSpreadsheet = false)
    {
        new FileInfo(path).Directory?.Create();
        using StreamWriter writer = new(path, append: false, new UTF8Encoding(forSpreadsheet), 1 << 16);
        write(writer);
    }
}
