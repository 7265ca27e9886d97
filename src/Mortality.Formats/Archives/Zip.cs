using System.IO.Compression;
using Mortality.Formats.Text;

namespace Mortality.Formats.Archives;

/// <summary>Opens a zip archive within the limits, and lists the members that may be extracts.</summary>
internal static class Zip
{
    private static readonly string[] DocumentationStarts = ["README", "LISEZ", "LEESMIJ", "LICENSE", "LICENCE"];
    private static readonly string[] DocumentationEndings = [".pdf", ".doc", ".docx", ".odt", ".md"];

    public static bool Starts(ReadOnlySpan<byte> bytes) =>
        bytes is [(byte)'P', (byte)'K', 3, 4, ..] or [(byte)'P', (byte)'K', 5, 6, ..];

    // A wild offset in a damaged directory shows as a bad argument or a failed seek.
    public static bool IsDamage(Exception error) =>
        error is InvalidDataException or ArgumentException or NotSupportedException or EndOfStreamException;

    /// <param name="stream">Seekable, and left open.</param>
    public static ZipArchive Open(Stream stream)
    {
        try
        {
            ZipArchive archive = new(stream, ZipArchiveMode.Read, leaveOpen: true);
            if (archive.Entries.Count > Limits.ArchiveMembers)
            {
                throw new UnreadableFileException(
                    $"the zip archive has more than the limit of {Limits.ArchiveMembers:N0} members"
                );
            }

            // Members can share their packed bytes. One that is too large by itself is refused alone, when it is
            // opened.
            Limits.CheckUnpacked(
                stream.Length,
                archive
                    .Entries.Where(entry => Limits.Allow(entry.CompressedLength, entry.Length))
                    .Sum(entry => entry.Length)
            );
            return archive;
        }
        catch (Exception error) when (IsDamage(error))
        {
            throw new UnreadableFileException(
                "the zip archive or workbook is truncated or damaged; copy or download the file again"
            );
        }
    }

    /// <summary>By name, without folders and what operating systems add.</summary>
    public static SortedDictionary<string, ZipArchiveEntry> Files(ZipArchive archive)
    {
        SortedDictionary<string, ZipArchiveEntry> files = new(StringComparer.Ordinal);
        foreach (ZipArchiveEntry entry in archive.Entries)
        {
            string name = Printable(entry.FullName).Replace('\\', '/');
            string[] steps = [.. name.Split('/').Where(step => step is not ("" or "." or ".."))];
            if (
                name.EndsWith('/')
                || steps.Length == 0
                || steps.Any(step => step is ['.', ..] or ['~', '$', ..] or "__MACOSX" or "Thumbs.db" or "desktop.ini")
            )
            {
                continue;
            }

            if (!files.TryAdd(string.Join('/', steps), entry))
            {
                throw new UnreadableFileException($"the zip archive has two members named {name}");
            }
        }

        return files;
    }

    public static bool IsDocumentation(string member) =>
        DocumentationStarts.Any(start => Path.GetFileName(member).StartsWith(start, StringComparison.OrdinalIgnoreCase))
        || DocumentationEndings.Any(ending => member.EndsWith(ending, StringComparison.OrdinalIgnoreCase));

    /// <summary>A name from inside a file goes to terminals and logs.</summary>
    public static string Printable(string name) => string.Concat(name.Select(c => char.IsControl(c) ? '_' : c));
}
