using System.Text;
using Mortality.Formats.Tables;
using Mortality.Formats.Text;

namespace Mortality.Formats;

/// <summary>
/// What the headers of one file stand for, from the file of the same name with <see cref="Ending"/> added.
/// </summary>
internal sealed class ColumnMapping
{
    public const string Ending = ".mapping.json";

    private const int MaxCharacters = 100_000;

    private readonly ColumnAliases _own;

    private ColumnMapping(string text)
    {
        Text = text;
        _own = ColumnAliases.ParseMapping(text);
    }

    public string Text { get; }

    public static bool IsNameOfOne(string name) => name.EndsWith(Ending, StringComparison.OrdinalIgnoreCase);

    public static ColumnMapping? Beside(string path) =>
        File.Exists(path + Ending) ? Read(() => File.OpenRead(path + Ending)) : null;

    /// <exception cref="UnreadableFileException">
    /// Which refuses the extract, since it would be misread without its mapping.
    /// </exception>
    public static ColumnMapping Read(Func<Stream> open)
    {
        try
        {
            using LineReader lines = new TextSource(open).OpenLines();
            StringBuilder text = new();
            for (int last = 1; lines.Read(out Line line); last = line.Number)
            {
                if (text.Length + line.Number > MaxCharacters)
                {
                    throw new FormatException($"it is over {MaxCharacters:N0} characters long");
                }

                text.Append('\n', line.Number - last).Append(line.ToString());
            }

            return new ColumnMapping(text.ToString());
        }
        catch (Exception error) when (error is FormatException or UnreadableFileException)
        {
            throw new UnreadableFileException($"its {Ending} file is wrong: {error.Message}");
        }
    }

    public ColumnAliases Over(ColumnAliases aliases) => aliases.OverriddenBy(_own);

    /// <summary>A header that is mistyped in the mapping would otherwise cost a column unnoticed.</summary>
    public string NoteOn(IEnumerable<string> headers)
    {
        HashSet<string> present = [.. headers.Select(Header.Key)];
        string[] absent = [.. _own.Listed.Where(header => !present.Contains(Header.Key(header)))];
        return absent.Length == 0
            ? "read with its mapping"
            : $"its mapping names headers that it lacks: {string.Join(", ", absent)}";
    }
}
