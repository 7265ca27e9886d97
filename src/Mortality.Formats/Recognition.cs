using Mortality.Domain.Documents;
using Mortality.Formats.Eurostat;
using Mortality.Formats.Gedcom;
using Mortality.Formats.Hmd;
using Mortality.Formats.Idl;
using Mortality.Formats.Insee;
using Mortality.Formats.KannistoThatcher;
using Mortality.Formats.Nimegue;
using Mortality.Formats.OpenArchives;
using Mortality.Formats.Plain;
using Mortality.Formats.Tables;
using Mortality.Formats.Text;

namespace Mortality.Formats;

/// <summary>Tells a file's format from its first lines.</summary>
internal static class Recognition
{
    public static Layout LayoutOf(TextSource source, ReadOptions options)
    {
        Layout layout = Recognise(source, options)
            ?? throw new UnreadableFileException(
                $"the format is unknown: its first {TextSource.HeadLines} lines hold no INSEE record, "
                    + "and no header with two known columns "
                    + "such as surname, birth_date or death_date; other headers can be given in a mapping beside the "
                    + "file, which 'mortality read --suggest-mapping' starts, or in column-aliases.json"
            )
            {
                IsUnknownFormat = true,
            };

        if (options.Kind is { } wanted && wanted != layout.Kind)
        {
            string advice = layout switch
            {
                PlainLayout plain when plain.AdviceFor(wanted) is { } remedy => $"; {remedy}",
                PlainActs => $"; {layout.Notes[0]}",
                _ => "",
            };
            throw new UnreadableFileException(
                $"the file holds {layout.Kind.Folder()} ({layout.Format}), not {wanted.Folder()}{advice}"
            );
        }

        return layout;
    }

    private static Layout? Recognise(TextSource source, ReadOptions options)
    {
        List<(int Number, string Text)> head = source.Head();
        UnsupportedFormats.RefuseByFirstLine(head[0].Text);
        if (GedcomLayout.Fits(head[0].Text))
        {
            return new GedcomLayout(source, options);
        }

        if (NimegueLayout.Recognise(head, source, options.Kind) is { } acts)
        {
            return acts;
        }

        if (HeaderSearch.Find(head, candidate => KnownColumns(candidate, options.Aliases)) is { } header)
        {
            header.RefuseDataAbove();
            return Published(header)?.Invoke(source, options) ?? Plain(header, source, options);
        }

        return InseeFixedWidthLayout.Recognise(head) ?? KannistoThatcherLayout.WithoutHeader(head, options);
    }

    private static Layout Plain(Header header, TextSource source, ReadOptions options)
    {
        if (options.KindHeader is { } kind && !header.Has(kind))
        {
            throw new UnreadableFileException(
                $"its {ColumnMapping.Ending} file is wrong: the kind '{kind}' is neither one of {ActTypes.Listed}, "
                    + $"nor a header of the table"
            );
        }

        return PlainLayout.For(header, source, options);
    }

    // The layout is made only once the header is chosen, since making it may read the whole file, or refuse it.
    private static Func<TextSource, ReadOptions, Layout>? Published(Header header) =>
        header switch
        {
            _ when OppositionLayout.Fits(header) => (_, _) => new OppositionLayout(new ColumnMap(header)),
            _ when InseeCsvLayout.Fits(header) => (_, _) => new InseeCsvLayout(header),
            _ when MatchIdLayout.Fits(header) => (_, _) => MatchIdLayout.For(header),
            _ when OpenArchivesLayout.Fits(header) => (source, options) =>
                OpenArchivesLayout.For(header, source, options.Kind),
            _ when EurostatColumns.Fit(header) => (source, options) => EurostatLayout.For(header, source, options),
            _ when IdlCountryLayout.Fits(header) => (_, _) => new IdlCountryLayout(new ColumnMap(header)),
            _ when IdlCompleteLayout.Fits(header) => (_, _) => new IdlCompleteLayout(new ColumnMap(header)),
            _ when InputDatabaseLayout.Fits(header) => (_, _) => InputDatabaseLayout.For(header),
            _ when KannistoThatcherLayout.Fits(header) => (_, options) => KannistoThatcherLayout.For(header, options),
            _ when HmdTables.Fits(header) => (source, options) => HmdTables.For(header, source, options),
            _ => null,
        };

    // Only published tables are padded with spaces: any sentence could pass for such a header.
    private static int KnownColumns(Header header, ColumnAliases aliases)
    {
        if (Published(header) is not null)
        {
            return int.MaxValue;
        }

        if (header.Separator == Header.Spaces)
        {
            return 0;
        }

        return header.Names.Count(aliases.Knows);
    }
}
