using Mortality.Domain.Documents;
using Mortality.Formats.Gedcom;
using Mortality.Formats.Hmd;
using Mortality.Formats.Idl;
using Mortality.Formats.Insee;
using Mortality.Formats.KannistoThatcher;
using Mortality.Formats.Nimegue;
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
        if (GedcomLayout.Fits(head[0].Text))
        {
            return new GedcomLayout(source, options);
        }

        Layout layout = NimegueLayout.Recognise(head, source, options.Kind) is { } acts ? acts
            : FindHeader(head, options.Aliases) is { } header ? Headed(header, source, options)
            : InseeFixedWidthLayout.Recognise(head) ?? KannistoThatcherLayout.WithoutHeader(head, options) ?? throw new UnreadableFileException(
                $"the format is unknown: its first {LinesSearched} lines hold no INSEE record, and no header with two known columns "
                + "such as surname, birth_date or death_date; other headers can be given in a mapping beside the file, or in column-aliases.json")
            { IsUnknownFormat = true };

        return options.Kind is { } wanted && wanted != layout.Kind
            ? throw new UnreadableFileException($"the file holds {layout.Kind.Folder()} ({layout.Format}), not {wanted.Folder()}")
            : layout;
    }

    private static Layout Headed(Header header, TextSource source, ReadOptions options)
    {
        header.RefuseDataAbove();
        return Published(header)?.Invoke(header) ?? Aggregated(header)?.Invoke(source, options) ?? PlainLayout.For(header, options);
    }

    private static Func<Header, Layout>? Published(Header header) => header switch
    {
        _ when OppositionLayout.Fits(header) => h => new OppositionLayout(h),
        _ when InseeCsvLayout.Fits(header) => h => new InseeCsvLayout(h),
        _ when IdlLayout.Fits(header) => h => new IdlLayout(h),
        _ when IdlCompleteLayout.Fits(header) => h => new IdlCompleteLayout(new ColumnMap(h)),
        _ when InputDatabaseLayout.Fits(header) => InputDatabaseLayout.For,
        _ => null,
    };

    // Their columns do not say all that they hold.
    private static Func<TextSource, ReadOptions, Layout>? Aggregated(Header header) => header switch
    {
        _ when KannistoThatcherLayout.Fits(header) => (_, options) => KannistoThatcherLayout.For(header, options),
        _ when HmdTables.Fits(header) => (source, options) => HmdTables.For(header, source, options),
        _ => null,
    };

    private static Header? FindHeader(List<(int Number, string Text)> head, ColumnAliases aliases) => HeaderSearch.Find(
        head,
        header => Published(header) is not null || Aggregated(header) is not null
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
