using System.IO.Compression;
using Mortality.Domain.Documents;
using Mortality.Formats.Tables;
using Mortality.Formats.Text;
using Mortality.Formats.Xlsx;

namespace Mortality.Formats.Archives;

/// <summary>Finds the extracts that a file holds. Nothing is written to disk.</summary>
internal static class Members
{
    private const int PackedWorkbookBytes = 100_000_000;

    /// <summary>
    /// At least one, each usable until the next is asked for. A bad member of an archive is given too, and refuses to
    /// be opened.
    /// </summary>
    /// <param name="file">Seekable, read from its start, and left open.</param>
    /// <exception cref="UnreadableFileException">The file is refused whole.</exception>
    public static IEnumerable<Member> Of(Stream file, ColumnAliases aliases, ColumnMapping? mapping = null)
    {
        Member whole = new(null, () => new StreamView(file)) { Mapping = mapping };
        using ZipArchive? archive = Zip.Starts(TextSource.FirstBytes(whole.OpenBytes)) ? Zip.Open(file) : null;
        IEnumerable<Member> members =
            archive is null ? Unwrap(whole, aliases)
            : Workbook.IsOfficeDocument(archive) ? Sheets(whole, new Workbook(file, archive), aliases)
            : InArchive(archive, aliases, mapping);
        foreach (Member member in members)
        {
            yield return member;
        }
    }

    private static IEnumerable<Member> InArchive(ZipArchive archive, ColumnAliases aliases, ColumnMapping? mapping)
    {
        SortedDictionary<string, ZipArchiveEntry> files = Zip.Files(archive);
        string[] extracts =
        [
            .. files.Keys.Where(name => !Zip.IsDocumentation(name) && !ColumnMapping.IsNameOfOne(name)),
        ];
        string[] unread = [.. files.Keys.Except(extracts).Except(extracts.Select(name => name + ColumnMapping.Ending))];
        if (extracts.Length == 0)
        {
            throw new UnreadableFileException("the zip archive holds no extract");
        }

        return extracts.SelectMany(
            (name, index) =>
            {
                try
                {
                    Member member = new(name, () => new CheckedMemberStream(files[name]))
                    {
                        IsZipped = true,
                        Mapping = files.TryGetValue(name + ColumnMapping.Ending, out ZipArchiveEntry? own)
                            ? ColumnMapping.Read(() => new CheckedMemberStream(own))
                            : mapping,
                        Notes =
                            index == 0 && unread.Length > 0
                                ? [$"not read from the same archive: {string.Join(", ", unread)}"]
                                : [],
                    };
                    return Unwrap(member, aliases);
                }
                catch (UnreadableFileException refusal)
                {
                    return [new Member(name, () => throw new UnreadableFileException(refusal.Message))];
                }
            }
        );
    }

    // A workbook is read out of order, so one that is itself packed is held in memory.
    private static List<Member> Unwrap(Member member, ColumnAliases aliases)
    {
        Func<Stream> open = CheckedGzipStream.Starts(TextSource.FirstBytes(member.OpenBytes))
            ? () => new CheckedGzipStream(member.OpenBytes())
            : member.OpenBytes;
        if (!Zip.Starts(TextSource.FirstBytes(open)))
        {
            return [member];
        }

        MemoryStream held = new();
        using Stream bytes = open();
        byte[] buffer = new byte[1 << 16];
        int read;
        while ((read = bytes.Read(buffer)) > 0)
        {
            if (held.Length + read > PackedWorkbookBytes)
            {
                throw new UnreadableFileException(
                    $"it is a workbook or an archive of over {PackedWorkbookBytes / 1_000_000} MB, packed again; "
                        + "unpack it once"
                );
            }

            held.Write(buffer, 0, read);
        }

        using ZipArchive inner = Zip.Open(held);
        if (Workbook.IsOfficeDocument(inner))
        {
            return Sheets(member, new Workbook(held, inner), aliases);
        }

        throw new UnreadableFileException("it is a zip archive that was packed again; unpack it once");
    }

    private static List<Member> Sheets(Member book, Workbook workbook, ColumnAliases aliases)
    {
        List<Sheet> all = workbook.Sheets();
        if (
            book.Mapping?.Sheets.FirstOrDefault(name =>
                !all.Exists(sheet => Header.Key(sheet.Name) == Header.Key(name))
            ) is
            { } absent
        )
        {
            throw new UnreadableFileException(
                $"its mapping names a sheet '{absent}', but the sheets that hold anything are "
                    + $"{string.Join(", ", all.Select(sheet => sheet.Name))}"
            );
        }

        List<Sheet> shown = all.FindAll(sheet => !sheet.IsHidden);
        string[] names = [.. shown.Select(sheet => sheet.Name)];
        Member Of(Sheet sheet) =>
            book with
            {
                Sheet = sheet,
                SheetNames = names,
                Mapping = book.Mapping?.ForSheet(sheet.Name),
            };
        List<(Sheet Sheet, RecordKind? Kind)> tables = [];
        foreach (Sheet sheet in shown.Count > 1 ? shown : [])
        {
            if (IsKnown(Of(sheet with { IsOneOfSeveral = true }), aliases, out RecordKind? kind))
            {
                tables.Add((sheet, kind));
            }
        }

        if (tables.Count == 0)
        {
            tables.Add(
                (
                    shown.FirstOrDefault()
                        ?? throw new UnreadableFileException("the workbook is empty, or all its sheets are hidden"),
                    null
                )
            );
        }

        string[] notes =
        [
            .. all.Except(tables.Select(table => table.Sheet))
                .Select(sheet =>
                    $"sheet '{sheet.Name}' {(sheet.IsHidden ? "is hidden" : "has no known header")} and was not read"
                ),
        ];
        if (tables is [var only])
        {
            return [Of(only.Sheet) with { Notes = [.. book.Notes, .. notes] }];
        }

        return
        [
            .. tables.Select(
                (table, index) =>
                    Of(table.Sheet with { IsOneOfSeveral = true }) with
                    {
                        Name = book.Name is null ? table.Sheet.Name : $"{book.Name}/{table.Sheet.Name}",
                        OwnKind = table.Kind,
                        IsBesideKnownKinds = tables.Exists(other => other.Kind is not null),
                        Notes = index == 0 ? [.. book.Notes, .. notes] : [],
                    }
            ),
        ];
    }

    // A sheet that is refused for any other cause is a table, and its refusal must be seen.
    private static bool IsKnown(Member sheet, ColumnAliases aliases, out RecordKind? kind)
    {
        kind = null;
        try
        {
            Layout layout = Recognition.LayoutOf(sheet.OpenText(), sheet.Adapt(new ReadOptions { Aliases = aliases }));
            kind = layout.ShowsKind ? layout.Kind : null;
            return true;
        }
        catch (UnreadableFileException refusal)
        {
            return !refusal.IsUnknownFormat;
        }
    }
}
