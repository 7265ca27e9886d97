using System.Runtime.InteropServices;

namespace Mortality.Domain.Packing;

/// <summary>Whole arrays to and from a cache file, at the speed of the disk.</summary>
internal static class PackedArrays
{
    // A span of bytes cannot pass 2 GB.
    private const int Stride = 1 << 20;

    public static void WriteArray<T>(this Stream stream, ReadOnlySpan<T> items)
        where T : unmanaged
    {
        stream.Write(BitConverter.GetBytes(items.Length));
        for (int at = 0; at < items.Length; at += Stride)
        {
            stream.Write(MemoryMarshal.AsBytes(items.Slice(at, Math.Min(Stride, items.Length - at))));
        }
    }

    public static T[] ReadArray<T>(this Stream stream)
        where T : unmanaged
    {
        T[] items = GC.AllocateUninitializedArray<T>(ReadLength(stream));
        Fill(stream, items.AsSpan());
        return items;
    }

    /// <summary>Where its length is known.</summary>
    public static void ReadArray<T>(this Stream stream, Span<T> items)
        where T : unmanaged =>
        Fill(
            stream,
            ReadLength(stream) == items.Length
                ? items
                : throw new EndOfStreamException("A cached array has the wrong length.")
        );

    private static int ReadLength(Stream stream)
    {
        Span<byte> length = stackalloc byte[sizeof(int)];
        stream.ReadExactly(length);
        return BitConverter.ToInt32(length);
    }

    private static void Fill<T>(Stream stream, Span<T> items)
        where T : unmanaged
    {
        for (int at = 0; at < items.Length; at += Stride)
        {
            stream.ReadExactly(MemoryMarshal.AsBytes(items.Slice(at, Math.Min(Stride, items.Length - at))));
        }
    }
}
