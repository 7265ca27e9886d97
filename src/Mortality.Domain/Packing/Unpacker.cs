using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;

namespace Mortality.Domain.Packing;

/// <summary>Takes back what a <see cref="Packer"/> put, in the same order.</summary>
internal ref struct Unpacker(ReadOnlySpan<byte> bytes)
{
    public ReadOnlySpan<byte> Rest { get; private set; } = bytes;

    public T Take<T>()
        where T : unmanaged => MemoryMarshal.Read<T>(Advance(Unsafe.SizeOf<T>()));

    public int TakeCount()
    {
        int count = 0;
        for (int shift = 0; ; shift += 7)
        {
            byte next = Take<byte>();
            count |= (next & 0x7F) << shift;
            if (next < 0x80)
            {
                return count;
            }
        }
    }

    public string? TakeText() => TakeCount() is > 0 and int count ? Encoding.UTF8.GetString(Advance(count - 1)) : null;

    /// <summary>A text without decoding it; empty for null.</summary>
    public ReadOnlySpan<byte> TakeUtf8() => Advance(Math.Max(0, TakeCount() - 1));

    /// <summary>Bytes that were put after their count.</summary>
    public ReadOnlySpan<byte> TakeBytes() => Advance(TakeCount());

    private ReadOnlySpan<byte> Advance(int length)
    {
        ReadOnlySpan<byte> taken = Rest[..length];
        Rest = Rest[length..];
        return taken;
    }
}
