using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;

namespace Mortality.Domain.Packing;

/// <summary>
/// Values as they lie in memory, for caches that only the same build reads back with an <see cref="Unpacker"/>.
/// </summary>
internal sealed class Packer
{
    private byte[] _bytes = new byte[256];

    public int Length { get; private set; }

    public ReadOnlySpan<byte> Written => _bytes.AsSpan(0, Length);

    /// <summary>Good until the next change.</summary>
    public ReadOnlyMemory<byte> Memory => _bytes.AsMemory(0, Length);

    public Packer Clear()
    {
        Length = 0;
        return this;
    }

    public Packer Put<T>(T value)
        where T : unmanaged
    {
        MemoryMarshal.Write(Extend(Unsafe.SizeOf<T>()), in value);
        return this;
    }

    /// <summary>Seven bits to a byte, so that a small count takes one.</summary>
    public Packer PutCount(int count)
    {
        uint rest = (uint)count;
        for (; rest >= 0x80; rest >>= 7)
        {
            Put((byte)(rest | 0x80));
        }

        return Put((byte)rest);
    }

    public Packer PutText(string? text)
    {
        if (text is null)
        {
            return PutCount(0);
        }

        int length = Encoding.UTF8.GetByteCount(text);
        Encoding.UTF8.GetBytes(text, PutCount(length + 1).Extend(length));
        return this;
    }

    public Packer PutBytes(ReadOnlySpan<byte> bytes)
    {
        bytes.CopyTo(Extend(bytes.Length));
        return this;
    }

    private Span<byte> Extend(int length)
    {
        if (Length + length > _bytes.Length)
        {
            Array.Resize(ref _bytes, 2 * (Length + length));
        }

        Length += length;
        return _bytes.AsSpan(Length - length, length);
    }
}
