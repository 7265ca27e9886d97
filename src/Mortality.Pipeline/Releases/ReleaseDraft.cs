using System.Security.Cryptography;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Unicode;

namespace Mortality.Pipeline.Releases;

/// <summary>A release being written, in a folder that no reader looks at.</summary>
internal sealed class ReleaseDraft(string folder)
{
    public static readonly JsonSerializerOptions Json = new(JsonSerializerOptions.Web)
    {
        WriteIndented = true,
        NewLine = "\n",
        Encoder = JavaScriptEncoder.Create(UnicodeRanges.All),
        RespectRequiredConstructorParameters = true,
    };

    private readonly SortedDictionary<string, string> _hashes = new(StringComparer.Ordinal);

    public string Folder => folder;

    /// <summary>The SHA-256 of each file written so far.</summary>
    public IReadOnlyDictionary<string, string> Hashes => _hashes.ToDictionary();

    public static string HashOf(Stream content) => Convert.ToHexStringLower(SHA256.HashData(content));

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
        using FileStream stream = file.Open(FileMode.CreateNew, FileAccess.ReadWrite);
        write(stream);

        // On the disk before the release is announced, so that a power cut cannot leave it half empty.
        stream.Flush(flushToDisk: true);
        stream.Position = 0;
        _hashes[path] = HashOf(stream);
    }
}
