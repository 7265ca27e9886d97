using System.Globalization;
using System.IO.Hashing;
using System.Runtime.InteropServices;

namespace Mortality.Pipeline.Cache;

/// <summary>
/// A quick hash of all that a cached result was made from. It is never stored outside the caches and the cases, so its
/// recipe may change.
/// </summary>
internal readonly record struct Signature(ulong Value)
{
    /// <summary>Follows from every field of the value, and of the values within it.</summary>
    /// <exception cref="NotSupportedException">
    /// It holds a type that <see cref="Signer{T}"/> cannot see through.
    /// </exception>
    public static Signature Of<T>(T value) => Signer<T>.Add(default, value);

    public static Signature OfBytes(ReadOnlySpan<byte> bytes) => new(XxHash3.HashToUInt64(bytes));

    public static Signature OfText(string? text) =>
        text is null ? default : OfBytes(MemoryMarshal.AsBytes(text.AsSpan()));

    // The finaliser of SplitMix64, twice, so that neither the order nor a run of small numbers is lost.
    public Signature With(long number) => new(Mix(Mix(Value + 0x9E3779B97F4A7C15) ^ (ulong)number));

    public Signature With(Signature other) => With((long)other.Value);

    public Signature With(string? text) => With(OfText(text));

    public override string ToString() => Value.ToString("x16", CultureInfo.InvariantCulture);

    private static ulong Mix(ulong z)
    {
        z = (z ^ (z >> 30)) * 0xBF58476D1CE4E5B9;
        z = (z ^ (z >> 27)) * 0x94D049BB133111EB;
        return z ^ (z >> 31);
    }
}

/// <summary>A reference to cached content, which has a signature without being read.</summary>
internal interface ISigned
{
    Signature Signature { get; }
}
