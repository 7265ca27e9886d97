using System.Collections.Concurrent;
using System.Security.Cryptography;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Unicode;
using Mortality.Pipeline.Publishing;

namespace Mortality.Pipeline.Releases;

/// <summary>
/// A release being written, in a folder that no reader looks at. Several threads may each write their own files.
/// </summary>
internal sealed class ReleaseDraft(string folder)
{
    public static readonly JsonSerializerOptions Json = new(JsonSerializerOptions.Web)
    {
        WriteIndented = true,
        NewLine = "\n",
        Encoder = JavaScriptEncoder.Create(UnicodeRanges.All),
        RespectRequiredConstructorParameters = true,
    };

    private readonly ConcurrentDictionary<string, string> _hashes = [];

    public string Folder => folder;

    /// <summary>The SHA-256 of each file written so far.</summary>
    public IReadOnlyDictionary<string, string> Hashes =>
        _hashes.OrderBy(file => file.Key, StringComparer.Ordinal).ToDictionary();

    public static string HashOf(Stream content) => Convert.ToHexStringLower(SHA256.HashData(content));

    public static Dictionary<string, string> FilesOf(string population, IReadOnlyDictionary<string, string> hashes) =>
        hashes.Where(file => file.Key.StartsWith(population + "/", StringComparison.Ordinal)).ToDictionary();

    public void WriteText(string path, string text) => Write(path, writer => writer.Write(text));

    public void WriteJson<T>(string path, T value) => WriteText(path, JsonSerializer.Serialize(value, Json) + "\n");

    public void WriteTable(string path, Table table) => Write(path, table.WriteTo);

    public void Write(string path, Action<TextWriter> write) => WriteBytes(path, stream =>
        {
            using StreamWriter writer = new(stream, new UTF8Encoding(false), 1 << 16, leaveOpen: true);
            write(writer);
        });

    public void WriteBytes(string path, Action<Stream> write)
    {
        FileInfo file = new(Path.Combine(folder, path));
        file.Directory?.Create();
        using FileStream stream = new(file.FullName, FileMode.CreateNew, FileAccess.ReadWrite, FileShare.None, 1 << 18);
        write(stream);

        // On the disk before the release is announced, so that a power cut cannot leave it half empty.
        stream.Flush(flushToDisk: true);
        stream.Position = 0;
        _hashes[path] = HashOf(stream);
    }

    /// <summary>Copies a population's files from an earlier release.</summary>
    /// <param name="files">Their hashes, by path.</param>
    /// <returns>False, with none of them left, if any is missing or is not what it was.</returns>
    public bool TryCopy(string population, string release, IReadOnlyDictionary<string, string> files)
    {
        foreach ((string path, string hash) in files)
        {
            FileInfo source = new(Path.Combine(release, path));
            if (source.Exists)
            {
                using FileStream earlier = source.Open(FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
                WriteBytes(path, earlier.CopyTo);
            }

            if (_hashes.GetValueOrDefault(path) != hash)
            {
                Discard(population);
                return false;
            }
        }

        return true;
    }

    public void Discard(string population)
    {
        foreach (string path in FilesOf(population, _hashes).Keys)
        {
            _hashes.TryRemove(path, out _);
        }

        if (Directory.Exists(Path.Combine(folder, population)))
        {
            Directory.Delete(Path.Combine(folder, population), recursive: true);
        }
    }

    /// <summary>Frees the space of a draft that was not published.</summary>
    public void Discard()
    {
        if (Directory.Exists(folder))
        {
            Directory.Delete(folder, recursive: true);
        }
    }
}
