using System.IO.Compression;
using System.Text;

namespace Mortality.Pipeline.Releases;

/// <summary>A release as one zip file: its manifest, the files that this lists, and a guide to them.</summary>
internal sealed class ReleaseArchive(string folder, Manifest manifest)
{
    public string FileName => $"{Name}.zip";

    private string Name => $"mortality-{Path.GetFileName(folder)}";

    /// <summary>A file that is missing or altered; null if the archive would be the release as published.</summary>
    public string? DamagedFile() =>
        manifest
            .Outputs.FirstOrDefault(file =>
                !IsInside(file.Key) || !ReleaseCheck.SeemsAsWritten(folder, file.Key, file.Value)
            )
            .Key;

    /// <summary>Call <see cref="DamagedFile"/> first. The stream need not seek.</summary>
    public void WriteTo(Stream output, CancellationToken cancellation)
    {
        string[] paths =
        [
            .. manifest
                .Outputs.Keys.Append(Manifest.FileName)
                .OrderBy(path => path.Contains('/', StringComparison.Ordinal)),
        ];

        // Closed only at the end, since closing after a fault would make a part of the release look like a whole zip.
        ZipArchive zip = new(output, ZipArchiveMode.Create, leaveOpen: true);
        using MemoryStream guide = new(Encoding.UTF8.GetBytes(ArchiveGuide.For(manifest.Release, paths)));
        Add(zip, ArchiveGuide.FileName, guide);
        foreach (string path in paths)
        {
            cancellation.ThrowIfCancellationRequested();
            using FileStream file = ReleaseCheck.Open(Path.Combine(folder, path));
            Add(zip, path, file);
        }

        zip.Dispose();
    }

    private static bool IsInside(string path) => !Path.IsPathRooted(path) && !path.Split('/', '\\').Contains("..");

    private void Add(ZipArchive zip, string path, Stream content)
    {
        ZipArchiveEntry entry = zip.CreateEntry($"{Name}/{path}", CompressionLevel.Fastest);
        entry.LastWriteTime = manifest.PublishedAt;
        using Stream packed = entry.Open();
        content.CopyTo(packed);
    }
}
