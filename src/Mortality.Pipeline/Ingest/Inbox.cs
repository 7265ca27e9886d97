using Mortality.Domain.Documents;
using Mortality.Formats;
using Mortality.Pipeline.Settings;
using Mortality.Storage;

namespace Mortality.Pipeline.Ingest;

/// <param name="Path">From the inbox, with forward slashes.</param>
internal sealed record InboxFile(string Path, string FullPath, RecordKind Kind);

/// <param name="Settings">The text of its <c>population.json</c>.</param>
internal sealed record InboxPopulation(string Name, string? Settings, IReadOnlyList<InboxFile> Files);

/// <summary>What lies in the inbox at the start of a run. Nothing there is ever changed.</summary>
/// <param name="Notices">What was passed over, since a misplaced file would otherwise go unnoticed.</param>
internal sealed record Inbox(IReadOnlyList<InboxPopulation> Populations, IReadOnlyList<string> Notices)
{
    private const string Layout = "Extracts go in <population>/deaths, births, counts or evidence.";

    // What browsers, editors and copying tools leave beside a file.
    private static readonly string[] TemporaryEndings =
    [
        ".part",
        ".partial",
        ".filepart",
        ".crdownload",
        ".tmp",
        ".swp",
        "~",
        "Thumbs.db",
        "desktop.ini",
    ];

    /// <exception cref="SettingsException">The folder cannot be an inbox.</exception>
    public static Inbox Scan(StudyFolders folders)
    {
        DirectoryInfo root = Check(folders);
        List<string> notices =
        [
            .. Entries(root).OfType<FileInfo>().Select(file => $"{file.Name} was not read. {Layout}"),
        ];
        List<InboxPopulation> populations = [];
        foreach (DirectoryInfo folder in Entries(root).OfType<DirectoryInfo>())
        {
            List<InboxFile> files = [];
            string? settings = null;
            foreach (FileSystemInfo entry in Entries(folder))
            {
                if (entry is DirectoryInfo extracts && KindOf(extracts) is { } kind)
                {
                    files.AddRange(
                        FilesUnder(extracts)
                            .Select(file => new InboxFile(
                                Path.GetRelativePath(root.FullName, file.FullName).Replace('\\', '/'),
                                file.FullName,
                                kind
                            ))
                    );
                }
                else if (
                    entry is FileInfo
                    && entry.Name.Equals(PopulationSettings.FileName, StringComparison.OrdinalIgnoreCase)
                )
                {
                    settings = EditedText.Read(entry.FullName);
                }
                else
                {
                    notices.Add($"{folder.Name}/{entry.Name} was not read. {Layout}");
                }
            }

            notices.AddRange(
                files
                    .Where(file =>
                        ColumnMapping.IsNameOfOne(file.Path)
                        && !files.Exists(extract => extract.Path + ColumnMapping.Ending == file.Path)
                    )
                    .Select(file =>
                        $"{file.Path} was not used. "
                        + $"A mapping has the whole name of its extract, followed by {ColumnMapping.Ending}."
                    )
            );
            files.RemoveAll(file => ColumnMapping.IsNameOfOne(file.Path));

            // A population is remembered for good, so a stray folder must not become one.
            if (files.Count > 0 || settings is not null)
            {
                populations.Add(new InboxPopulation(folder.Name, settings, files));
            }
        }

        return new Inbox(
            populations,
            populations.Count == 0 ? [.. notices, $"The inbox holds no population. {Layout}"] : notices
        );
    }

    /// <summary>The paths of those extracts whose files are no longer here.</summary>
    public string[] Departed(IEnumerable<CurrentExtract> extracts)
    {
        HashSet<string> present = [.. Populations.SelectMany(population => population.Files).Select(file => file.Path)];

        // The path of a member goes on past that of its archive.
        bool IsPresent(string path)
        {
            int slash = path.LastIndexOf('/');
            return present.Contains(path) || (slash > 0 && IsPresent(path[..slash]));
        }

        return [.. extracts.Where(current => !current.Paths.Any(IsPresent)).Select(current => current.Path)];
    }

    private static DirectoryInfo Check(StudyFolders folders)
    {
        DirectoryInfo root = new(folders.Inbox);
        if (!root.Exists)
        {
            throw new SettingsException($"There is no inbox folder at {root.FullName}. Name one with --inbox.");
        }

        if (
            Entries(root)
                .OfType<DirectoryInfo>()
                .FirstOrDefault(folder => KindOf(folder) is not null && Entries(folder).OfType<FileInfo>().Any()) is
            { } kind
        )
        {
            throw new SettingsException(
                $"{root.FullName} holds {kind.Name}/ itself, so it looks like one population's folder. "
                    + "Give --inbox the folder above it."
            );
        }

        string fromInbox = Path.GetRelativePath(root.FullName, Path.GetFullPath(folders.Data));
        if (fromInbox.Split(Path.DirectorySeparatorChar)[0] == ".." || Path.IsPathRooted(fromInbox))
        {
            return root;
        }

        throw new SettingsException(
            "The data folder lies inside the inbox, which Mortality never writes to. Name another with --data."
        );
    }

    private static RecordKind? KindOf(DirectoryInfo folder) =>
        Enum.GetValues<RecordKind>()
            .Cast<RecordKind?>()
            .FirstOrDefault(kind =>
                kind != RecordKind.Rates && folder.Name.Equals(kind?.Folder(), StringComparison.OrdinalIgnoreCase)
            );

    // A linked folder below this level is not followed: it could lead back up.
    private static IEnumerable<FileInfo> FilesUnder(DirectoryInfo folder) =>
        Entries(folder)
            .SelectMany(entry =>
                entry is DirectoryInfo { LinkTarget: null } inner
                    ? FilesUnder(inner)
                    : [entry as FileInfo ?? new FileInfo(entry.FullName)]
            );

    private static IEnumerable<FileSystemInfo> Entries(DirectoryInfo folder) =>
        folder
            .EnumerateFileSystemInfos()
            .Where(entry =>
                entry.Name is not (['.', ..] or ['~', '$', ..] or "__MACOSX")
                && !entry.Name.StartsWith("README", StringComparison.OrdinalIgnoreCase)
            )
            .Where(entry =>
                !TemporaryEndings.Any(ending => entry.Name.EndsWith(ending, StringComparison.OrdinalIgnoreCase))
            )
            .OrderBy(entry => entry.Name, StringComparer.Ordinal);
}
