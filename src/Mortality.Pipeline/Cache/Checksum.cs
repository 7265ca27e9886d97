using System.IO.Hashing;
using System.Text;

namespace Mortality.Pipeline.Cache;

/// <summary>The last bytes of every cache file: a hash of its name and of all that comes before.</summary>
internal static class Checksum
{
    public const int Length = sizeof(ulong);

    public static void Append(FileStream file, string name)
    {
        ulong hash = Of(file, file.Length, name);
        file.Write(BitConverter.GetBytes(hash));
    }

    public static bool Holds(FileStream file, string name)
    {
        if (file.Length < Length)
        {
            return false;
        }

        ulong hash = Of(file, file.Length - Length, name);
        Span<byte> stored = stackalloc byte[Length];
        file.ReadExactly(stored);
        return BitConverter.ToUInt64(stored) == hash;
    }

    // Leaves the file at the end of its content.
    private static ulong Of(FileStream file, long contentLength, string name)
    {
        XxHash3 hash = new();
        hash.Append(Encoding.UTF8.GetBytes(name));
        byte[] buffer = new byte[Math.Min(1 << 18, contentLength)];
        file.Position = 0;
        for (long left = contentLength; left > 0; left -= buffer.Length)
        {
            Span<byte> part = buffer.AsSpan(0, (int)Math.Min(buffer.Length, left));
            file.ReadExactly(part);
            hash.Append(part);
        }

        return hash.GetCurrentHashAsUInt64();
    }
}
