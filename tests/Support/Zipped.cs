using System.IO.Compression;
using System.Text;

namespace Mortality.Tests.Support;

internal static class Zipped
{
    /// <summary>Stored as they are, so that a test can find and damage a member's text.</summary>
    public static byte[] Texts(params (string Name, string Text)[] members) =>
        Bytes(
            CompressionLevel.NoCompression,
            [.. members.Select(member => (member.Name, Encoding.UTF8.GetBytes(member.Text)))]
        );

    public static byte[] Bytes(CompressionLevel level, params (string Name, byte[] Bytes)[] members)
    {
        using MemoryStream packed = new();
        using (ZipArchive archive = new(packed, ZipArchiveMode.Create))
        {
            foreach ((string name, byte[] bytes) in members)
            {
                ZipArchiveEntry entry = archive.CreateEntry(name, level);
                entry.LastWriteTime = new DateTime(2020, 1, 1);
                using Stream member = entry.Open();
                member.Write(bytes);
            }
        }

        return packed.ToArray();
    }

    /// <summary>Changes one letter of some stored text, and leaves the checksum.</summary>
    public static byte[] Damage(byte[] zip, string text)
    {
        zip[zip.AsSpan().IndexOf(Encoding.UTF8.GetBytes(text))] ^= 1;
        return zip;
    }
}
