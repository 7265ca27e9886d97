using Mortality.Domain.Documents;
using Mortality.Formats.Hmd;
using Mortality.Formats.Idl;
using Mortality.Formats.Insee;
using Mortality.Formats.Plain;
using Mortality.Formats.Tables;
using Mortality.Formats.Text;

namespace Mortality.Formats;

/// <summary>Tells a file's format from its first lines.</summary>
internal static class Recognition
{
    private const int LinesSearched = 50;

    public static Layout LayoutOf(TextSource source, ReadOptions options)
    {
        List<(int Number, string Text)> head = Head(source);
        UnsupportedFormats.RefuseByFirstLine(head[0].Text);
        Layout layout = FindHeader(head, options.Aliases) is { } header
            ? Headed(header, options)
            : InseeFixedWidthLayout.Recognise(head) ?? throw new UnreadableFileException(
                $"the format is unknown: its first {LinesSearched} lines hold no INSEE record, and no header with two known columns "
                + "such as surname, birth_date or death_date; other headers can be added to column-aliases.json");

        return options.Kind is { } wanted && wanted != layout.Kind
            ? throw new UnreadableFileException($"the file holds {layout.Kind.Folder()} ({layout.Format}), not {wanted.Folder()}")
            : layout;
    }

    private static Layout Headed(Header header, ReadOptions options)
    {
        if (UnsupportedFormats.Describe(header) is { } cause)
        {
            throw new UnreadableFileException(cause);
        }

        header.RefuseDataAbove();
        return Published(header)?.Invoke(header) ?? PlainLayout.For(header, options);
    }

    private static Func<Header, Layout>? Published(Header header) => header switch
    {
        _ when InseeCsvLayout.Fits(header) => h => new InseeCsvLayout(h),
        _ when IdlLayout.Fits(header) => h => new IdlLayout(h),
        _ when DeathsLexisLayout.Fits(header) => h => new DeathsLexisLayout(h),
        _ => null,
    };

    private static Header? FindHeader(List<(int Number, string Text)> head, ColumnAliases aliases) => HeaderSearch.Find(
        head,
        header => Published(header) is not null || UnsupportedFormats.Describe(header) is not null
            ? int.MaxValue
            : header.Separator == Header.Spaces ? 0 : header.Names.Count(name => aliases.ColumnOf(name) is not null));

    public static List<(int Number, string Text)> Head(TextSource source)
    {
        using LineReader lines = source.OpenLines();
        List<(int, string)> head = [];
        while (head.Count < LinesSearched && lines.Read(out Line line))
        {
            head.Add((line.Number, line.ToString()));
        }

        return head.Count > 0 ? head : throw new UnreadableFileException("the file is empty");
    }
}
